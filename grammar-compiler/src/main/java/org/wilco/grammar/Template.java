package org.wilco.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.lexicon.Lexicon;

/** What all fillings of one grammar share: its automata, and their latest expansion into phones. */
final class Template {
  private record Latest(Lexicon lexicon, Expansion expansion) {}

  final Compiled compiled;

  /** The grammar as written, if it was read from text. */
  final @Nullable Rules rules;

  private final Map<String, List<List<String>>> savedPronunciations;
  private final @Nullable Expansion saved;
  private volatile @Nullable Latest latest;

  /** {@code saved} is the expansion that came with a saved network. */
  Template(Compiled compiled, @Nullable Rules rules, @Nullable Expansion saved) {
    this(compiled, rules, saved, saved == null ? Map.of() : saved.pronunciations());
  }

  private Template(
      Compiled compiled,
      @Nullable Rules rules,
      @Nullable Expansion saved,
      Map<String, List<List<String>>> savedPronunciations) {
    this.compiled = compiled;
    this.rules = rules;
    this.saved = saved;
    this.savedPronunciations = savedPronunciations;
  }

  /** A template of other automata, in which this one's words keep their saved pronunciations. */
  Template replacedBy(Compiled other) {
    return new Template(other, null, null, savedPronunciations);
  }

  /** How a word was said when saved, unless a transcription or the model's phones overrule it. */
  @Nullable List<List<String>> savedPronunciations(String word, Lexicon lexicon) {
    List<List<String>> ways = savedPronunciations.get(word);
    if (ways == null || lexicon.transcribes(word)) {
      return null;
    }
    for (List<String> phones : ways) {
      if (!lexicon.hasPhones(phones)) {
        return null;
      }
    }
    return ways;
  }

  Expansion expansion(Lexicon lexicon) {
    Latest known = latest;
    if (known == null || known.lexicon != lexicon) {
      Map<String, List<List<String>>> all = new HashMap<>();
      for (String word : compiled.symbols().words) {
        List<List<String>> kept = savedPronunciations(word, lexicon);
        all.put(word, kept != null ? kept : lexicon.lookUp(word).pronunciations());
      }
      Expansion earlier = known != null ? known.expansion : saved;
      boolean unchanged = earlier != null && all.equals(earlier.pronunciations());
      known =
          new Latest(lexicon, earlier != null && unchanged ? earlier : Expansion.of(compiled, all));
      latest = known;
    }
    return known.expansion;
  }
}
