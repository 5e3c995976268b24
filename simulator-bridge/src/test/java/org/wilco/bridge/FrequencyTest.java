package org.wilco.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.atc.Callsign;
import org.wilco.atc.Result;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Phrases;

class FrequencyTest {
  private final ScriptedAircraft simulator = new ScriptedAircraft();
  private final Frequency frequency = new Frequency(simulator, Phrases.ATC.airspace());
  private final List<String> calls = new ArrayList<>();

  @BeforeEach
  void tuneIn() {
    frequency.listen(call -> calls.add(call.kind() + " " + call.words()));
    frequency.watch();
  }

  private String say(String words) {
    return frequency.crew(simulator.callsign).take(Phrases.commands(words)).words();
  }

  private List<String> toldAfter(Runnable change) {
    change.run();
    frequency.watch();
    return simulator.told;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "say heading | heading zero niner zero",
        "say altitude | maintaining niner thousand",
        "say speed | speed two five zero knots",
        "say position | two zero miles west of dixie",
        "confirm heading zero niner zero | affirm, heading zero niner zero",
        "confirm heading three six zero | negative, heading zero niner zero",
        "confirm flight level five zero | negative, maintaining niner thousand",
        "confirm speed two one zero knots | negative, speed two five zero knots",
        "confirm descending five thousand | negative, maintaining niner thousand",
        "confirm maintaining niner thousand | affirm, maintaining niner thousand",
        "confirm squawking four five two one | affirm, squawking four five two one",
        "confirm squawking four five two two | negative, squawking four five two one",
        "confirm established | negative, no approach clearance",
        "confirm direct dixie | affirm, direct dixie",
        "confirm direct merit | negative, direct dixie",
        "confirm cleared i l s runway two two left | negative, no approach clearance",
        "climb and maintain five thousand | unable climb five thousand",
        "reduce speed two eight zero knots | unable reduce to two eight zero knots"
      })
  void aPilotAnswersFromTheStateAndConfirmsNothingFalse(String said, String answer) {
    assertEquals(answer + ", delta one", say(said));
  }

  @ParameterizedTest
  @CsvSource({
    "ILS 22L, i l s approach runway two two left, affirm",
    "ILS 22L, i l s approach runway two two right, negative",
    "ILS 22L, visual approach runway two two left, negative",
    "LOC 22L, i l s approach runway two two left, negative"
  })
  void onlyTheApproachThatWasClearedIsConfirmed(String cleared, String asked, String answer) {
    simulator.approach = cleared;
    assertEquals(answer, say("confirm cleared " + asked).split(",")[0]);
  }

  @Test
  void noOtherLegIsReportedAsTheFinal() {
    simulator.approach = "VISUAL 22L";
    assertEquals("unable to report, delta one", say("report left base"));
  }

  @Test
  void sayAgainRepeatsTheLastWords() {
    String readback = say("turn left heading three two five");
    assertEquals(readback, say("say again"));
  }

  @Test
  void aCommandIsHeldUntilItsFixIsPassedEvenBetweenTwoPictures() {
    say("at dixie descend and maintain five thousand");
    assertEquals(List.of(), toldAfter(() -> simulator.milesEast = 17));
    assertEquals(List.of("descend five thousand"), toldAfter(() -> simulator.milesEast = 23));
    assertEquals(1, toldAfter(() -> simulator.milesEast = 24).size());
  }

  @Test
  void thenWaitsForTheCommandBefore() {
    say("descend and maintain five thousand then reduce speed two one zero knots");
    assertEquals(1, toldAfter(() -> {}).size(), "the traffic does not show the descent yet");
    simulator.clearedAltitude = 5000;
    assertEquals(1, toldAfter(() -> simulator.altitude = 6000).size());
    assertEquals("reduce to two one zero knots", toldAfter(() -> simulator.altitude = 5040).get(1));
  }

  @Test
  void aLaterLevelTakesThePlaceOfAHeldOne() {
    say("at dixie descend and maintain five thousand");
    say("descend and maintain seven thousand");
    assertEquals(List.of("descend seven thousand"), toldAfter(() -> simulator.milesEast = 20));
  }

  @Test
  void aLevelBeyondACrossingWaitsForItsFix() {
    say("cross dixie at or above seven thousand descend and maintain five thousand");
    assertEquals(List.of("cross DIXIE at seven thousand"), simulator.told);
    assertEquals("descend five thousand", toldAfter(() -> simulator.milesEast = 20).get(1));
  }

  @Test
  void aConditionThatCannotComeIsRefusedAtOnce() {
    assertTrue(say("at merit descend and maintain five thousand").startsWith("unable"));
  }

  @Test
  void aHeldCommandThatIsRefusedInTheEndIsReported() {
    say("at dixie descend and maintain five thousand");
    simulator.pilot = command -> Answer.unable("icing");
    toldAfter(() -> simulator.milesEast = 20);
    assertEquals(List.of("UNABLE delta one, unable descend five thousand"), calls);
  }

  @Test
  void nothingHeldOutlivesAnOutage() {
    say("at dixie descend and maintain five thousand");
    toldAfter(() -> simulator.connected = false);
    simulator.milesEast = 20;
    assertEquals(List.of(), toldAfter(() -> simulator.connected = true));
    assertEquals(List.of("UNABLE delta one, unable descend five thousand"), calls);
  }

  @Test
  void aReportComesOnceWhenItsMomentDoes() {
    assertEquals("will report passing six thousand, delta one", say("report passing six thousand"));
    toldAfter(() -> simulator.altitude = 6500);
    assertEquals(List.of(), calls);
    toldAfter(() -> simulator.altitude = 5700);
    toldAfter(() -> simulator.altitude = 5600);
    assertEquals(List.of("REPORT delta one, passing six thousand"), calls);
  }

  @Test
  void aNewcomerChecksInByTheSimulatorsNameForAnUnlistedAirline() {
    simulator.spoken = "zephyr twelve";
    simulator.clearedAltitude = 5000;
    toldAfter(() -> simulator.callsign = new Callsign("QQZ12"));
    assertEquals(
        List.of("CHECK_IN zephyr twelve, passing niner thousand, descending five thousand"), calls);
  }

  @Test
  void aDepartureAsksForTaxiAndReportsReady() {
    simulator.phase = Phase.PARKED;
    toldAfter(() -> simulator.callsign = new Callsign("DAL2"));
    toldAfter(() -> simulator.phase = Phase.HOLDING_SHORT);
    assertEquals(
        List.of(
            "CHECK_IN delta two, at the stand, request taxi",
            "REPORT delta two, ready for departure"),
        calls);
  }

  @Test
  void requestsComeNowAndThenInSimulatedTime() {
    simulator.altitude = 24_000;
    simulator.clearedAltitude = 24_000;
    while (simulator.seconds < 3600) {
      toldAfter(() -> simulator.seconds += 10);
    }
    assertEquals(12, calls.size(), 4);
    assertEquals(
        "REQUEST delta one, request flight level two two zero due to turbulence", calls.get(0));
  }

  @Test
  void aPlantedErrorIsReadBackAndFlownOnce() {
    try (Bridge bridge = Bridge.open(Phrases.ATC, simulator)) {
      Position position = new Position(bridge);
      assertTrue(bridge.plantError(Phrases.DELTA));
      Result said = bridge.recognizer().parse("delta one descend and maintain seven thousand");
      Exchange wrong = position.relay(said);
      assertEquals(
          List.of(new Exchange.Words(Phrases.DELTA, "descend six thousand, delta one")),
          wrong.readbacks());
      assertEquals(said.commands().get(0), wrong.readbackErrors().get(0).said());
      assertEquals(List.of(), position.relay(said).readbackErrors());
      assertEquals(List.of("descend six thousand", "descend seven thousand"), simulator.told);
    }
  }
}
