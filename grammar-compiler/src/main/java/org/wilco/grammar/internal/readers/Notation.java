package org.wilco.grammar.internal.readers;

import java.util.Optional;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Source;

/**
 * One way to write a grammar. To add another, implement this and list it in {@link Notations}: the
 * compiler, the checks and the exports see only the {@link Rules} that it gives.
 */
interface Notation {
  /** Whether a text is meant to be in this notation, by its beginning. It need not be correct. */
  boolean recognizes(String text);

  /** The name of the encoding that a file declares; {@code head} has its first bytes as Latin-1. */
  default Optional<String> declaredEncoding(String head) {
    return Optional.empty();
  }

  /**
   * Reads a file, and through the context those that it names.
   *
   * <p>A fault goes to the diagnostics with its place, and reading goes on, so that one run finds
   * all. Even then every reference is linked, if need be to {@link Rule#builtIn}. The compiler
   * recurses into expressions, so they may nest no deeper than {@link Expr#MAX_NESTING}.
   */
  Rules read(Source source, ReaderContext context);
}
