package org.wilco.simulator.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wilco.simulator.Phrases.DELTA;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Side;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Phrases;

class OpenScopeLinesTest {
  private static final Aircraft.State STATE = new Aircraft.State(null, 90.0, 9040.0, 250.0, null);

  @ParameterizedTest
  @CsvSource({
    "turn left heading zero zero five, DAL1 t l 005",
    "fly heading zero niner zero, DAL1 fh 090",
    "turn right twenty degrees, DAL1 t r 20",
    "descend and maintain eight thousand, DAL1 d 80",
    "climb flight level two four zero, DAL1 c 240",
    "stop descent, DAL1 c 90",
    "reduce speed two one zero knots, DAL1 sp 210",
    "proceed direct dixie, DAL1 pd DIXIE",
    "cross dixie at eight thousand, DAL1 x DIXIE a80",
    "hold at dixie left turns, DAL1 hold DIXIE left",
    "cleared i l s approach runway zero four left, DAL1 i 04L",
    "squawk zero four two one, DAL1 sq 0421",
    "maintain mach point seven eight,",
    "contact tower one one niner point one,",
    "at dixie descend and maintain eight thousand,"
  })
  void writesWhatAPlayerWouldType(String words, String line) {
    assertEquals(
        Optional.ofNullable(line),
        OpenScopeLines.line(new Aircraft(DELTA, STATE), Phrases.command(words)));
  }

  @Test
  void aTurnOfThreeDigitsBecomesAHeading() {
    assertEquals(
        Optional.of("DAL1 t l 330"),
        OpenScopeLines.line(new Aircraft(DELTA, STATE), new Lateral.TurnBy(120, Side.LEFT)));
  }

  @Test
  void aNameThatIsACommandWordIsNeverWritten() {
    assertEquals(
        Optional.empty(),
        OpenScopeLines.line(
            new Aircraft(DELTA, STATE), new Lateral.DirectTo(new Quantity.Fix("KILL"))));
    assertEquals(
        Optional.empty(),
        OpenScopeLines.line(new Aircraft(new Callsign("CLEAR"), STATE), Plain.PRESENT_HEADING));
  }
}
