package org.wilco.grammar.internal.readers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Source;

/** The JSpeech Grammar Format, version 1.0. */
final class JsgfNotation implements Notation {
  /** JSGF's header, or one of its comments or statements where Roger's notation has no such. */
  private static final Pattern BEGINNING =
      Pattern.compile(
          "\\s*+(#JSGF\\s*+(V?\\d|;)|//|/\\*|grammar\\s++[^\\s=.+#][^\\s;]*+\\s*+;"
              + "|(public|import)\\s*+<)",
          Pattern.CASE_INSENSITIVE);

  @Override
  public boolean recognizes(String text) {
    return BEGINNING.matcher(text).lookingAt();
  }

  @Override
  public Optional<String> declaredEncoding(String head) {
    List<String> header = Words.split(head.split("[;\r\n]", -1)[0]);
    boolean declares =
        header.size() > 2
            && header.get(0).equalsIgnoreCase("#JSGF")
            && header.get(1).matches("[vV]?[0-9.]+");
    return declares ? Optional.of(header.get(2)) : Optional.empty();
  }

  @Override
  public Rules read(Source source, ReaderContext context) {
    return JsgfReader.read(source, context);
  }
}
