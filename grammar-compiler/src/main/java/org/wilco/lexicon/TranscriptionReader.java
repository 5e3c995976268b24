package org.wilco.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.wilco.antlr.TranscriptionLexer;
import org.wilco.antlr.TranscriptionParser;
import org.wilco.io.Diagnostics;
import org.wilco.io.Diagnostics.Diagnostic;
import org.wilco.io.Place;
import org.wilco.io.Source;
import org.wilco.io.Spelling;

/**
 * Reads a transcription file, Roger's or CMUdict's. A dictionary has many words that a grammar
 * never uses, so a fault is kept with its word until that is needed.
 */
final class TranscriptionReader {
  private static final int MOST_FAULTS_OF_A_WORD = 5;

  /** What a file has of a word. It can be used if it has no faults. */
  record Listing(List<List<String>> ways, List<Diagnostic> faults) {}

  private final Source source;
  private final PhoneSet phoneSet;
  private final Map<String, Listing> listings = new LinkedHashMap<>();

  /** The message for each unknown phone, which a dictionary for another model has on every line. */
  private final Map<String, String> unknownPhones = new HashMap<>();

  private TranscriptionReader(Source source, PhoneSet phoneSet) {
    this.source = source;
    this.phoneSet = phoneSet;
  }

  /** By folded word. One warning stands for all the words that cannot be used. */
  static Map<String, Listing> read(Source source, PhoneSet phoneSet, Diagnostics diagnostics) {
    TranscriptionReader reader = new TranscriptionReader(source, phoneSet);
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
    reader.warnOfFaults(diagnostics);
    return reader.listings;
  }

  private void warnOfFaults(Diagnostics diagnostics) {
    List<Map.Entry<String, Listing>> faulty =
        listings.entrySet().stream().filter(word -> !word.getValue().faults.isEmpty()).toList();
    if (!faulty.isEmpty()) {
      Diagnostic first = faulty.get(0).getValue().faults.get(0);
      String others = faulty.size() == 1 ? "" : " and " + (faulty.size() - 1) + " more";
      diagnostics.warning(
          first.place(),
          "\"" + faulty.get(0).getKey() + "\"" + others + " cannot be used: " + first.message());
    }
  }

  private void add(Token word, List<Token> phones) {
    String key = Spelling.fold(withoutVariantNumber(word.getText()));
    Listing earlier = listings.getOrDefault(key, new Listing(List.of(), List.of()));
    List<Diagnostic> faults = new ArrayList<>(earlier.faults);
    List<List<String>> ways = new ArrayList<>(earlier.ways);
    check(word, phones, faults);
    if (faults.isEmpty()) {
      for (List<String> way : phoneSet.translate(phones.stream().map(Token::getText).toList())) {
        if (!ways.contains(way)) {
          ways.add(way);
        }
      }
      if (ways.size() > Lexicon.MAX_LENGTH) {
        faults.add(fault(word, "this word is over the limit of 200 pronunciations"));
      }
    }
    List<Diagnostic> kept = faults.subList(0, Math.min(faults.size(), MOST_FAULTS_OF_A_WORD));
    listings.put(key, new Listing(List.copyOf(ways), List.copyOf(kept)));
  }

  private void check(Token word, List<Token> phones, List<Diagnostic> faults) {
    if (phones.isEmpty()) {
      faults.add(fault(word, "\"" + word.getText() + "\" has no phones after it"));
    } else if (phones.size() > Lexicon.MAX_LENGTH) {
      faults.add(fault(word, "this word is over the length limit of 200 phones"));
    } else {
      for (Token phone : phones) {
        if (!phoneSet.knows(phone.getText())) {
          faults.add(fault(phone, unknownPhones.computeIfAbsent(phone.getText(), this::unknown)));
        }
      }
    }
  }

  private String unknown(String phone) {
    return "unknown phone \"" + phone + "\"" + Spelling.suggestion(phone, phoneSet.phones());
  }

  /** CMUdict writes a word's second pronunciation under {@code word(2)}. */
  private static String withoutVariantNumber(String word) {
    int open = word.lastIndexOf('(');
    boolean numbered = open > 0 && word.endsWith(")") && Character.isDigit(word.charAt(open + 1));
    return numbered ? word.substring(0, open) : word;
  }

  private Diagnostic fault(Token token, String message) {
    int length = token.getStopIndex() - token.getStartIndex() + 1;
    Place place = new Place(source, token.getLine(), token.getCharPositionInLine() + 1, length);
    return new Diagnostic(true, place, message);
  }
}
