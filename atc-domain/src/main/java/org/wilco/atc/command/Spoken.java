package org.wilco.atc.command;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Digits and letters as they are said on the radio. */
public final class Spoken {
  private static final List<String> DIGITS =
      List.of("zero one two three four five six seven eight niner".split(" "));
  private static final List<String> LETTERS =
      List.of(
          ("alpha bravo charlie delta echo foxtrot golf hotel india juliett kilo lima mike november"
                  + " oscar papa quebec romeo sierra tango uniform victor whiskey xray yankee zulu")
              .split(" "));

  private Spoken() {}

  /** Spells digits, capitals and decimal points one by one: "12C" is "one two charlie". */
  public static String spell(String code) {
    StringJoiner words = new StringJoiner(" ");
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      if (c >= '0' && c <= '9') {
        words.add(DIGITS.get(c - '0'));
      } else if (c >= 'A' && c <= 'Z') {
        words.add(LETTERS.get(c - 'A'));
      } else if (c == '.') {
        words.add("point");
      }
    }
    return words.toString();
  }

  /** A name of four or more letters is a word, as "inner" is. Any other is spelt. */
  static String designator(String name) {
    return name.matches("[A-Z]{4,}") ? name.toLowerCase(Locale.ROOT) : spell(name);
  }

  static String digits(int number, int width) {
    String digits = Integer.toString(number);
    return spell("0".repeat(Math.max(0, width - digits.length())) + digits);
  }

  /** 11500 is "one one thousand five hundred". */
  static String thousands(int number) {
    if (number % 100 != 0 || number == 0) {
      return digits(number, 1);
    }
    int hundreds = number % 1000 / 100;
    return join(
        number < 1000 ? null : digits(number / 1000, 1) + " thousand",
        hundreds == 0 ? null : digits(hundreds, 1) + " hundred");
  }

  /** Joins words, quantities and constants ({@code OR_LESS} is "or less"), skipping nulls. */
  static String join(@Nullable Object... parts) {
    StringJoiner words = new StringJoiner(" ");
    for (Object part : parts) {
      if (part instanceof Quantity quantity) {
        words.add(quantity.phrase());
      } else if (part instanceof Enum<?> constant) {
        words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
      } else if (part != null) {
        words.add(part.toString());
      }
    }
    return words.toString();
  }
}
