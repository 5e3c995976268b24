package org.wilco.grammar;

import java.util.List;

/** What a grammar makes of a sentence. */
public sealed interface Parse {
  /**
   * The sentence is in the grammar. Of several readings, this is the likeliest.
   *
   * @param tags the tags in the order in which they were passed
   * @param cost the negative natural logarithm of the reading's probability
   */
  record Accepted(List<Tag> tags, double cost) implements Parse {
    public Accepted {
      tags = List.copyOf(tags);
    }

    /** The texts of the tags. */
    public List<String> meaning() {
      return tags.stream().map(Tag::text).toList();
    }
  }

  /**
   * The sentence is not in the grammar.
   *
   * @param at the word that fails, counted from 1; one past the last if the sentence ends too soon
   * @param expected the words that could stand there, in alphabetical order
   * @param couldEnd whether the sentence could have ended there instead
   */
  record Refused(int at, List<String> expected, boolean couldEnd) implements Parse {
    public Refused {
      expected = List.copyOf(expected);
    }
  }

  /** A tag, and the number of words that stand before it. */
  record Tag(String text, int position) {}

  default boolean accepted() {
    return this instanceof Accepted;
  }
}
