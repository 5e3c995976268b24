package org.wilco.lexicon;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Learns by expectation maximization which phones each letter of a word stands for: none, one or
 * two. A letter with its phones is a graphone, coded as {@code (letter * SIZE + first) * SIZE +
 * second}, where phones count from 1 and 0 is no phone.
 */
final class LetterAligner {
  static final String LETTERS = "abcdefghijklmnopqrstuvwxyz'";
  static final int SIZE = PhoneSet.CMU_PHONES.size() + 1;
  static final int CODES = LETTERS.length() * SIZE * SIZE;

  private static final int ROUNDS = 6;

  /** Each round learns from one word in this many, which is plenty. */
  private static final int STRIDE = 6;

  private static final int LONGEST = 40;

  /** A word and one of its pronunciations, as indices. */
  static final class Example {
    final int[] letters;
    final int[] phones;

    Example(String word, List<String> pronunciation) {
      letters = new int[word.length()];
      phones = new int[pronunciation.size()];
      Arrays.setAll(letters, i -> LETTERS.indexOf(word.charAt(i)));
      Arrays.setAll(
          phones, i -> 1 + Collections.binarySearch(PhoneSet.CMU_PHONES, pronunciation.get(i)));
    }

    boolean isUsable() {
      boolean usable = letters.length < LONGEST && phones.length <= 2 * letters.length;
      for (int letter : letters) {
        usable &= letter >= 0;
      }
      return usable;
    }

    /** The graphone in which a letter takes {@code count} phones from {@code phone} on. */
    int graphone(int letter, int phone, int count) {
      int first = count > 0 ? phones[phone] : 0;
      return (letters[letter] * SIZE + first) * SIZE + (count > 1 ? phones[phone + 1] : 0);
    }
  }

  private double[] probability = new double[CODES];

  /** By letters and phones taken: the probability of getting there, and of going on to the end. */
  private final double[][] forward = new double[LONGEST][2 * LONGEST];

  private final double[][] backward = new double[LONGEST][2 * LONGEST];

  LetterAligner(List<Example> examples) {
    Arrays.setAll(probability, code -> code % SIZE == 0 ? 0.1 : 0.01);
    for (int round = 0; round < ROUNDS; round++) {
      double[] counts = new double[CODES];
      for (int i = round; i < examples.size(); i += STRIDE) {
        count(examples.get(i), counts);
      }
      double total = Arrays.stream(counts).sum();
      Arrays.setAll(counts, code -> (counts[code] + 1e-4) / total);
      probability = counts;
    }
  }

  private void count(Example word, double[] counts) {
    int letters = word.letters.length;
    int phones = word.phones.length;
    fillBackward(word, false);
    for (int i = 0; i <= letters; i++) {
      Arrays.fill(forward[i], 0, phones + 1, 0);
    }
    forward[0][0] = 1 / backward[0][0];
    for (int i = 0; i < letters; i++) {
      for (int j = 0; j <= phones; j++) {
        for (int taken = 0; taken <= 2 && j + taken <= phones; taken++) {
          int code = word.graphone(i, j, taken);
          double way = forward[i][j] * probability[code];
          forward[i + 1][j + taken] += way;
          counts[code] += way * backward[i + 1][j + taken];
        }
      }
    }
  }

  private void fillBackward(Example word, boolean bestOnly) {
    int phones = word.phones.length;
    Arrays.fill(backward[word.letters.length], 0, phones, 0);
    backward[word.letters.length][phones] = 1;
    for (int i = word.letters.length - 1; i >= 0; i--) {
      for (int j = 0; j <= phones; j++) {
        double rest = 0;
        for (int taken = 0; taken <= 2 && j + taken <= phones; taken++) {
          double way = onward(word, i, j, taken);
          rest = bestOnly ? Math.max(rest, way) : rest + way;
        }
        backward[i][j] = rest;
      }
    }
  }

  private double onward(Example word, int letter, int phone, int taken) {
    return probability[word.graphone(letter, phone, taken)] * backward[letter + 1][phone + taken];
  }

  /** The likeliest graphone of each letter. Of two equal letters, the first gets the phone. */
  int[] align(Example word) {
    fillBackward(word, true);
    int[] graphones = new int[word.letters.length];
    int phone = 0;
    for (int letter = 0; letter < graphones.length; letter++) {
      int taken = Math.min(2, word.phones.length - phone);
      while (onward(word, letter, phone, taken) < backward[letter][phone] * (1 - 1e-9)) {
        taken--;
      }
      graphones[letter] = word.graphone(letter, phone, taken);
      phone += taken;
    }
    return graphones;
  }
}
