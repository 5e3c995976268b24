package org.wilco.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Lateral;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;

class PositionTest {
  private final Recorder simulator = new Recorder("DAL1", "UAL22");
  private final Bridge bridge = Bridge.open(Phrases.ATC, simulator);
  private final Position position = new Position(bridge);

  @AfterEach
  void close() {
    bridge.close();
  }

  private Exchange say(Position at, String words) {
    return at.relay(bridge.recognizer().parse(words));
  }

  @Test
  void thePilotReadsBackWhatWasTakenAndIsUnableForTheRest() {
    simulator.pilot =
        command -> command instanceof Lateral ? Answer.ACCEPTED : Answer.unable("icing");
    Exchange exchange =
        say(position, "delta one turn left heading three two five descend flight level eight zero");
    assertEquals(
        "left heading three two five, unable descend flight level eight zero, delta one",
        exchange.readback());
    assertTrue(exchange.describe().endsWith("unable: icing"), exchange.describe());
  }

  @Test
  void aCorrectionGoesToTheLastAircraftOfItsOwnPosition() {
    say(
        position,
        "delta one squawk one two three four break united two two fly heading three one zero");
    Exchange elsewhere = say(new Position(bridge), "negative fly heading three three zero");
    say(position, "negative fly heading three two zero");
    assertEquals("say again", elsewhere.readback());
    assertEquals(
        List.of("DAL1 SQUAWK 1234", "UAL22 HEADING 310", "UAL22 HEADING 320"), simulator.told);
  }

  @Test
  void sayAgainIsForThePilotWhoWasLastHeardAtThisPosition() {
    String readback = say(position, "delta one fly heading three one zero").readback();
    String elsewhere = say(new Position(bridge), "united two two squawk 1234").readback();
    assertEquals(readback, say(position, "say again").readback());
    position.hear(new PilotCall(new Callsign("UAL22"), PilotCall.Kind.REPORT, elsewhere));
    assertEquals(elsewhere, say(position, "say again").readback());
  }

  @Test
  void aCorrectionAfterARefusalGoesToNobody() {
    say(position, "delta one fly heading three one zero");
    say(position, "american nine fly heading one one zero");
    assertFalse(say(position, "negative fly heading one two zero").result().isAccepted());
    assertEquals(List.of("DAL1 HEADING 310"), simulator.told);
  }

  @Test
  void nothingMoreIsSentOnceTheSimulatorFailsToAnswer() {
    simulator.pilot = command -> Answer.SILENCE;
    say(position, "delta one fly heading three one zero descend flight level eight zero");
    assertEquals(List.of("DAL1 HEADING 310"), simulator.told);
  }

  @Test
  void theRecognizerFollowsTheTrafficByItself() {
    String words = "american nine fly heading one one zero";
    assertFalse(say(position, words).result().isAccepted());
    simulator.show("AAL9");
    Eventually.holds("understood", () -> say(position, words).result().isAccepted());
    assertEquals(List.of("AAL9 HEADING 110"), simulator.told);
  }
}
