package org.wilco.atc;

import static net.jqwik.api.Arbitraries.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.NEW_YORK;
import static org.wilco.atc.Typed.brief;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wilco.atc.command.Spoken;

/** Where two phrases meet, neither takes a word or a digit from the other. */
class SeamsTest {
  private static final List<String> FIRST =
      List.of(
          "expect direct dixie shortly",
          "would flight level three eight zero be acceptable",
          "expect flight level three five zero ten minutes after departure",
          "radar contact",
          "your ground speed two five zero knots",
          "traffic two o'clock three miles westbound",
          "contact tower at merit one one eight point seven",
          "squawk four five two one",
          "altimeter two niner niner two");

  private static final List<String> SECOND =
      List.of(
          "turn left heading two four zero",
          "descend five thousand",
          "reduce speed to two one zero knots",
          "make a left three sixty",
          "at wavey descend four thousand",
          "when passing six thousand turn right heading zero nine zero");

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void twoPhrasesMeanWhatEachDoesAloneOrAreRefused(
      @ForAll("first") String first, @ForAll("second") String second) {
    Result both = NEW_YORK.parse("delta four " + first + " " + second);
    if (both.isAccepted() || !second.matches("(at|when) .*")) {
      assertEquals("DAL4 " + alone(first) + ", " + alone(second), brief(both));
    }
  }

  @Property(tries = 200, seed = "1")
  void aCommaKeepsTheCallsignFromTheDistance(
      @ForAll @IntRange(min = 1, max = 1999) int flight,
      @ForAll @IntRange(min = 2, max = 29) int miles) {
    String line = "delta " + digits(flight) + ", " + digits(miles) + " miles from dixie, ident";
    assertEquals("DAL" + flight + " IDENT", brief(NEW_YORK.parse(line)));
  }

  @Test
  void theTrafficPartsTheCallsignFromTheDistanceUnlessBothAreOnFrequency() {
    String line = "delta four two one five miles from dixie ident";
    assertEquals("DAL42 IDENT", brief(among("DAL42").parse(line)));
    assertEquals("DAL421 IDENT", brief(among("DAL421").parse(line)));
    assertFalse(among("DAL42", "DAL421").parse(line).isAccepted());
  }

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void anOrderWithAConditionInItsClauseIsNeverForNow(
      @ForAll("second") String order, @ForAll("mark") String mark) {
    String early = "delta four proceed direct merit at dixie" + mark + order;
    Result result = NEW_YORK.parse(early);
    assertTrue(!result.isAccepted() || brief(result).contains("MERIT (condition AT DIXIE)"), early);
  }

  @Test
  void aConditionThatBeginsAClauseOrStandsAloneIsTheNextOrders() {
    String meant = "DAL4 DIRECT_TO MERIT, DESCEND 5000 ft (condition AT DIXIE)";
    assertEquals(meant, brief(NEW_YORK.parse("DAL4, direct MERIT, at DIXIE descend 5,000")));
    assertEquals(meant, brief(NEW_YORK.parse("DAL4 direct MERIT. At DIXIE, descend 5000.")));
  }

  @Provide
  Arbitrary<String> mark() {
    return of(", ", ",", "; ", ". ");
  }

  private static AtcRecognizer among(String... callsigns) {
    return NEW_YORK.withTraffic(Traffic.of(List.of(callsigns), List.of()));
  }

  private static String digits(int number) {
    return Spoken.spell(String.valueOf(number));
  }

  private static String alone(String phrase) {
    return brief(NEW_YORK.parse("delta four " + phrase)).replace("DAL4 ", "");
  }

  @Provide
  Arbitrary<String> first() {
    return of(FIRST);
  }

  @Provide
  Arbitrary<String> second() {
    return of(SECOND);
  }
}
