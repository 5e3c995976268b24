package org.wilco.grammar.internal.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.lexicon.Lexicon;

/** What all fillings of one grammar share: its automata, and their latest expansion into phones. */
public final class GrammarTemplate {
  private record Latest(Lexicon lexicon, PhoneExpansion expansion) {}

  private final CompiledGrammar compiled;
  private final @Nullable Rules rules;
  private final Map<String, List<List<String>>> savedPronunciations;
  private final @Nullable PhoneExpansion saved;
  private final SilentSigns silent;
  private volatile @Nullable Latest latest;

  private GrammarTemplate(
      CompiledGrammar compiled,
      @Nullable Rules rules,
      @Nullable PhoneExpansion saved,
      Map<String, List<List<String>>> savedPronunciations,
      SilentSigns silent) {
    this.compiled = compiled;
    this.rules = rules;
    this.saved = saved;
    this.savedPronunciations = savedPronunciations;
    this.silent = silent;
  }

  /** {@code compiler} takes the punctuation that is said, of which there is none at first. */
  static GrammarTemplate of(
      Function<Predicate<String>, CompiledGrammar> compiler, @Nullable Rules rules) {
    return of(compiler, rules, sign -> false);
  }

  private static GrammarTemplate of(
      Function<Predicate<String>, CompiledGrammar> compiler,
      @Nullable Rules rules,
      Predicate<String> isSaid) {
    CompiledGrammar compiled = compiler.apply(isSaid);
    SilentSigns silent =
        new SilentSigns(
            compiled.symbols().silentSigns(), more -> of(compiler, rules, isSaid.or(more)));
    return new GrammarTemplate(compiled, rules, null, Map.of(), silent);
  }

  static GrammarTemplate of(NetworkFile file) {
    PhoneExpansion saved = file.expansion();
    SilentSigns none = new SilentSigns(Set.of(), unused -> of(file));
    return new GrammarTemplate(file.grammar(), null, saved, saved.pronunciations(), none);
  }

  SilentSigns silent() {
    return silent;
  }

  public CompiledGrammar compiled() {
    return compiled;
  }

  /** The grammar as written, if it was read from text. */
  public @Nullable Rules rules() {
    return rules;
  }

  /** A template of other automata, in which this one's words keep their saved pronunciations. */
  GrammarTemplate replacedBy(CompiledGrammar other, SilentSigns itsSigns) {
    return new GrammarTemplate(other, null, null, savedPronunciations, itsSigns);
  }

  /** How a word was said when saved, unless a transcription or the model's phones overrule it. */
  public @Nullable List<List<String>> savedPronunciations(String word, Lexicon lexicon) {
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

  public PhoneExpansion expansion(Lexicon lexicon) {
    Latest known = latest;
    if (known == null || known.lexicon != lexicon) {
      Map<String, List<List<String>>> all = new HashMap<>();
      for (String word : compiled.symbols().words()) {
        List<List<String>> kept = savedPronunciations(word, lexicon);
        all.put(word, kept != null ? kept : lexicon.lookUp(word).pronunciations());
      }
      PhoneExpansion earlier = known != null ? known.expansion : saved;
      boolean unchanged = earlier != null && all.equals(earlier.pronunciations());
      known =
          new Latest(
              lexicon, earlier != null && unchanged ? earlier : PhoneExpansion.of(compiled, all));
      latest = known;
    }
    return known.expansion;
  }
}
