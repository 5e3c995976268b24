package org.wilco.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.wilco.antlr.TranscriptionLexer;
import org.wilco.antlr.TranscriptionParser;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;
import org.wilco.io.Spelling;

/** Reads a transcription file, Roger's or CMUdict's, into pronunciations by folded word. */
final class TranscriptionReader {
  private final Source source;
  private final PhoneSet phoneSet;
  private final Diagnostics diagnostics;
  private final Map<String, List<List<String>>> entries = new HashMap<>();

  private TranscriptionReader(Source source, PhoneSet phoneSet, Diagnostics diagnostics) {
    this.source = source;
    this.phoneSet = phoneSet;
    this.diagnostics = diagnostics;
  }

  static Map<String, List<List<String>>> read(
      Source source, PhoneSet phoneSet, Diagnostics diagnostics) {
    TranscriptionReader reader = new TranscriptionReader(source, phoneSet, diagnostics);
    CommonTokenStream tokens =
        new CommonTokenStream(new TranscriptionLexer(CharStreams.fromString(source.text())));
    TranscriptionParser parser = new TranscriptionParser(tokens);
    parser.setBuildParseTree(false);
    while (tokens.LA(1) != Token.EOF) {
      TranscriptionParser.LineContext line = parser.line();
      if (line.word != null) {
        reader.add(line.word, line.phones);
      }
    }
    if (source.text().isBlank()) {
      diagnostics.warning(Place.allOf(source), "has no transcriptions");
    }
    return reader.entries;
  }

  private void add(Token word, List<Token> phones) {
    if (phones.isEmpty()) {
      diagnostics.error(place(word), "\"" + word.getText() + "\" has no phones after it");
      return;
    }
    if (phones.size() > Lexicon.MAX_LENGTH) {
      diagnostics.error(place(word), "this word is over the length limit of 200 phones");
      return;
    }
    List<String> written = new ArrayList<>();
    for (Token phone : phones) {
      if (phoneSet.knows(phone.getText())) {
        written.add(phone.getText());
      } else {
        String hint = Spelling.suggestion(phone.getText(), phoneSet.phones());
        diagnostics.error(place(phone), "unknown phone \"" + phone.getText() + "\"" + hint);
      }
    }
    String key = Spelling.fold(withoutVariantNumber(word.getText()));
    List<List<String>> ways = new ArrayList<>(entries.getOrDefault(key, List.of()));
    for (List<String> way : phoneSet.translate(written)) {
      if (!ways.contains(way)) {
        ways.add(way);
      }
    }
    if (ways.size() > Lexicon.MAX_LENGTH) {
      diagnostics.error(place(word), "this word is over the limit of 200 pronunciations");
    } else {
      entries.put(key, List.copyOf(ways));
    }
  }

  /** CMUdict writes a word's second pronunciation under {@code word(2)}. */
  private static String withoutVariantNumber(String word) {
    int open = word.lastIndexOf('(');
    boolean numbered = open > 0 && word.endsWith(")") && Character.isDigit(word.charAt(open + 1));
    return numbered ? word.substring(0, open) : word;
  }

  private Place place(Token token) {
    int length = token.getStopIndex() - token.getStartIndex() + 1;
    return new Place(source, token.getLine(), token.getCharPositionInLine() + 1, length);
  }
}
