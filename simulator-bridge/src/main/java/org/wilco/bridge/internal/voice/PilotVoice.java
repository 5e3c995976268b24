package org.wilco.bridge.internal.voice;

import java.util.ArrayList;
import java.util.List;
import org.wilco.audio.Audio;

/**
 * How one pilot sounds on the radio.
 *
 * @param voice one of {@link Synthesizer#voices}
 * @param build above 1 is a smaller person: pitch and resonances are higher by this factor
 */
public record PilotVoice(String voice, double build) {
  /** Pilots talk faster than the synthesizers do. */
  private static final double PACE = 1.2;

  /** Each gives a sample rate that is cheap to convert. */
  private static final List<Double> BUILDS = List.of(1.0, 1.125, 0.9375, 1.0625, 0.875, 1.1875);

  /** Different pilots made of {@code voices}, with those that differ most coming first. */
  static List<PilotVoice> all(List<String> voices) {
    List<PilotVoice> pilots = new ArrayList<>();
    for (double build : BUILDS) {
      voices.forEach(voice -> pilots.add(new PilotVoice(voice, build)));
    }
    return pilots;
  }

  /** {@code unkeys} is whether these words end the transmission. */
  Audio say(String words, boolean unkeys) {
    Audio speech = Synthesizer.say(words, voice, PACE / build);
    int playedAt = (int) Math.round(speech.sampleRate() * build);
    return RadioFilter.apply(new Audio(speech.samples(), playedAt), unkeys);
  }
}
