package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wilco.atc.internal.Findings;
import org.wilco.atc.internal.Pipeline;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speaker;
import org.wilco.recognizer.Speech;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.recognizer.internal.Doubt.Kind;
import org.wilco.search.ScriptedSearch;

class JudgeTest {
  private static final AtcRecognizer ATC =
      AtcRecognizer.builder().model(ScriptedSearch.MODEL).build();

  private static final String DELTA = "delta four one three zero ";
  private static final String HEADING = DELTA + "turn left heading two ";

  private static Hypothesis said(String script, double score) {
    return ScriptedSearch.hypothesis(script + " _/30", score, 0.9999);
  }

  private static Findings judge(AtcRecognizer atc, Hypothesis... hypotheses) {
    return atc.pipeline().examiner().examine(ScriptedSearch.recognition(hypotheses), null);
  }

  private static Kind refusal(Hypothesis... hypotheses) {
    return judge(ATC, hypotheses).verdict().refusal().map(Doubt::kind).orElse(null);
  }

  @Test
  void wordsThatMeanTheSameAreNoRivals() {
    Result result =
        judge(ATC, said(HEADING + "nine zero", 0), said(HEADING + "niner zero", 0)).result();
    assertEquals("DAL4130 HEADING 290 deg LEFT", brief(result));
    assertTrue(result.confidence() > 0.99);
  }

  @Test
  void aRivalValueTakesItsShareFromTheCommandAndNotFromTheCallsign() {
    Result result =
        judge(ATC, said(HEADING + "five zero", 0), said(HEADING + "four zero", -10)).result();
    Result.Heard heard = result.heard().get(0);
    assertEquals(1 / (1 + Math.exp(-0.15 * 10)), heard.commandConfidences().get(0), 0.01);
    assertEquals(1, heard.callsignConfidence(), 0.001);
  }

  @Test
  void anEvenRivalIsNamedInTheRefusal() {
    Findings findings = judge(ATC, said(HEADING + "five zero", 0), said(HEADING + "four zero", -1));
    assertEquals(Kind.UNCLEAR_MEANING, findings.verdict().refusal().orElseThrow().kind());
    assertEquals("it could also be \"" + HEADING + "four zero\"", findings.result().reason());
    assertEquals(List.of(), findings.result().commands());
  }

  @Test
  void theAircraftsStateOutweighsASmallLead() {
    var high = new Traffic.Aircraft(new Callsign("DAL4130"), null, null, 15_000.0, null);
    AtcRecognizer atc = ATC.withTraffic(new Traffic(List.of(high), List.of()));
    String climb = DELTA + "climb flight level ";
    Findings findings =
        judge(atc, said(climb + "one four zero", 0), said(climb + "two four zero", -5));
    assertEquals("DAL4130 CLIMB 240 FL", brief(findings.result()));
  }

  @Test
  void eachRefusalHasItsKind() {
    assertEquals(Kind.NO_SPEECH, refusal(ScriptedSearch.hypothesis("_/90", 0, 0)));
    assertEquals(
        Kind.OUT_OF_GRAMMAR, refusal(ScriptedSearch.hypothesis(HEADING + "five zero _", 0, 0.3)));
    assertEquals(Kind.UNSAFE_MEANING, refusal(said(DELTA + "fly heading three seven zero", 0)));
    assertEquals(Kind.UNCLEAR_MEANING, refusal(said(HEADING + "five/60/-6 zero", 0)));
  }

  @Test
  void aNumberThatCouldGoOnNeedsAPauseAfterIt() {
    String level = DELTA + "climb and maintain six thousand";
    assertEquals(Kind.CUT_OFF, refusal(ScriptedSearch.hypothesis(level + " _/6", 0, 0.9999)));
    assertEquals(null, refusal(said(level, 0)));
    assertEquals(null, refusal(ScriptedSearch.hypothesis(level + " five hundred _/6", 0, 0.9999)));
  }

  @Test
  void whatIsRefusedTeachesNothingWhoeverRefusesIt() {
    Recognition sound = ScriptedSearch.recognition(said(HEADING + "five zero", 0));
    Recognition unsafe =
        ScriptedSearch.recognition(said(DELTA + "fly heading three seven zero", 0));
    List<String> distrusted = new ArrayList<>();
    Pipeline pipeline = ATC.pipeline();
    pipeline.conclude(sound, null, noting("sound", distrusted), Pipeline.NO_OBJECTION);
    pipeline.conclude(unsafe, null, noting("unsafe", distrusted), Pipeline.NO_OBJECTION);
    Optional<Doubt> late = Optional.of(Doubt.certain(Kind.LATE, "too late"));
    Result vetoed =
        pipeline.conclude(sound, null, noting("late", distrusted), result -> late).result();
    assertEquals("rejected: too late", brief(vetoed));
    assertEquals(List.of("unsafe", "late"), distrusted);
  }

  private static Speaker noting(String name, List<String> distrusted) {
    return new Speaker() {
      @Override
      public Recognition hear(Speech speech) {
        return speech.recognize(speech.model());
      }

      @Override
      public void distrustLast() {
        distrusted.add(name);
      }
    };
  }
}
