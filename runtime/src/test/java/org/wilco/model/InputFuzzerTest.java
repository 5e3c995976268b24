package org.wilco.model;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wilco.testing.Checkout;

/** Replays the fuzzer's seeds, and the inputs with which it once found a fault. */
class InputFuzzerTest {
  static Stream<Path> inputs() throws IOException {
    return Files.list(Checkout.path("runtime/src/test/resources/org/wilco/model/fuzz"));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void givesFiniteNumbersOrARefusal(Path input) throws IOException {
    byte[] bytes = Files.readAllBytes(input);
    assertDoesNotThrow(() -> InputFuzzer.Recordings.fuzzerTestOneInput(bytes));
    assertDoesNotThrow(() -> InputFuzzer.FrontEnds.fuzzerTestOneInput(bytes));
  }
}
