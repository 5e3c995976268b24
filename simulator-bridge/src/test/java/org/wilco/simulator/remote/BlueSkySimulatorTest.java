package org.wilco.simulator.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.wilco.simulator.Phrases.DELTA;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Place;
import org.wilco.simulator.Simulator;

class BlueSkySimulatorTest {
  private BlueSkyStandIn bluesky;
  private Simulator simulator;

  @BeforeEach
  void connect() {
    bluesky = BlueSkyStandIn.start();
    simulator = BlueSkySimulator.connect("127.0.0.1", bluesky.port);
    Eventually.holds("connected", () -> simulator.picture().connected());
  }

  @AfterEach
  void close() throws InterruptedException {
    simulator.close();
    bluesky.close();
  }

  private Answer say(String words) {
    return simulator.send(DELTA, Phrases.command(words));
  }

  private Aircraft delta() {
    return simulator.picture().find(DELTA).orElseThrow();
  }

  @Test
  void trafficComesInFeetAndKnotsWithItsRouteAndWithoutUnsafeIds() {
    assertEquals(1, simulator.picture().aircraft().size());
    assertEquals(10_000, delta().state().altitude(), 0.01);
    assertEquals(250, delta().state().speed(), 0.01);
    Eventually.holds(
        "route", () -> delta().strip().route().equals(List.of(new Quantity.Fix("DIXIE"))));
  }

  @Test
  void commandsAreWrittenAsBlueSkyWantsThem() {
    for (String words :
        List.of(
            "descend flight level five zero",
            "reduce speed two one zero knots",
            "maintain mach point seven eight",
            "proceed direct dixie")) {
      assertEquals(Answer.ACCEPTED, say(words));
    }
    assertEquals(
        List.of("ALT DAL1 5000", "SPD DAL1 210", "SPD DAL1 0.78", "DIRECT DAL1 DIXIE"),
        bluesky.commands);
    assertEquals(5000, delta().cleared().altitude());
  }

  @Test
  void aTurnGoesTheLongWayRoundWhenThatIsTheWaySaid() {
    assertEquals(Answer.ACCEPTED, say("turn right heading zero six zero"));
    Eventually.holds("on heading", () -> bluesky.track == 60);
    assertEquals(330, bluesky.turned);
    assertEquals(60, delta().cleared().heading());
  }

  @Test
  void aFixOffTheRouteIsPutBeforeTheRest() {
    assertEquals(Answer.ACCEPTED, say("proceed direct merit"));
    assertEquals(
        List.of("DIRECT DAL1 MERIT", "BEFORE DAL1 DIXIE ADDWPT MERIT", "DIRECT DAL1 MERIT"),
        bluesky.commands);
  }

  @Test
  void presentHeadingIsTheHeadingAndNotTheTrack() {
    bluesky.drift = 13;
    say("fly present heading");
    assertEquals(List.of("HDG DAL1 77"), bluesky.commands);
  }

  @Test
  void aRateFollowsItsLevelAndEndsWithTheNext() {
    simulator.send(DELTA, Phrases.commands("expedite descent to five thousand feet"));
    say("descend and maintain four thousand");
    assertEquals(
        List.of("ALT DAL1 5000", "VS DAL1 3000", "ALT DAL1 4000", "VS DAL1 0"), bluesky.commands);
  }

  @Test
  void whatWouldBeFlownOtherwiseIsNotSent() {
    Eventually.holds("charted", () -> !simulator.picture().chart().fixes().isEmpty());
    bluesky.followsProfile = true;
    assertFalse(say("expedite descent").isAccepted());
    assertEquals(
        Answer.unable("that is above the ceiling"), say("climb flight level four five zero"));
    assertEquals(List.of(), bluesky.commands);
  }

  @Test
  void theChartHasAScaleAndTheFixesOfTheRoutes() {
    Eventually.holds("charted", () -> !simulator.picture().chart().fixes().isEmpty());
    Chart chart = simulator.picture().chart();
    assertEquals(new Place(52, 4), chart.centre());
    // At 52 degrees north, a degree of longitude is 36.96 miles.
    assertEquals(4 + 20 / 36.96, chart.fixes().get(new Fix("DIXIE")).longitude(), 0.002);
  }

  @Test
  void aLevelThatTheAircraftDoesNotNearIsNoLongerShownAsCleared() {
    say("descend flight level five zero");
    assertEquals(5000, delta().cleared().altitude());
    bluesky.longitude = 4.2;
    Eventually.holds("forgotten", () -> delta().cleared().altitude() == null);
  }

  @Test
  void whatBlueSkyCannotFlyIsUnable() {
    assertEquals(Answer.unable("LNAV DAL1: no route"), say("resume own navigation"));
    assertEquals(Answer.Status.UNABLE, say("hold at dixie").status());
    assertEquals(Answer.Status.UNABLE, say("at dixie descend flight level five zero").status());
    assertEquals(
        Answer.Status.UNABLE,
        simulator.send(DELTA, new Lateral.DirectTo(new Quantity.Fix("TAKEOFF"))).status());
    assertEquals(List.of("LNAV DAL1 ON"), bluesky.commands);
  }

  @Test
  void noCommandIsRepeatedOrKeptForARestart() throws InterruptedException {
    bluesky.deaf = true;
    assertEquals(Answer.SILENCE, say("descend flight level five zero"));
    assertEquals(List.of("ALT DAL1 5000"), bluesky.commands);

    bluesky.close();
    Eventually.holds("down", () -> !simulator.picture().connected());
    assertEquals(Answer.DOWN, say("descend flight level six zero"));

    bluesky = bluesky.successor();
    Eventually.holds("connected again", () -> simulator.picture().connected());
    assertEquals(Answer.ACCEPTED, say("descend flight level seven zero"));
    assertEquals(List.of("ALT DAL1 7000"), bluesky.commands);
  }
}
