package org.wilco.bridge.internal.voice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Traffic;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;
import org.wilco.simulator.Phrases;
import org.wilco.testing.Peer;

class SynthesizerTest {
  private static final String WORDS = "delta four one three zero turn left heading three two five";
  private static final AtcRecognizer ATC =
      Phrases.ATC.withTraffic(Traffic.of(List.of("DAL4130", "UAL879"), List.of()));

  @Test
  void theEmbeddedVoiceSaysWhatTheRecognizerHears() {
    Audio speech = Synthesizer.say(WORDS, Synthesizer.EMBEDDED);
    assertEquals(WORDS, ATC.recognize(speech).text());
  }

  @Test
  void flitesVoicesAreOfferedWhereItIsInstalled() {
    Peer.named("flite");
    assertEquals(List.of("kevin", "rms", "slt", "awb", "kal16"), Synthesizer.voices());
    assertEquals(WORDS, ATC.recognize(Synthesizer.say(WORDS, "rms")).text());
  }

  @Test
  void signsAloneAreSilence() {
    assertEquals(0, Synthesizer.say(" <> ? ", Synthesizer.EMBEDDED).samples().length);
  }

  @Test
  void anUnknownVoiceIsRefusedWithTheKnownOnes() {
    InputException refusal =
        assertThrows(InputException.class, () -> Synthesizer.say(WORDS, "kevn"));
    assertTrue(refusal.getMessage().endsWith("did you mean \"kevin\"?"), refusal.getMessage());
  }

  @Test
  void aHigherVoiceDoesNotTalkFaster() {
    double usual = new PilotVoice(Synthesizer.EMBEDDED, 1).say(WORDS, true).seconds();
    assertEquals(
        usual, new PilotVoice(Synthesizer.EMBEDDED, 1.1875).say(WORDS, true).seconds(), 0.25);
  }

  @Test
  void theRadioPassesTheVoiceBandAndLittleElse() {
    float[] chord = new float[16_000];
    for (int i = 0; i < chord.length; i++) {
      for (int hertz : List.of(100, 1000, 3700)) {
        chord[i] += (float) (3000 * Math.sin(2 * Math.PI * hertz * i / 16_000));
      }
    }
    Audio heard = RadioFilter.apply(new Audio(chord, 16_000), true);
    assertTrue(strength(heard, 100) < strength(heard, 1000) / 30);
    assertTrue(strength(heard, 3700) < strength(heard, 1000) / 30);
  }

  private static double strength(Audio audio, int hertz) {
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < audio.samples().length; i++) {
      double angle = 2 * Math.PI * hertz * i / audio.sampleRate();
      cosine += audio.samples()[i] * Math.cos(angle);
      sine += audio.samples()[i] * Math.sin(angle);
    }
    return Math.hypot(cosine, sine);
  }
}
