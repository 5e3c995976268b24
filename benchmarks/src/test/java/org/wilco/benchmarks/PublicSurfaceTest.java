package org.wilco.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.wilco.testing.Checkout;

/** Holds the public types, commands and flags to the lists in {@code config/}. */
class PublicSurfaceTest {
  private static final Map<String, SortedSet<String>> TODAY = new TreeMap<>();

  @BeforeAll
  static void survey() throws ReflectiveOperationException {
    TODAY.putAll(PublicSurface.types());
    TODAY.putAll(PublicSurface.commands());
  }

  @Test
  void aProgramWrittenForTheReleaseKeepsWorking() throws IOException {
    List<String> breaks = new ArrayList<>();
    listed("api-1.0.0.txt")
        .forEach(
            (subject, promised) -> {
              if (TODAY.containsKey(subject)) {
                breaks(promised, TODAY.get(subject)).forEach(b -> breaks.add(subject + " " + b));
              } else {
                breaks.add(subject + " is gone");
              }
            });
    assertEquals("", String.join("\n", breaks));
  }

  @Test
  void noTypeBecomesPublicUnlisted() throws IOException {
    Set<String> added = new TreeSet<>(TODAY.keySet());
    added.removeIf(subject -> subject.startsWith("wilco"));
    added.removeAll(listed("api-1.0.0.txt").keySet());
    assertEquals(
        String.join("\n", listed("api-added.txt").keySet()),
        String.join("\n", added),
        "move a new public type to an internal package, or list it in config/api-added.txt");
  }

  @Test
  void aNewAbstractMethodIsABreakButItsLossIsNone() {
    Set<String> narrow = PublicSurface.factsOf(Narrow.class);
    assertEquals(
        List.of("newly requires more(int)"), breaks(narrow, PublicSurface.factsOf(Wide.class)));
    assertEquals(List.of(), breaks(narrow, PublicSurface.factsOf(Lenient.class)));
  }

  @Test
  void aRecordMayGrowOnlyIfItKeepsItsConstructor() {
    Set<String> line = PublicSurface.factsOf(Line.class);
    assertEquals(List.of("lost: new(int)"), breaks(line, PublicSurface.factsOf(Plane.class)));
    assertEquals(List.of(), breaks(line, PublicSurface.factsOf(Grown.class)));
  }

  public interface Narrow {
    void some();
  }

  public interface Wide extends Narrow {
    void more(int times);
  }

  public interface Lenient extends Narrow {
    @Override
    default void some() {}
  }

  public record Line(int x) {}

  public record Plane(int x, int y) {}

  public record Grown(int x, int y) {
    public Grown(int x) {
      this(x, 0);
    }
  }

  private static List<String> breaks(Set<String> promised, Set<String> facts) {
    List<String> breaks = new ArrayList<>();
    promised.stream()
        .filter(fact -> !fact.startsWith(PublicSurface.DEMAND) && !facts.contains(fact))
        .filter(fact -> !hasGrown(fact, facts))
        .forEach(fact -> breaks.add("lost: " + fact));
    boolean binding = promised.contains("is open to subtypes") || promised.contains("--help");
    facts.stream()
        .filter(fact -> binding && fact.startsWith(PublicSurface.DEMAND))
        .filter(fact -> !promised.contains(fact))
        .forEach(fact -> breaks.add("newly " + fact));
    return breaks;
  }

  /** A record may gain components at its end. Its old constructor is a fact of its own. */
  private static boolean hasGrown(String fact, Set<String> facts) {
    return fact.startsWith("has components")
        && facts.stream().anyMatch(now -> now.startsWith(fact.replace(")", ", ")));
  }

  /** A list has each subject at the margin, with its facts indented below it. */
  private static Map<String, Set<String>> listed(String name) throws IOException {
    Map<String, Set<String>> subjects = new TreeMap<>();
    Set<String> facts = new TreeSet<>();
    for (String line : Files.readAllLines(Checkout.path("config/" + name))) {
      if (line.startsWith(" ")) {
        facts.add(line.strip());
      } else if (!line.isBlank() && !line.startsWith("#")) {
        facts = new TreeSet<>();
        subjects.put(line, facts);
      }
    }
    return subjects;
  }
}
