package org.wilco.io.internal;

import java.nio.charset.Charset;

/** The single-byte encodings in which programs still save Latin script, the commonest first. */
enum CodePage {
  WESTERN("Windows-1252", "windows-1252"),
  MACINTOSH("Mac OS Roman", "x-MacRoman"),
  DOS("DOS code page 850", "IBM850"),
  CENTRAL_EUROPEAN("Windows-1250", "windows-1250");

  private static final String COMMON_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüß";
  private static final String INSIDE_WORDS = "’´–—\u00a0\u00ad";
  private static final String BESIDE_WORDS = "‘“”„«»…°®™²³µ¿¡";
  private static final String APART_FROM_WORDS = "€£¥§©±×÷·•¼½¾";

  private final String title;
  private final String charset;

  CodePage(String title, String charset) {
    this.title = title;
    this.charset = charset;
  }

  /** The one in which {@code sample} looks most like writing. */
  static CodePage likeliest(byte[] sample) {
    CodePage likeliest = WESTERN;
    long best = Long.MIN_VALUE;
    for (CodePage page : values()) {
      // A trimmed Java runtime lacks some.
      if (Charset.isSupported(page.charset)) {
        long score = score(" " + new String(sample, page.charset()) + " ");
        if (score > best) {
          best = score;
          likeliest = page;
        }
      }
    }
    return likeliest;
  }

  Charset charset() {
    return Charset.forName(charset);
  }

  private static long score(String text) {
    long score = 0;
    for (int i = 1; i < text.length() - 1; i++) {
      if (text.charAt(i) >= 0x80) {
        score += score(text.charAt(i - 1), text.charAt(i), text.charAt(i + 1));
      }
    }
    return score;
  }

  /** From -2, for what nobody writes between these neighbours, to 2. */
  private static int score(char before, char c, char after) {
    int letters = (Character.isLetter(before) ? 1 : 0) + (Character.isLetter(after) ? 1 : 0);
    if (INSIDE_WORDS.indexOf(c) >= 0) {
      return 2;
    } else if (BESIDE_WORDS.indexOf(c) >= 0) {
      return letters < 2 ? 2 : -2;
    } else if (APART_FROM_WORDS.indexOf(c) >= 0) {
      return letters == 0 ? 2 : -2;
    } else if (!Character.isLetter(c) || c > 'ž' || breaksCase(before, c, after)) {
      return -2;
    }
    return COMMON_LETTERS.indexOf(Character.toLowerCase(c)) >= 0 ? 2 : 1;
  }

  private static boolean breaksCase(char before, char letter, char after) {
    return Character.isUpperCase(letter)
        ? Character.isLowerCase(before)
            || (Character.isLetter(before) && Character.isLowerCase(after))
        : Character.isUpperCase(after) && letter != 'ß';
  }

  @Override
  public String toString() {
    return title;
  }
}
