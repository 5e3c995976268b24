package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wilco.lexicon.internal.PlainText;
import org.wilco.network.PhoneNetwork;

/**
 * Finds the typed names that the grammar must take as unknown words, although it knows those words
 * from elsewhere: the place in "long island approach", and the airline in "follow the delta
 * airbus". Speech needs none of this, as any sound can be unknown speech.
 */
final class TypedNames {
  private static final Set<String> AFTER_PLACE =
      Set.of(
          ("approach departure tower center centre control radar ground director delivery"
                  + " altimeter airport international")
              .split(" "));

  private static final Set<String> BEFORE_AIRLINE =
      Set.of("the", "a", "an", "behind", "follow", "following");

  /** The words of the phraseology that places are also named with. */
  private static final Set<String> OF_PLACES =
      Set.of("north", "east", "south", "west", "long", "new");

  private final Set<String> reserved;
  private final List<List<String>> airlines = new ArrayList<>();

  /** {@code phraseology} is the words that name no fix and no airline. */
  TypedNames(Set<String> phraseology, Airspace airspace) {
    reserved = new HashSet<>(phraseology);
    reserved.removeAll(OF_PLACES);
    for (SpokenName station : airspace.names(NameTable.STATIONS)) {
      List.of(PlainText.words(station.code()).split(" ", -1)).forEach(reserved::remove);
    }
    reserved.addAll(AFTER_PLACE);
    for (SpokenName airline : airspace.names(NameTable.AIRLINES)) {
      airline.spoken().forEach(form -> airlines.add(List.of(form.split(" ", -1))));
    }
  }

  /** The words, with each of such a name made unknown. */
  List<String> masked(List<String> words) {
    List<String> masked = new ArrayList<>(words);
    for (int at = 1; at < words.size(); at++) {
      int from = at;
      int to = at;
      if (AFTER_PLACE.contains(words.get(at))) {
        while (from > 0 && !reserved.contains(words.get(from - 1))) {
          from--;
        }
      } else if (BEFORE_AIRLINE.contains(words.get(at - 1))) {
        to += lengthOfAirline(words.subList(at, words.size()));
      }
      Collections.fill(masked.subList(from, to), PhoneNetwork.UNKNOWN_WORD);
    }
    return masked;
  }

  private int lengthOfAirline(List<String> words) {
    return airlines.stream()
        .filter(name -> name.size() <= words.size() && words.subList(0, name.size()).equals(name))
        .mapToInt(List::size)
        .max()
        .orElse(0);
  }
}
