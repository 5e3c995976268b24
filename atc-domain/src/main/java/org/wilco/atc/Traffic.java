package org.wilco.atc;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.io.TextFile;

/**
 * Who is on frequency, and which fixes are in use.
 *
 * @param aircraft null if not known, and then any callsign is taken; if empty, none is
 * @param fixes are added to the airspace's own, and preferred
 */
public record Traffic(@Nullable List<Aircraft> aircraft, List<Fix> fixes) {
  /** No list: any callsign, and the airspace's fixes. */
  public static final Traffic UNKNOWN = new Traffic(null, List.of());

  /**
   * An aircraft on frequency, and its state as far as it is known.
   *
   * @param spoken one more way to say the whole callsign, such as a simulator's own
   * @param heading in degrees
   * @param altitude in feet
   * @param speed indicated, in knots
   */
  public record Aircraft(
      Callsign callsign,
      @Nullable String spoken,
      @Nullable Double heading,
      @Nullable Double altitude,
      @Nullable Double speed) {
    public Aircraft(Callsign callsign) {
      this(callsign, null, null, null, null);
    }
  }

  public Traffic {
    aircraft = aircraft == null ? null : List.copyOf(aircraft);
    fixes = List.copyOf(fixes);
  }

  /** Aircraft of unknown state, and fixes, by their codes. */
  public static Traffic of(Collection<String> callsigns, Collection<String> fixes) {
    return new Traffic(
        callsigns.stream().map(code -> new Aircraft(new Callsign(code))).toList(),
        fixes.stream().map(Fix::new).toList());
  }

  /** Reads {@code {"callsigns":["DAL4130"],"fixes":["DIXIE"]}}; errors call it {@code source}. */
  public static Traffic parse(String json, String source) {
    return TrafficJson.read(json, source);
  }

  public static Traffic read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** Reads a command line's argument: the JSON itself, or the name of its file. */
  public static Traffic from(String jsonOrFile) {
    boolean isJson = jsonOrFile.strip().startsWith("{") || jsonOrFile.strip().startsWith("[");
    return isJson ? parse(jsonOrFile, "traffic") : read(Path.of(jsonOrFile));
  }

  Optional<Aircraft> find(Callsign callsign) {
    return aircraft == null
        ? Optional.empty()
        : aircraft.stream().filter(one -> one.callsign().equals(callsign)).findFirst();
  }
}
