package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.TaggedPhrase.Value;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Description;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Measure.Scale;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Quantity.Stand;
import org.wilco.atc.command.Quantity.Taxiway;
import org.wilco.lexicon.internal.PlainText;
import org.wilco.network.PhoneNetwork;

/** A phrase's values and qualifiers, checked and typed as a command asks for them. */
record Arguments(TaggedPhrase phrase) {
  Arguments {
    List<Value> values = phrase.values();
    for (int i = 0; i + 1 < values.size(); i++) {
      String thousands = values.get(i).text();
      String level = values.get(i + 1).text();
      if (values.get(i).unit().equals("restated") && number(thousands) != number(level) / 1000) {
        throw new Refusal("two levels were given: " + thousands + " thousand and " + level);
      }
    }
  }

  /**
   * The quantities that are of a class and, if any are named, were spoken with one of the units.
   */
  <T extends Quantity> List<T> all(Class<T> type, String... units) {
    List<T> all = new ArrayList<>();
    for (Value value : phrase.values()) {
      Quantity quantity = quantity(value);
      if (type.isInstance(quantity)
          && (units.length == 0 || List.of(units).contains(value.unit()))) {
        all.add(type.cast(quantity));
      }
    }
    return all;
  }

  /** The last quantity of a class, if any. */
  <T extends Quantity> @Nullable T optional(Class<T> type, String... units) {
    List<T> all = all(type, units);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  <T extends Quantity> T required(Class<T> type) {
    return present(optional(type));
  }

  /** The fixes in order. A fix that is named and then spelt counts once. */
  List<Fix> route() {
    return all(Fix.class, "fix").stream().distinct().toList();
  }

  @Nullable Measure measure(String... units) {
    return all(Measure.class, units).stream().findFirst().orElse(null);
  }

  /** The characters of the first value with a unit, if any. */
  @Nullable String textOf(String unit) {
    return phrase.values().stream()
        .filter(value -> value.unit().equals(unit))
        .map(Value::text)
        .findFirst()
        .orElse(null);
  }

  /** The last qualifier that is a constant of {@code type}, if any. */
  <T extends Enum<T>> @Nullable T qualifier(Class<T> type) {
    T found = null;
    for (String qualifier : phrase.qualifiers()) {
      for (T constant : type.getEnumConstants()) {
        found = constant.name().equals(qualifier) ? constant : found;
      }
    }
    return found;
  }

  @Nullable String firstQualifier() {
    return phrase.qualifiers().isEmpty() ? null : phrase.qualifiers().get(0);
  }

  /** The characters of the last value. */
  String text() {
    return present(phrase.value().text().isEmpty() ? null : phrase.value().text());
  }

  int number() {
    return number(text());
  }

  <T> T present(@Nullable T argument) {
    if (argument == null) {
      throw new Refusal(phrase.name() + " lacks its value or its direction");
    }
    return argument;
  }

  private static int number(String digits) {
    if (digits.isEmpty() || digits.length() > 8 || !digits.chars().allMatch(Character::isDigit)) {
      throw new Refusal("\"" + digits + "\" is not a number");
    }
    return Integer.parseInt(digits);
  }

  private static @Nullable Quantity description(String words) {
    String known = PlainText.words(words.replace(PhoneNetwork.UNKNOWN_WORD, ""));
    return known.isEmpty() ? null : new Description(known);
  }

  /** Null for the units that only one command has, which reads them itself. */
  private static @Nullable Quantity quantity(Value value) {
    String text = value.text();
    return switch (value.unit()) {
      case "FL", "number" -> Level.flightLevel(number(text));
      case "ft" -> Level.altitude(number(text));
      case "kt" -> Speed.knots(number(text));
      case "mach" -> Speed.mach(number(text) / Math.pow(10, text.length()));
      case "m" -> new Measure(number(text), Scale.METRES);
      case "fix", "limit", "departure" -> new Fix(text);
      case "taxiway", "holding" -> new Taxiway(text.replaceFirst("^RWY(?=[0-9][LR]?$)", "RWY0"));
      case "stand" -> new Stand(text);
      case "words", "name" -> description(text);
      case "runway" -> new Runway(text.matches("[0-9][LRC]?") ? "0" + text : text);
      case "deg", "radial", "inbound" -> new Measure(number(text), Scale.DEGREES);
      case "NM" -> new Measure(number(text), Scale.MILES);
      case "min" -> new Measure(number(text), Scale.MINUTES);
      case "UTC" -> new Measure(number(text), Scale.TIME);
      case "o'clock" -> new Measure(number(text), Scale.CLOCK);
      case "", "ft/min", "MHz", "code", "pressure", "variant", "change", "restated" -> null;
      default -> throw new Refusal("the grammar's tag {unit=" + value.unit() + "} has no meaning");
    };
  }
}
