package org.wilco.atc;

import java.util.List;
import org.wilco.lexicon.Lexicon;

/**
 * Mends one slip of the hand in a typed keyword. Digits, letters, sides and names are never mended,
 * nor is what is an English word as it stands.
 */
final class Typos {
  private static final List<String> KEYWORDS =
      List.of(
          ("altimeter altitude approach approved circuit clearance cleared climb contact continue"
                  + " degrees departure descend direct established expect flight frequency ground heading"
                  + " holding information initially intercept knots level localizer maintain"
                  + " morning passing possible present proceed radar reduce report request restrictions"
                  + " runway sequence shortcut speed squawk traffic unable until vacate vectoring")
              .split(" "));

  private Typos() {}

  /** The keyword that a word was meant for, or else the word itself. */
  static String mended(String word) {
    List<String> near = KEYWORDS.stream().filter(keyword -> isSlipFor(word, keyword)).toList();
    return near.size() == 1 && Lexicon.standard().lookUp(word).origin() != Lexicon.Origin.DICTIONARY
        ? near.get(0)
        : word;
  }

  /** Two letters swapped; or one added, dropped or changed, but not the first. */
  private static boolean isSlipFor(String word, String keyword) {
    int same = 0;
    while (same < Math.min(word.length(), keyword.length())
        && word.charAt(same) == keyword.charAt(same)) {
      same++;
    }
    String typed = word.substring(same);
    String meant = keyword.substring(same);
    boolean isSwap =
        meant.length() > 1
            && typed.equals("" + meant.charAt(1) + meant.charAt(0) + meant.substring(2));
    return isSwap
        || (same > 0
            && (rest(typed).equals(meant)
                || typed.equals(rest(meant))
                || rest(typed).equals(rest(meant))));
  }

  private static String rest(String letters) {
    return letters.substring(Math.min(1, letters.length()));
  }
}
