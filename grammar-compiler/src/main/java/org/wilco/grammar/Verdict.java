package org.wilco.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Words;

/**
 * What became of one line of a sentence list.
 *
 * @param line counted from 1
 * @param mustRefuse whether the list says that the grammar must refuse the sentence
 * @param wanted the meaning that the list expects, as it is written there
 * @param nearest for a sentence that should have been accepted, the nearest one that is
 */
public record Verdict(
    int line,
    List<String> words,
    boolean mustRefuse,
    @Nullable String wanted,
    Parse parse,
    @Nullable String nearest) {
  private static final int MOST_EXPECTED_NAMED = 12;

  public String sentence() {
    return String.join(" ", words);
  }

  /** Whether the grammar did what the list asks. */
  public boolean passed() {
    if (!(parse instanceof Parse.Accepted accepted)) {
      return mustRefuse;
    }
    if (wanted == null) {
      return !mustRefuse;
    }
    boolean braced = wanted.startsWith("{");
    String meaning = braced ? written(accepted.meaning()) : String.join(" ", accepted.meaning());
    return comparable(meaning, braced).equals(comparable(wanted, braced));
  }

  private static List<String> comparable(String meaning, boolean braced) {
    return Words.split(braced ? meaning.replace("{", " { ").replace("}", " } ") : meaning);
  }

  /** The word at which the sentence is refused; null if it is accepted, or ends too soon. */
  public @Nullable String failingWord() {
    return parse instanceof Parse.Refused refused && refused.at() <= words.size()
        ? words.get(refused.at() - 1)
        : null;
  }

  /** What the grammar made of the sentence, in a line for people. */
  public String explanation() {
    if (parse instanceof Parse.Refused refused) {
      String word = failingWord();
      String where =
          word == null ? "ends too soon" : "refused at word " + refused.at() + ", \"" + word + "\"";
      return mustRefuse ? where : where + "; expected " + choices(refused);
    }
    List<String> meaning = ((Parse.Accepted) parse).meaning();
    String accepted = meaning.isEmpty() ? "accepted" : "accepted as " + written(meaning);
    if (passed()) {
      return accepted;
    }
    return accepted + (mustRefuse ? ", but must be refused" : ", but should mean " + wanted);
  }

  private static String choices(Parse.Refused refused) {
    List<String> expected = refused.expected();
    List<String> named =
        new ArrayList<>(expected.subList(0, Math.min(MOST_EXPECTED_NAMED, expected.size())));
    if (expected.size() > named.size()) {
      named.add((expected.size() - named.size()) + " more");
    }
    if (refused.couldEnd()) {
      named.add("the end");
    }
    String last = named.isEmpty() ? "nothing" : named.remove(named.size() - 1);
    return named.isEmpty() ? last : String.join(", ", named) + " or " + last;
  }

  /** Tags as a list or a grammar writes them. */
  static String written(List<String> tags) {
    return tags.isEmpty()
        ? "no tag"
        : tags.stream().map(tag -> "{" + tag + "}").collect(Collectors.joining(" "));
  }
}
