package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.RangeChecks.within;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a command or a condition is about: a value, with its unit if it has one. */
public sealed interface Quantity {
  /** A number or a string. */
  Object value();

  default @Nullable String unit() {
    return null;
  }

  /** The quantity in words. A fix stands as its code. */
  String phrase();

  /** A flight level or an altitude. */
  record Level(int feet, boolean isFlightLevel) implements Quantity {
    public Level {
      if (isFlightLevel) {
        within("flight level", feet / 100.0, 10, 600);
        require(feet % 500 == 0, "flight level " + feet / 100 + " is not a multiple of 5");
      } else {
        within("altitude", feet, 100, 60_000);
        require(feet % 100 == 0, "altitude " + feet + " is not a multiple of 100");
      }
    }

    public static Level flightLevel(int hundredsOfFeet) {
      within("flight level", hundredsOfFeet, 10, 600);
      return new Level(100 * hundredsOfFeet, true);
    }

    public static Level altitude(int feet) {
      return new Level(feet, false);
    }

    @Override
    public Integer value() {
      return isFlightLevel ? feet / 100 : feet;
    }

    @Override
    public String unit() {
      return isFlightLevel ? "FL" : "ft";
    }

    @Override
    public String phrase() {
      return isFlightLevel ? "flight level " + Spoken.digits(value(), 1) : Spoken.thousands(feet);
    }
  }

  /** An airspeed in knots, or a Mach number. */
  record Speed(double amount, boolean isMach) implements Quantity {
    public Speed {
      if (isMach) {
        within("Mach", amount, 0.3, 0.99);
      } else {
        within("speed", amount, 50, 500);
      }
    }

    public static Speed knots(int knots) {
      return new Speed(knots, false);
    }

    public static Speed mach(double mach) {
      return new Speed(mach, true);
    }

    @Override
    public Number value() {
      return RangeChecks.plain(amount);
    }

    @Override
    public String unit() {
      return isMach ? "mach" : "kt";
    }

    @Override
    public String phrase() {
      return isMach
          ? "mach point " + Spoken.digits((int) Math.round(100 * amount), 2)
          : Spoken.digits((int) amount, 1) + " knots";
    }
  }

  /** A named point or an airway. Its name is capitals and digits, so it can inject nothing. */
  record Fix(String name) implements Quantity {
    private static final Pattern NAME = Pattern.compile("[A-Z0-9]{1,24}");

    public Fix {
      require(isValid(name), "a fix is 1 to 24 capital letters and digits, not \"" + name + "\"");
    }

    public static boolean isValid(String name) {
      return NAME.matcher(name).matches();
    }

    @Override
    public String value() {
      return name;
    }

    @Override
    public String phrase() {
      return name;
    }
  }

  /** A runway, such as {@code 04L}. */
  record Runway(String name) implements Quantity {
    private static final Pattern NAME = Pattern.compile("(0[1-9]|[12][0-9]|3[0-6])[LRC]?");

    public Runway {
      require(NAME.matcher(name).matches(), "a runway is 01 to 36, then L, R or C, not " + name);
    }

    @Override
    public String value() {
      return name;
    }

    @Override
    public String phrase() {
      String side =
          switch (name.substring(2)) {
            case "L" -> " left";
            case "R" -> " right";
            case "C" -> " center";
            default -> "";
          };
      return "runway " + Spoken.spell(name.substring(0, 2)) + side;
    }
  }

  /**
   * A taxiway or a holding point, such as {@code B} or {@code K2}; {@code RWY24} is a runway as
   * one.
   */
  record Taxiway(String name) implements Quantity {
    private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9]{0,11}");

    public Taxiway {
      require(
          NAME.matcher(name).matches(),
          "a taxiway is a letter and up to 11 letters and digits, not \"" + name + "\"");
    }

    @Override
    public String value() {
      return name;
    }

    @Override
    public String phrase() {
      return name.matches("RWY[0-9]{2}[LRC]?")
          ? new Runway(name.substring(3)).phrase()
          : Spoken.designator(name);
    }
  }

  /** A place to park, such as {@code B22}; or {@code GATE} or {@code APRON}, if none is named. */
  record Stand(String name) implements Quantity {
    private static final Pattern NAME = Pattern.compile("[A-Z0-9]{1,12}");

    public Stand {
      require(
          NAME.matcher(name).matches(),
          "a stand is 1 to 12 letters and digits, not \"" + name + "\"");
    }

    @Override
    public String value() {
      return name;
    }

    @Override
    public String unit() {
      return "stand";
    }

    @Override
    public String phrase() {
      return (name.matches("[A-Z]{4,}") ? "the " : "stand ") + Spoken.designator(name);
    }
  }

  /** The controller's own words for an airport or another aircraft, in lower case. */
  record Description(String words) implements Quantity {
    private static final Pattern WORDS =
        Pattern.compile("[\\p{Ll}\\p{N}][\\p{Ll}\\p{N} '.-]{0,199}");

    public Description {
      require(WORDS.matcher(words).matches(), "not a description: " + words);
    }

    @Override
    public String value() {
      return words;
    }

    @Override
    public String phrase() {
      return words;
    }
  }

  /** Any other whole number with a unit. */
  record Measure(int amount, Scale scale) implements Quantity {
    /** The units of a measure, with the range and the least number of digits of each. */
    public enum Scale {
      DEGREES("deg", "degrees", 1, 360, 3),
      MILES("NM", "miles", 1, 300, 1),
      MINUTES("min", "minutes", 1, 99, 1),
      /** A time of day as hours and minutes, or the minutes alone. */
      TIME("UTC", "zulu", 0, 2359, 2),
      CLOCK("o'clock", "o'clock", 1, 12, 1),
      METRES("m", "meters", 100, 18_000, 1);

      final String unit;
      private final String word;
      private final int least;
      private final int most;
      private final int width;

      Scale(String unit, String word, int least, int most, int width) {
        this.unit = unit;
        this.word = word;
        this.least = least;
        this.most = most;
        this.width = width;
      }
    }

    public Measure {
      within(scale == Scale.DEGREES ? "heading" : scale.word, amount, scale.least, scale.most);
      require(scale != Scale.TIME || amount % 100 < 60, "there is no time " + amount);
    }

    @Override
    public Integer value() {
      return amount;
    }

    @Override
    public String unit() {
      return scale.unit;
    }

    @Override
    public String phrase() {
      return switch (scale) {
        case METRES -> Spoken.join(Spoken.thousands(amount), scale.word);
        case TIME -> Spoken.join("time", Spoken.digits(amount, amount < 60 ? scale.width : 4));
        default -> Spoken.join(Spoken.digits(amount, scale.width), scale.word);
      };
    }
  }
}
