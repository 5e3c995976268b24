package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.atc.command.Spoken;
import org.wilco.lexicon.internal.NumberWords;
import org.wilco.lexicon.internal.PlainText;

/**
 * Turns a typed line into the words that would be spoken. It reads out numerals and codes, and
 * passes over hesitations as the search passes over noise. Meaning is left to the grammar.
 */
final class TypedWords {
  /** A hesitation, which the grammar takes between phrases but never inside a number. */
  static final String PAUSE = "ah";

  private static final Set<String> HESITATIONS =
      Set.of("ah ahh ahm eh ehm er erm hm hmm mm ohh uh uhh uhm um umm sil".split(" "));
  static final Set<String> DIGITS =
      Set.of("zero one two three four five six seven eight nine niner".split(" "));

  /** A numeral, or a word with any apostrophes and the mark of a fragment. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "[0-9]{1,2},000\\b|[0-9]{1,2},[1-9]00\\b|[0-9]*\\.[0-9]+|[0-9]+|<unk>|=?\\p{L}[\\p{L}']*=?");

  private static final Pattern NUMBER = Pattern.compile("[0-9].*|.*(teen|ty)");
  private static final Pattern ROUND = Pattern.compile("([1-9][0-9]?)([0-9])00");

  private final Set<String> vocabulary;
  private final Airspace airspace;

  /** The spoken forms of airlines, by their letters without spaces. */
  private final Map<String, String> airlines = new HashMap<>();

  TypedWords(Collection<String> vocabulary, Airspace airspace) {
    this.vocabulary = new HashSet<>(vocabulary);
    this.airspace = airspace;
    for (SpokenName name : airspace.names(NameTable.AIRLINES)) {
      name.spoken().forEach(form -> airlines.putIfAbsent(form.replace(" ", ""), form));
    }
  }

  /** The readings of a line, the likelier first: 4500 is in thousands, or digit by digit. */
  List<List<String>> readings(String line) {
    return readingsOf(tokens(line, false));
  }

  /**
   * The same with a {@link #PAUSE} where a mark or a space parts the first number, as a rule the
   * callsign's, from the next. Empty if none does.
   */
  List<List<String>> readingsWithPause(String line) {
    List<String> tokens = tokens(line, true);
    return tokens.contains(",") ? readingsOf(tokens) : List.of();
  }

  private List<String> tokens(String line, boolean withPause) {
    String plain = PlainText.unaccented(line).toLowerCase(Locale.ROOT).replace('\u2019', '\'');
    List<String> tokens = new ArrayList<>();
    int end = 0;
    for (Matcher token = TOKEN.matcher(plain); token.find(); end = token.end()) {
      if (withPause
          && isNumber(token.group())
          && endsFirstNumber(tokens, plain.substring(end, token.start()))) {
        tokens.add(",");
      }
      boolean afterDigit = token.start() > 0 && Character.isDigit(plain.charAt(token.start() - 1));
      tokens.add(afterDigit ? suffix(token.group(), tokens) : token.group().replaceAll("'$|,", ""));
    }
    return tokens;
  }

  private List<List<String>> readingsOf(List<String> tokens) {
    Set<List<String>> readings = new LinkedHashSet<>();
    for (List<String> spelt : List.of(withAirlines(tokens, false), withAirlines(tokens, true))) {
      readings.add(words(spelt, true));
      readings.add(words(spelt, false));
    }
    return List.copyOf(readings);
  }

  private static boolean endsFirstNumber(List<String> tokens, String gap) {
    String last = tokens.isEmpty() ? "" : tokens.get(tokens.size() - 1);
    return isNumber(last)
        && (gap.contains(",") || last.matches("[0-9]{2,}"))
        && tokens.stream().dropWhile(token -> !isNumber(token)).allMatch(TypedWords::isNumber);
  }

  private static boolean isNumber(String token) {
    return DIGITS.contains(token) || NUMBER.matcher(token).matches();
  }

  /**
   * Spells airlines as the airspace does, whether typed as "jetblue" or as "speed bird". A traffic
   * may have brought the typed spelling into the grammar, which then is kept unless {@code always}.
   */
  private List<String> withAirlines(List<String> typed, boolean always) {
    List<String> tokens = new ArrayList<>(typed);
    for (int i = 0; i < tokens.size(); i++) {
      String pair = i + 1 < tokens.size() ? airlines.get(tokens.get(i) + tokens.get(i + 1)) : null;
      boolean isKept = !always && vocabulary.contains(tokens.get(i));
      String single = isKept ? null : airlines.get(tokens.get(i));
      String name = pair != null ? pair : single;
      if (name != null) {
        List<String> words = List.of(name.split(" ", -1));
        tokens.subList(i, pair != null ? i + 2 : i + 1).clear();
        tokens.addAll(i, words);
        i += words.size() - 1;
      }
    }
    return tokens;
  }

  /** Letters written close after a numeral: the side of a runway, a unit or part of a callsign. */
  private String suffix(String letters, List<String> before) {
    boolean ofRunway =
        before.size() > 1
            && Set.of("runway", "rwy", "ils", "visual", "rnav")
                .contains(before.get(before.size() - 2));
    if (ofRunway && letters.matches("[lrc]")) {
      return letters.equals("l") ? "left" : letters.equals("r") ? "right" : "center";
    }
    boolean isWord = letters.length() > 3 || !abbreviation(letters).equals(letters);
    return isWord || !letters.matches("[a-z]+")
        ? letters
        : Spoken.spell(letters.toUpperCase(Locale.ROOT));
  }

  private List<String> words(List<String> tokens, boolean inThousands) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String next = i + 1 < tokens.size() ? tokens.get(i + 1) : "";
      String spoken;
      if (HESITATIONS.contains(token)
          || (token.contains("=") && !cutsValueShort(words, token, next))) {
        continue;
      } else if (token.equals(",")) {
        spoken = PAUSE;
      } else if (token.equals("2")
          && next.equals("flight")
          && !words.isEmpty()
          && words.get(words.size() - 1).matches("climb|descend")) {
        spoken = "to"; // As Roger writes it.
      } else if (Character.isDigit(token.charAt(token.length() - 1))) {
        spoken = numeral(token, inThousands);
      } else if (token.equals("n") && next.matches("[0-9]+")) {
        spoken = "november";
      } else {
        spoken = vocabulary.contains(token) ? token : unknown(token, next);
      }
      words.addAll(List.of(spoken.split(" ", -1)));
    }
    return words;
  }

  /** A fragment that ends a run of digits may be a digit itself, so it stays as an unknown word. */
  private static boolean cutsValueShort(List<String> before, String fragment, String next) {
    return !before.isEmpty()
        && DIGITS.contains(before.get(before.size() - 1))
        && DIGITS.stream().anyMatch(digit -> digit.startsWith(fragment.replace("=", "")))
        && !DIGITS.contains(next)
        && !Set.of("correction", "disregard", "decimal", "point").contains(next);
  }

  private static String numeral(String digits, boolean inThousands) {
    Matcher round = ROUND.matcher(digits);
    if (inThousands && round.matches()) {
      String hundreds =
          round.group(2).equals("0") ? "" : " " + Spoken.spell(round.group(2)) + " hundred";
      return Spoken.spell(round.group(1)) + " thousand" + hundreds;
    }
    return digits.matches("[1-9][0-9]")
        ? NumberWords.cardinal(Integer.parseInt(digits))
        : Spoken.spell(digits).replace("niner", "nine");
  }

  /** Reads out the code of an airline or a fix, an abbreviation or a mistyped keyword. */
  private String unknown(String word, String next) {
    String code = word.toUpperCase(Locale.ROOT);
    List<String> names = List.of();
    if (next.matches("[0-9]+") || DIGITS.contains(next)) {
      String airline = code.length() == 2 ? TwoLetterCodes.designator(code).orElse(code) : code;
      names = airspace.forms(NameTable.AIRLINES, airline);
    }
    if (names.isEmpty()) {
      names = airspace.forms(NameTable.FIXES, code);
    }
    return names.isEmpty() ? abbreviation(Typos.mended(word)) : names.get(0);
  }

  private static String abbreviation(String word) {
    return switch (word) {
      case "fl" -> "flight level";
      case "ft" -> "feet";
      case "kt", "kts" -> "knots";
      case "hdg" -> "heading";
      case "rwy" -> "runway";
      case "twy" -> "taxiway";
      case "llz", "loc" -> "localizer";
      case "freq" -> "frequency";
      case "nm" -> "miles";
      case "qhn" -> "qnh";
      default -> word;
    };
  }
}
