package org.wilco.grammar.internal.readers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * How the syntax errors of one notation are worded.
 *
 * @param openers the signs after which a term must come
 * @param term what a term may be
 * @param operators what may follow a term
 * @param heading what is expected after the given tokens, if they have not yet begun a rule's body
 * @param strays the message for each character that begins no token, where the notation has its own
 */
record SyntaxWording(
    String openers,
    String term,
    String operators,
    Function<List<String>, Optional<String>> heading,
    Map<String, String> strays) {

  String stray(String character) {
    return strays.getOrDefault(
        character,
        switch (character) {
          case "\"" -> "this quotation is never closed";
          case "{" -> "this tag is never closed";
          case "<" -> "expected a rule's name, with no spaces, between \"<\" and \">\"";
          case "/" -> "expected a weight such as /2.5/, or a comment that is closed";
          default ->
              Character.isISOControl(character.charAt(0))
                  ? String.format("unexpected character U+%04X", character.codePointAt(0))
                  : "unexpected \"" + character + "\"";
        });
  }
}
