package org.wilco.lexicon.internal;

import java.util.ArrayList;
import java.util.List;

/** The words in which a run of digits is read. */
public final class NumberWords {
  private static final List<String> SMALL =
      words(
          "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen"
              + " fifteen sixteen seventeen eighteen nineteen");
  private static final List<String> TENS =
      words("zero ten twenty thirty forty fifty sixty seventy eighty ninety");
  private static final List<String> IRREGULAR = words("one two three five eight nine twelve");
  private static final List<String> IRREGULAR_ORDINALS =
      words("first second third fifth eighth ninth twelfth");
  private static final int MOST_DIGITS = 6;

  private NumberWords() {}

  /**
   * As a quantity; and from three digits on also digit by digit, and in groups ("seven fifty"). A
   * long number that is not round is a code, and is only read digit by digit.
   */
  public static List<List<String>> readings(String digits) {
    List<List<String>> readings = new ArrayList<>();
    int length = digits.length();
    if (isQuantity(digits) && (length <= 4 || digits.endsWith("00"))) {
      readings.add(quantity(Integer.parseInt(digits)));
    }
    if (length > 2 || readings.isEmpty()) {
      readings.add(digits.chars().mapToObj(digit -> SMALL.get(digit - '0')).toList());
    }
    if ((length == 3 || length == 4) && isQuantity(digits) && digits.charAt(length - 2) != '0') {
      List<String> groups = quantity(Integer.parseInt(digits) / 100);
      groups.addAll(quantity(Integer.parseInt(digits) % 100));
      readings.add(groups);
    }
    return readings;
  }

  /** A number under a million, as a quantity: "forty one". */
  public static String cardinal(int number) {
    return String.join(" ", quantity(number));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static boolean isQuantity(String digits) {
    return digits.length() == 1 || (digits.length() <= MOST_DIGITS && digits.charAt(0) != '0');
  }

  public static List<String> ordinal(String digits) {
    List<String> words = quantity(Integer.parseInt(digits));
    String last = words.remove(words.size() - 1);
    if (IRREGULAR.contains(last)) {
      words.add(IRREGULAR_ORDINALS.get(IRREGULAR.indexOf(last)));
    } else {
      words.add(last.endsWith("y") ? last.substring(0, last.length() - 1) + "ieth" : last + "th");
    }
    return words;
  }

  private static List<String> quantity(int number) {
    List<String> words = new ArrayList<>();
    int unit = number >= 1000 ? 1000 : number >= 100 ? 100 : number >= 20 ? 10 : 1;
    if (number >= 100) {
      words.addAll(quantity(number / unit));
      words.add(unit == 100 ? "hundred" : "thousand");
    } else {
      words.add((number >= 20 ? TENS : SMALL).get(number / unit));
    }
    if (number % unit != 0) {
      words.addAll(quantity(number % unit));
    }
    return words;
  }
}
