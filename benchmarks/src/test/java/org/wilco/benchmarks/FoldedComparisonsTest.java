package org.wilco.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps the shape that {@link FoldedComparisons} describes out of every module. */
class FoldedComparisonsTest {
  @Test
  void noCodeHasTheShapeThatC2CompilesWrongly() {
    List<String> places =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.wilco")
                .stream()
                .flatMap(type -> FoldedComparisons.in(type.getName()).stream())
                .sorted()
                .toList();
    assertEquals(List.of(), places, "write the first comparison in the if itself");
  }

  @Test
  void theShapeIsFoundThroughCallsFieldsAndVariables() {
    assertEquals(
        List.of("byCalls", "byVariable", "byKind", "byField"),
        FoldedComparisons.in(Samples.class.getName()).stream()
            .map(place -> place.replaceAll(".*\\.|:.*", ""))
            .toList());
  }

  static final class Samples {
    private static final int HIGH = 1 << 30;

    private int field;

    static int byCalls(int x) {
      return isLow(x) ? -1 : isHigh(x) ? 1 : 0;
    }

    static int byVariable(int x) {
      boolean low = x < 0;
      return low ? -1 : x >= HIGH ? 1 : 0;
    }

    static int byKind(int x) {
      int kind = direct(x);
      return kind == -1 ? 7 : kind == 1 ? 8 : 9;
    }

    static int byField(Samples of) {
      return of.fieldIsLow() ? -1 : of.field >= HIGH ? 1 : 0;
    }

    static int direct(int x) {
      return x < 0 ? -1 : x >= HIGH ? 1 : 0;
    }

    static int ofTwoInts(int x, int y) {
      return isLow(x) ? -1 : isHigh(y) ? 1 : 0;
    }

    boolean fieldIsLow() {
      return field < 0;
    }

    static boolean isLow(int x) {
      return x < 0;
    }

    static boolean isHigh(int x) {
      return x >= HIGH;
    }
  }
}
