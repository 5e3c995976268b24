package org.wilco.simulator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Callsign;
import org.wilco.atc.Result;
import org.wilco.atc.command.Command;

/** Commands for tests, written as a controller says them. */
public final class Phrases {
  public static final AtcRecognizer ATC = AtcRecognizer.builder().build();
  public static final Callsign DELTA = new Callsign("DAL1");

  private Phrases() {}

  public static List<Command> commands(String words) {
    Result result = ATC.parse("delta one " + words);
    assertTrue(result.isAccepted(), result::describe);
    return result.commands();
  }

  public static Command command(String words) {
    return commands(words).get(0);
  }
}
