package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.NEW_YORK;
import static org.wilco.atc.Typed.brief;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.testing.Checkout;
import org.wilco.testing.Voice;

class SpeechTest {
  private static final String CLEARANCE = "DAL4130 HEADING 325 deg LEFT, DESCEND 240 FL";

  @TempDir Path folder;

  private static Audio example(String name) {
    return Audio.read(Checkout.path("examples/" + name));
  }

  private Audio spoken(String words) {
    return Audio.read(Voice.RMS.say(words, folder.resolve("spoken.wav")));
  }

  @Test
  void theExamplesAreUnderstoodWithAConfidenceForEachPart() {
    Result result = NEW_YORK.recognize(example("clearance.wav"));
    assertEquals(CLEARANCE, brief(result));
    assertTrue(result.heard().get(0).callsignConfidence() > 0.9);
    assertEquals(
        2, result.heard().get(0).commandConfidences().stream().filter(c -> c > 0.9).count());
    assertEquals(
        "BAW178 CONTACT 119.1 MHz (station kennedy tower)",
        brief(NEW_YORK.recognize(example("handoff.wav"))));
    assertEquals(
        "JBU620 MAINTAIN 3000 ft (condition UNTIL_ESTABLISHED), CLEARED_APPROACH 22L ILS",
        brief(NEW_YORK.recognize(example("approach.wav"))));
  }

  @Test
  void aStreamGivesTheSameCommands() {
    AtcRecognizer atc = NEW_YORK.withTraffic(Traffic.read(Checkout.path("examples/traffic.json")));
    float[] samples = example("clearance.wav").samples();
    try (RecognitionStream stream = atc.recognizer().newStream()) {
      for (int at = 0; at < samples.length; at += 1600) {
        stream.accept(Arrays.copyOfRange(samples, at, Math.min(samples.length, at + 1600)));
      }
      assertEquals(CLEARANCE, brief(atc.understand(stream.finish())));
    }
  }

  @Test
  void anAircraftThatIsNotOnFrequencyIsNotTakenForOneADigitAway() {
    Traffic others = Traffic.of(List.of("DAL4530", "DAL4132", "UAL4130"), List.of());
    assertEquals(
        "rejected: DAL4130 is not on frequency",
        brief(NEW_YORK.withTraffic(others).recognize(example("clearance.wav"))));
  }

  @Test
  void stateDecidesBetweenReadingsThatSoundAlike() {
    Grammar twoWays =
        Grammar.of(
            "{atc} $aircraft {callsign} . climb . (to + two {+2})"
                + " . four {+4} . thousand {+000} {unit=ft} {command=CLIMB}");
    AtcRecognizer atc = AtcRecognizer.builder().grammar(twoWays).build();
    Audio audio = spoken("delta one climb two four thousand");
    assertEquals("DAL1 CLIMB 24000 ft", brief(atc.withTraffic(at(15_000)).recognize(audio)));
    assertFalse(brief(atc.withTraffic(at(1_000)).recognize(audio)).contains("24000 ft"));
  }

  private static Traffic at(double altitude) {
    Traffic.Aircraft delta = new Traffic.Aircraft(new Callsign("DAL1"), null, null, altitude, null);
    return new Traffic(List.of(delta), List.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "does anybody want a coffee from the kitchen",
        "delta four one three zero turn left heading three seven zero",
        "delta four one three zero descend flight level two four zero when you cross the shoreline"
      })
  void speechThatIsNoSafeClearanceIsRefused(String words) {
    Result result = NEW_YORK.recognize(spoken(words));
    assertFalse(result.isAccepted(), result.describe());
  }

  @Test
  void silenceNoiseAndTonesGiveNoCommand() {
    Random random = new Random(1);
    float[][] sounds = new float[3][32_000];
    for (int i = 0; i < 32_000; i++) {
      sounds[1][i] = (float) (3000 * random.nextGaussian());
      sounds[2][i] = (float) (8000 * Math.sin(i * (0.1 + i * 1e-5)));
    }
    for (float[] sound : sounds) {
      assertFalse(NEW_YORK.recognize(new Audio(sound, 16_000)).isAccepted());
    }
  }
}
