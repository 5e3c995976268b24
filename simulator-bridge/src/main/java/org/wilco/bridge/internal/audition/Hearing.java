package org.wilco.bridge.internal.audition;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.workbench.WordOrigins.Origin;

/**
 * What the recognizer made of one sentence in one voice.
 *
 * @param line the sentence's line in its list
 * @param accepted whether the recognizer would act on it, and not ask to hear it again
 * @param pairs where the words differ, if the meaning does
 */
public record Hearing(int line, String voice, String text, boolean accepted, List<Pair> pairs) {
  /** Words and where the first is written, if that is known. There may be no words. */
  public record Stretch(String words, @Nullable Origin origin) {
    @Override
    public String toString() {
      return words.isEmpty()
          ? "nothing"
          : '"' + words + '"' + (origin == null ? "" : " (" + origin + ")");
    }
  }

  /** What was said, and what was heard in its place. */
  public record Pair(Stretch said, Stretch heard) {
    @Override
    public String toString() {
      return said + " heard as " + heard;
    }
  }

  public boolean confused() {
    return !pairs.isEmpty();
  }
}
