package org.wilco.grammar.internal.readers;

import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Diagnostics;
import org.wilco.io.Source;

/** The notation of Boucher's Roger, with Wilco's additions. */
final class RogerNotation implements Notation {
  @Override
  public boolean recognizes(String text) {
    return true;
  }

  @Override
  public Rules read(Source source, GrammarFiles files, Diagnostics diagnostics) {
    return RogerReader.read(source, files, diagnostics);
  }
}
