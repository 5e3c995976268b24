package org.wilco.simulator.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Side;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

class OpenScopeLinesTest {
  private static final String TRAFFIC =
      """
      {"ceiling": 17000, "fixes": [{"name": "DIXIE", "latitude": 0, "longitude": 0.5}],
       "runways": [{"name": "4L", "lowestIntercept": 1700}, {"name": "22R"}, {"name": "31L"}],
       "aircraft": [{"callsign": "DAL1", "latitude": 0, "longitude": 0, "heading": 90, "altitude": 9040,
         "speed": 250, "groundSpeed": 280, "route": ["DIXIE", "KILL"], "star": "PARCH3", "sid": "", %s}]}
      """;
  private static final Map<String, String> STATES =
      Map.of(
          "route", "'cleared': {'altitude': 9000, 'fix': 'DIXIE'}",
          "vector", "'cleared': {'altitude': 5000, 'heading': 80}",
          "approach", "'cleared': {'altitude': 5000, 'heading': 10, 'approach': 'ILS 04L'}",
          "waiting", "'phase': 'holding_short', 'departureRunway': '31L'");

  /** The lines that are typed, parted by semicolons; "unable" stands for each refusal. */
  private static String typed(String state, List<Command> clearance) throws IOException {
    JsonNode json =
        new ObjectMapper().readTree(TRAFFIC.formatted(STATES.get(state).replace('\'', '"')));
    TrafficMessage traffic = TrafficMessage.read(json);
    Situation now =
        new Situation(
            traffic.picture().aircraft().get(0),
            traffic.phases().getOrDefault(Phrases.DELTA, Phase.AIRBORNE),
            traffic.picture().chart(),
            0);
    OpenScopeLines lines = new OpenScopeLines(now, GameFacts.of(json, Phrases.DELTA), clearance);
    return Axis.sendInOrder(clearance, one -> new Answer(Answer.Status.ACCEPTED, lines.line(one)))
        .stream()
        .map(answer -> answer.isAccepted() ? answer.text().replace("DAL1 ", "") : "unable")
        .distinct()
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "route, turn left heading zero zero five, t l 005",
    "route, fly heading zero niner zero, fh 090",
    "route, turn right twenty degrees, t r 20",
    "route, descend and maintain eight thousand, d 80",
    "route, climb flight level two four zero, unable",
    "route, stop descent, d 90",
    "vector, expedite descent, d 50 ex",
    "route, reduce speed two one zero knots, sp 210",
    "route, maintain two eight zero knots, unable",
    "route, maintain mach point seven eight, unable",
    "route, proceed direct dixie, pd DIXIE",
    "route, proceed direct merit, unable",
    "route, cross dixie at eight thousand, x DIXIE a80",
    "route, cross dixie at or above eight thousand, ''",
    "vector, cross dixie at eight thousand, unable",
    "route, hold at dixie left turns, hold DIXIE left",
    "vector, hold south of dixie, pd DIXIE hold DIXIE 180",
    "route, descend via the arrival except maintain five thousand, dvs 50",
    "route, descend via the lendy six arrival, unable",
    "vector, cleared i l s approach runway zero four left, i 4L",
    "route, cleared i l s approach runway two two right, fph i 22R",
    "vector, cleared i l s approach runway one three left, unable",
    "approach, descend and maintain three thousand, d 30 fh 010 i 4L",
    "approach, descend and maintain one thousand five hundred, unable",
    "approach, fly heading zero two zero, fh 020 i 4L",
    "waiting, runway three one left cleared for takeoff, cto",
    "waiting, runway two two right cleared for takeoff, unable",
    "route, squawk zero four two one, sq 0421",
    "route, contact tower one one niner point one, unable",
    "route, at dixie descend and maintain eight thousand, unable"
  })
  void writesWhatAPlayerWouldTypeOrRefuses(String state, String words, String lines)
      throws IOException {
    assertEquals(lines, typed(state, Phrases.commands(words)));
  }

  @Test
  void aTurnOfThreeDigitsBecomesAHeading() throws IOException {
    assertEquals("t l 330", typed("route", List.of(new Lateral.TurnBy(120, Side.LEFT))));
  }

  @Test
  void aNameThatIsACommandWordIsNeverWritten() throws IOException {
    assertEquals("unable", typed("route", List.of(new Lateral.DirectTo(new Fix("KILL")))));
    assertThrows(Unable.class, () -> OpenScopeLines.name("CLEAR"));
  }
}
