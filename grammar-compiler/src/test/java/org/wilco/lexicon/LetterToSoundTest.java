package org.wilco.lexicon;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LetterToSoundTest {
  @Test
  void mostHeldOutWordsAreGuessedExactly() {
    Predicate<String> heldOut = word -> Math.floorMod(word.hashCode(), 10) == 0;
    LetterToSound guesser =
        new LetterToSound(GraphoneModel.read(GraphoneTrainer.train(heldOut.negate()).toBytes()));
    Set<String> words = new TreeSet<>();
    CmuDict.forEach((word, phones) -> words.add(word));
    words.removeIf(word -> !heldOut.test(word) || !word.matches("[a-z']+"));
    double first = 0;
    double either = 0;
    for (String word : words) {
      List<List<String>> guesses = guesser.guess(word, 2);
      first += !guesses.isEmpty() && CmuDict.find(word).contains(guesses.get(0)) ? 1 : 0;
      either += Collections.disjoint(guesses, CmuDict.find(word)) ? 0 : 1;
    }
    System.out.printf(
        "Letter-to-sound on %d held-out words: first guess %.1f%%, either guess %.1f%%%n",
        words.size(), 100 * first / words.size(), 100 * either / words.size());
    assertTrue(first / words.size() > 0.73);
    assertTrue(either / words.size() > 0.82);
  }
}
