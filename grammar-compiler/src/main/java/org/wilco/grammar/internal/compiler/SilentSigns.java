package org.wilco.grammar.internal.compiler;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The punctuation that a grammar's automata leave out. A sign with a transcription is said after
 * all, as "." is for "point". That is known only once a lexicon is, so the grammar is then compiled
 * again.
 */
final class SilentSigns {
  private final Set<String> signs;
  private final Function<Predicate<String>, GrammarTemplate> compiler;
  private final Map<Set<String>, GrammarTemplate> compiled = new ConcurrentHashMap<>();

  /** {@code compiler} makes the template in which the signs that it is given are words too. */
  SilentSigns(Set<String> signs, Function<Predicate<String>, GrammarTemplate> compiler) {
    this.signs = signs;
    this.compiler = compiler;
  }

  Set<String> signs() {
    return signs;
  }

  /** Empty if none of the signs is said. */
  Optional<GrammarTemplate> saying(Predicate<String> isSaid) {
    Set<String> said = signs.stream().filter(isSaid).collect(Collectors.toSet());
    return said.isEmpty()
        ? Optional.empty()
        : Optional.of(compiled.computeIfAbsent(said, key -> compiler.apply(key::contains)));
  }
}
