package org.wilco.audio.internal;

import java.util.BitSet;

/**
 * Fills dead stretches, such as padding or a closed noise gate, with noise like the {@link
 * Background}. No room is dead, and beside dead silence its sound would stand out as speech does. A
 * stretch that lasts to the end is cut to a short pause, since the rest can only mislead.
 */
final class Dropouts {
  /** Equal samples for so long are dead. */
  private static final double LEAST_DEAD_SECONDS = 0.02;

  /** Dead stretches wait to be filled until this much sound has shown the background. */
  private static final double SURVEY_SECONDS = 1;

  private static final double LAST_PAUSE_SECONDS = 0.15;

  private final int leastDead;
  private final int survey;
  private final int lastPause;
  private final Background background;
  private final Samples samples = new Samples();

  /** The dead samples that are still to be filled. */
  private final BitSet unfilled = new BitSet();

  /** Where the present run of equal samples began, and their value. */
  private int run;

  private float value = Float.NaN;
  private int live;
  private int released;

  /** The background is shown live samples only when it is needed, and has seen them up to here. */
  private int followed;

  Dropouts(int sampleRate) {
    leastDead = Math.max(2, (int) (LEAST_DEAD_SECONDS * sampleRate));
    survey = (int) (SURVEY_SECONDS * sampleRate);
    lastPause = (int) (LAST_PAUSE_SECONDS * sampleRate);
    background = new Background(sampleRate);
  }

  float[] fill(float[] chunk, boolean last) {
    int first = samples.count;
    samples.add(chunk);
    for (int at = first; at < samples.count; at++) {
      if (chunk[at - first] != value) {
        endRun(at);
        value = chunk[at - first];
      }
    }
    if (!last) {
      return release(unfilled.isEmpty() ? run : unfilled.nextSetBit(0));
    }
    int end = Math.min(samples.count, run + lastPause);
    endRun(samples.count);
    fillAll();
    return release(background.isKnown() ? end : samples.count);
  }

  /** After the last chunk: the filling of what was cut from the end. */
  float[] cutEnd() {
    return release(samples.count);
  }

  private float[] release(int end) {
    int from = released;
    released = end;
    return samples.copy(from, end);
  }

  private void endRun(int end) {
    if (end - run >= leastDead) {
      unfilled.set(run, end);
      followUpTo(run);
      background.interrupt();
      followed = end;
    } else {
      live += end - run;
    }
    run = end;
    if (live >= survey) {
      fillAll();
    }
  }

  private void followUpTo(int end) {
    background.follow(samples.values, followed, end);
    followed = end;
  }

  private void fillAll() {
    if (unfilled.isEmpty()) {
      return;
    }
    followUpTo(run);
    if (background.isKnown()) {
      ColouredNoise noise = background.imitation();
      unfilled.stream().forEach(i -> samples.values[i] = noise.next());
    }
    unfilled.clear();
  }
}
