package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Value;

/** Puts a correction that is only a value or a side into the phrase that it corrects. */
final class Amendment {
  private Amendment() {}

  static TaggedPhrase of(TaggedPhrase old, TaggedPhrase correction) {
    if (correction.values().isEmpty()) {
      return old.with(old.values(), correction.qualifiers(), correction.span());
    }
    Value amended = amended(old, correction.value());
    List<Value> values = new ArrayList<>(old.values());
    if (values.stream().filter(earlier -> isSameKind(earlier, amended)).distinct().count() > 1) {
      throw Refusal.unclearCorrection();
    }
    values.removeIf(earlier -> earlier.text().isEmpty() || isSameKind(earlier, amended));
    values.add(amended);
    return old.with(values, old.qualifiers(), correction.span());
  }

  /** Whether a phrase has a value or a side of the kind that a correction gives. */
  static boolean fits(TaggedPhrase earlier, TaggedPhrase correction) {
    if (correction.values().isEmpty()) {
      return earlier.hasSide();
    }
    return (earlier.kind() == Kind.UNFINISHED && !earlier.name().isEmpty())
        || earlier.values().stream().anyMatch(value -> isSameKind(value, correction.value()))
        || (earlier.value().unit().equals("ft/min") && correction.value().unit().equals("ft"));
  }

  private static boolean isSameKind(Value one, Value other) {
    return one.unit().equals(other.unit()) || (one.isLevel() && other.isLevel());
  }

  /** Bare digits take the unit of what they replace, and must be the whole of the new value. */
  private static Value amended(TaggedPhrase old, Value value) {
    Value before = old.value();
    if (!value.unit().isEmpty()) {
      boolean isRate = before.unit().equals("ft/min") && value.unit().equals("ft");
      return isRate ? new Value(before.unit(), value.text()) : value;
    }
    if (old.kind() == Kind.CALLSIGN) {
      return new Value("", before.text().replaceFirst("[0-9].*", "") + value.text());
    }
    boolean whole =
        switch (before.unit()) {
          case "FL", "kt", "number" -> value.text().length() == 3;
          case "deg" -> value.text().length() == (old.name().equals("TURN_BY") ? 2 : 3);
          case "code", "MHz", "pressure" -> true;
          default -> false;
        };
    if (!whole) {
      throw Refusal.unclearCorrection();
    }
    return new Value(before.unit(), value.text());
  }
}
