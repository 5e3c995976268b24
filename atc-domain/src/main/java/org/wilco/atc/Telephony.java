package org.wilco.atc;

import static org.wilco.lexicon.internal.NumberWords.cardinal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.atc.command.Spoken;
import org.wilco.lexicon.internal.PlainText;

/** The usual ways to say a callsign or a code. The grammar's own rules know the rarer ones. */
final class Telephony {
  private static final Pattern NUMERAL = Pattern.compile("[0-9]+[a-z]{0,2}\\b|[0-9]+");
  private static final Pattern START_OF_NUMBER =
      Pattern.compile(
          "[0-9]|\\b(zero|one|two|three|four|five|six|seven|eight|niner?|ten|eleven|twelve"
              + "|[a-z]+teen|(twen|thir|for|fif|six|seven|eigh|nine)ty|double|triple)\\b");

  private Telephony() {}

  /** An airline's names; for an unknown one, its code spelt out or read as a word. */
  static List<String> airline(String code, Airspace airspace) {
    List<String> known = airspace.forms(NameTable.AIRLINES, code);
    return known.isEmpty() ? code(code) : known;
  }

  /**
   * A code in the radio's alphabet, by the letters' own names, and as a word if it could be one.
   */
  static List<String> code(String code) {
    Set<String> forms = new LinkedHashSet<>(spelt(code));
    String lower = code.toLowerCase(Locale.ROOT);
    int letters = 0;
    while (letters < code.length() && Character.isLetter(code.charAt(letters))) {
      letters++;
    }
    String head = lower.substring(0, letters);
    List<String> tails = letters == code.length() ? List.of("") : number(code.substring(letters));
    for (String tail : tails) {
      if (letters > 0 && letters <= 3) {
        forms.add((String.join(" ", head.split("")) + " " + tail).strip());
      }
      if (letters >= 3 && head.chars().anyMatch(c -> "aeiouy".indexOf(c) >= 0)) {
        forms.add((head + " " + tail).strip());
      }
    }
    return List.copyOf(forms);
  }

  static List<String> callsign(Callsign callsign, Airspace airspace) {
    String code = callsign.code();
    List<String> forms = new ArrayList<>();
    if (callsign.airline().isEmpty()) {
      forms.addAll(spelt(code));
      for (int kept = 2; kept <= 3 && kept + 1 < code.length(); kept++) {
        forms.addAll(spelt(code.charAt(0) + code.substring(code.length() - kept)));
      }
      return forms;
    }
    for (String name : airline(callsign.airline(), airspace)) {
      number(callsign.number()).forEach(number -> forms.add(name + " " + number));
    }
    if (!callsign.onRadio().equals(callsign)) {
      forms.addAll(spelt(code));
    }
    return forms;
  }

  /** A taxiway or a stand: spelt, in groups if it has a number, or as the word that it is. */
  static List<String> designator(String code) {
    return code.matches("[A-Z]{4,}") ? List.of(code.toLowerCase(Locale.ROOT)) : number(code);
  }

  /** Digits and any letters after them, one by one and in groups: "41 30", "4 13", "4 hundred". */
  private static List<String> number(String number) {
    Set<String> forms = new LinkedHashSet<>(spelt(number));
    int length = 0;
    while (length < number.length() && Character.isDigit(number.charAt(length))) {
      length++;
    }
    if (length >= 2 && length <= 4 && number.charAt(0) != '0') {
      int value = Integer.parseInt(number.substring(0, length));
      String head = value < 100 ? "" : cardinal(value / 100) + " ";
      int rest = value % 100;
      String tail = rest == 0 ? "hundred" : rest < 10 ? "zero " + cardinal(rest) : cardinal(rest);
      for (String letters : spelt(number.substring(length))) {
        forms.add((head + tail + " " + letters).strip());
      }
    }
    return List.copyOf(forms);
  }

  /** One by one, with "niner" and with "nine". */
  static List<String> spelt(String code) {
    String words = Spoken.spell(code);
    return code.contains("9") ? List.of(words, words.replace("niner", "nine")) : List.of(words);
  }

  /**
   * A traffic's own words for a callsign, with their numerals read out. The words before the number
   * also stand with every usual way to say it, so "empire one twenty" gives "empire one two zero".
   */
  static List<String> spoken(String text, Callsign callsign) {
    Set<String> forms = new LinkedHashSet<>();
    String words = PlainText.words(text);
    Matcher numeral = NUMERAL.matcher(words);
    forms.add(
        numeral
            .replaceAll(digits -> " " + Spoken.spell(digits.group().toUpperCase(Locale.ROOT)) + " ")
            .strip());
    Matcher start = START_OF_NUMBER.matcher(words);
    if (start.find() && start.start() > 0) {
      String name = words.substring(0, start.start()).strip();
      String own = numeral.find(0) ? numeral.group().toUpperCase(Locale.ROOT) : callsign.number();
      number(own).forEach(number -> forms.add(name + " " + number));
    }
    return List.copyOf(forms);
  }
}
