package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.RangeChecks.within;
import static org.wilco.atc.command.Spoken.join;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Commands that set the radio, the transponder or the altimeter. */
public sealed interface Radio extends Command {
  /** Change to a frequency, to a station's known frequency, or both. */
  record Contact(@Nullable Double megahertz, @Nullable String station) implements Radio {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} '.-]{0,63}");

    public Contact {
      require(megahertz != null || station != null, "a contact needs a frequency or a station");
      require(station == null || NAME.matcher(station).matches(), "not a station: " + station);
      if (megahertz != null) {
        within("frequency", megahertz, 118, 136.995);
      }
    }

    @Override
    public Map<String, Object> fields() {
      CommandFields fields = CommandFields.of("CONTACT").with("value", megahertz);
      return fields.with("unit", megahertz == null ? null : "MHz").with("station", station).map();
    }

    @Override
    public String phrase() {
      return join(
          "contact",
          station == null ? null : station.toLowerCase(Locale.ROOT),
          megahertz == null ? null : channel(megahertz));
    }
  }

  /** The frequency to call after take-off. It is no hand-off. */
  record DepartureFrequency(double megahertz) implements Radio {
    public DepartureFrequency {
      within("frequency", megahertz, 118, 136.995);
    }

    @Override
    public Map<String, Object> fields() {
      CommandFields fields = CommandFields.of("DEPARTURE_FREQUENCY");
      return fields.with("value", megahertz).with("unit", "MHz").map();
    }

    @Override
    public String phrase() {
      return join("departure frequency", channel(megahertz));
    }

    @Override
    public boolean isAdvisory() {
      return true;
    }
  }

  /** Set a transponder code. */
  record Squawk(String code) implements Radio {
    private static final Pattern CODE = Pattern.compile("[0-7]{4}");

    public Squawk {
      require(CODE.matcher(code).matches(), "squawk " + code + " is not four digits from 0 to 7");
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("SQUAWK").with("value", code).map();
    }

    @Override
    public String phrase() {
      return "squawk " + Spoken.spell(code);
    }
  }

  /** Set the altimeter, in inches of mercury or in hectopascals. */
  record Altimeter(double pressure, boolean isInches) implements Radio {
    public Altimeter {
      within("altimeter", pressure, isInches ? 27 : 900, isInches ? 32 : 1090);
    }

    @Override
    public Map<String, Object> fields() {
      CommandFields fields =
          CommandFields.of("ALTIMETER").with("value", RangeChecks.plain(pressure));
      return fields.with("unit", isInches ? "inHg" : "hPa").map();
    }

    @Override
    public String phrase() {
      int setting = (int) Math.round(isInches ? 100 * pressure : pressure);
      return join(isInches ? "altimeter" : "q n h", Spoken.digits(setting, 1));
    }
  }

  /** An 8.33 kHz channel has all its six digits, even if the last is a zero. */
  private static String channel(double megahertz) {
    boolean isNarrow = Math.round(1000 * megahertz) % 25 != 0;
    return Spoken.spell(
        isNarrow ? String.format(Locale.ROOT, "%.3f", megahertz) : Double.toString(megahertz));
  }
}
