package org.wilco.bridge.internal.voice;

import java.util.ArrayList;
import java.util.List;
import org.wilco.audio.Audio;
import org.wilco.audio.internal.Samples;
import org.wilco.internal.Lazy;

/**
 * What one pilot says, or several in turn. It comes in parts, each made when it is first asked for,
 * so that the opening phrase can sound while the rest is being made.
 */
public final class PilotSpeech {
  /** A little slower than the slowest voice. */
  private static final double SECONDS_PER_CHARACTER = 0.065;

  private final List<Lazy<Audio>> parts = new ArrayList<>();
  private final List<Line> lines;

  /** One pilot's transmission. */
  public record Line(PilotVoice voice, String words) {}

  public PilotSpeech(List<Line> lines) {
    this.lines = List.copyOf(lines);
    for (Line line : lines) {
      String[] phrases = line.words().split(", ", 2);
      for (int i = 0; i < phrases.length; i++) {
        String phrase = phrases[i];
        boolean last = i == phrases.length - 1;
        parts.add(new Lazy<>(() -> line.voice().say(phrase, last)));
      }
    }
  }

  public int parts() {
    return parts.size();
  }

  public Audio part(int index) {
    return parts.get(index).get();
  }

  public Audio whole() {
    Samples all = new Samples();
    parts.forEach(part -> all.add(part.get().samples()));
    return new Audio(all.toArray(), RadioFilter.SAMPLE_RATE);
  }

  /** About how long it lasts, without making it. */
  public double estimatedSeconds() {
    return SECONDS_PER_CHARACTER * lines.stream().mapToInt(line -> line.words().length()).sum();
  }
}
