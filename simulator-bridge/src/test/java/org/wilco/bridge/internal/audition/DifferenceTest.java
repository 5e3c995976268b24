package org.wilco.bridge.internal.audition;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;

class DifferenceTest {
  @Property(seed = "1", tries = 300)
  void theDifferencesTurnOneIntoTheOtherAndKeepAllThatCanStay(
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 6) String one,
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 6) String other) {
    List<String> said = one.chars().mapToObj(Character::toString).toList();
    List<String> heard = other.chars().mapToObj(Character::toString).toList();
    List<String> mended = new ArrayList<>();
    int at = 0;
    int kept = said.size();
    for (Difference part : Difference.between(said, heard)) {
      mended.addAll(said.subList(at, part.saidFrom()));
      mended.addAll(heard.subList(part.heardFrom(), part.heardTo()));
      at = part.saidTo();
      kept -= part.saidTo() - part.saidFrom();
    }
    mended.addAll(said.subList(at, said.size()));
    assertEquals(heard, mended);
    assertEquals(shared(one, other), kept);
  }

  private static int shared(String one, String other) {
    if (one.isEmpty() || other.isEmpty()) {
      return 0;
    }
    return one.charAt(0) == other.charAt(0)
        ? 1 + shared(one.substring(1), other.substring(1))
        : Math.max(shared(one.substring(1), other), shared(one, other.substring(1)));
  }
}
