package org.wilco.grammar.internal.readers;

import java.util.Optional;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.InputException;
import org.wilco.io.Source;

/** The notation of Boucher's Roger, with Wilco's additions. */
final class RogerNotation implements Notation {
  @Override
  public boolean recognizes(String text) {
    return true;
  }

  @Override
  public Rules read(Source source, ReaderContext context) {
    Optional<String> refusal = OtherFormats.refusal(source.text());
    if (refusal.isPresent()) {
      throw new InputException(source.name() + ": " + refusal.get());
    }
    return RogerReader.read(source, context);
  }
}
