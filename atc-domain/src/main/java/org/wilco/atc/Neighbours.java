package org.wilco.atc;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.TaggedPhrase.Kind;

/** The nearest phrases on either side of one; null at an end of the transmission. */
record Neighbours(@Nullable TaggedPhrase before, @Nullable TaggedPhrase after) {
  /** Looks past hesitations, greetings and "and". */
  static Neighbours heard(List<TaggedPhrase> phrases, int at) {
    return of(phrases, at, phrase -> phrase.kind() == Kind.SKIP || phrase.kind() == Kind.AND);
  }

  /** Looks past all that says nothing in itself. */
  static Neighbours meaningful(List<TaggedPhrase> phrases, int at) {
    return of(phrases, at, TaggedPhrase::isFiller);
  }

  static Neighbours of(List<TaggedPhrase> phrases, int at, Predicate<TaggedPhrase> passed) {
    int before = at - 1;
    while (before >= 0 && passed.test(phrases.get(before))) {
      before--;
    }
    int after = at + 1;
    while (after < phrases.size() && passed.test(phrases.get(after))) {
      after++;
    }
    return new Neighbours(
        before < 0 ? null : phrases.get(before),
        after == phrases.size() ? null : phrases.get(after));
  }

  boolean follows(Predicate<TaggedPhrase> test) {
    return before != null && test.test(before);
  }

  boolean precedes(Predicate<TaggedPhrase> test) {
    return after != null && test.test(after);
  }

  boolean touches(Predicate<TaggedPhrase> test) {
    return follows(test) || precedes(test);
  }
}
