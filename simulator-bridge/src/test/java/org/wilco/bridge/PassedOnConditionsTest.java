package org.wilco.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;

/** A simulator that tells only its callsigns, which is all that the interface asks of it. */
class PassedOnConditionsTest {
  private final Recorder simulator = new Recorder("DAL1");
  private final Crew crew = new Crew(simulator, Phrases.DELTA, Phrases.ATC.airspace());
  private final List<Command> received = new ArrayList<>();

  private String say(String words, Predicate<Command> takes) {
    simulator.pilot =
        command -> {
          received.add(command);
          return takes.test(command) ? Answer.ACCEPTED : Answer.unable("no conditions");
        };
    return crew.take(Phrases.commands(words)).words();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "at dixie descend and maintain five thousand",
        "when passing eight thousand turn left heading one eight zero",
        "descend and maintain five thousand then reduce speed two one zero knots",
        "proceed direct dixie then descend and maintain five thousand",
        "maintain two one zero knots until dixie",
        "maintain one six zero knots until four miles",
        "when established reduce speed one six zero knots",
        "when airborne turn left heading one eight zero",
        "when ready descend and maintain five thousand",
        "maintain three thousand until established",
        "at dixie descend and maintain five thousand contact tower one one niner point one"
      })
  void whatTheTrafficCannotShowIsSentAsItStandsInTheResult(String words) {
    assertFalse(say(words, command -> true).contains("unable"));
    assertTrue(received.stream().anyMatch(Conditional.class::isInstance));
    assertEquals(Phrases.commands(words), received);
  }

  @Test
  void aSimulatorThatRefusesTheConditionNeverGetsTheCommandWithoutIt() {
    String words = "at dixie descend and maintain five thousand";
    assertTrue(say(words, command -> false).startsWith("unable"));
    assertEquals(Phrases.commands(words), received);
  }

  @Test
  void aConditionThatLeavesNothingToWaitForIsLeftOutIfItIsRefused() {
    String readback =
        say("when ready descend and maintain five thousand", one -> !(one instanceof Conditional));
    assertFalse(readback.contains("unable"));
    assertEquals(Phrases.command("descend and maintain five thousand"), received.get(1));
  }
}
