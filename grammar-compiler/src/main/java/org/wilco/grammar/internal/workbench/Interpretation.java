package org.wilco.grammar.internal.workbench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Words;

/**
 * What a task makes of a typed sentence beyond its grammar. A grammar may take a sentence only so
 * that the task can hear it and refuse it, and a task may read out what is typed as numerals.
 */
public interface Interpretation {
  /** For a grammar that stands alone. */
  Interpretation NONE = written -> new Outcome(written, null);

  /**
   * What became of a sentence.
   *
   * @param words those that the grammar is given
   * @param refusal why the task refuses the sentence, if it does
   */
  record Outcome(List<String> words, @Nullable String refusal) {}

  Outcome of(List<String> written);

  default boolean refuses(String sentence) {
    return of(Words.split(sentence)).refusal() != null;
  }
}
