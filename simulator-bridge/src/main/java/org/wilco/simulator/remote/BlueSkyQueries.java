package org.wilco.simulator.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Earth;
import org.wilco.simulator.internal.Unable;
import org.wilco.simulator.remote.BlueSkyFrames.Echo;

/**
 * Asks BlueSky for what its traffic leaves out, and reads the text that it prints. Each method
 * throws {@link Unable} if no answer comes.
 */
record BlueSkyQueries(BlueSkyConnection connection) {
  static final int FIXES_PER_PAGE = 7;

  private static final int MAX_PAGES = 10;
  private static final Pattern TYPE = Pattern.compile("Info on \\S+ (\\w{1,8}) ");
  private static final Pattern HEADING = Pattern.compile("Hdg: (-?\\d{1,3}) +Trk: (-?\\d{1,3})");
  private static final Pattern NEXT_FIX = Pattern.compile("LNAV to (\\S+)");
  private static final Pattern CEILING = Pattern.compile("Ceiling: (\\d{1,6}) ft");
  private static final Pattern WAY =
      Pattern.compile("QDR = (\\d{1,3}\\.\\d+) deg, Dist = (\\d{1,5}\\.\\d+) nm");
  private static final Pattern LISTED_FIX =
      Pattern.compile("([* ]?)(\\S+) : ([^/]*).*", Pattern.DOTALL);

  /**
   * An aircraft's autopilot.
   *
   * @param drift its track less its heading, in degrees
   * @param nextFix null if it flies a heading
   * @param followsProfile whether VNAV is on
   */
  record Modes(
      @Nullable String type, double drift, @Nullable String nextFix, boolean followsProfile) {}

  /** A point of a route, by BlueSky's name for it, which need not be one that can be said. */
  record Waypoint(String name, boolean hasLevel) {}

  /**
   * A route.
   *
   * @param ahead from the active point on
   * @param length with the points that are passed
   */
  record Route(List<Waypoint> ahead, int length) {}

  Optional<Modes> modes(String id) {
    String text = text("POS " + id);
    Matcher heading = HEADING.matcher(text);
    if (!heading.find()) {
      return Optional.empty();
    }
    double drift =
        Compass.turn(Integer.parseInt(heading.group(1)), Integer.parseInt(heading.group(2)));
    return Optional.of(
        new Modes(first(TYPE, text), drift, first(NEXT_FIX, text), text.contains("VNAV (")));
  }

  Route route(String id) {
    List<Waypoint> ahead = new ArrayList<>();
    int length = 0;
    for (int page = 0; page < MAX_PAGES && length == page * FIXES_PER_PAGE; page++) {
      for (Echo echo : ask("LISTRTE " + id + (page == 0 ? "" : " " + page))) {
        Matcher listed = LISTED_FIX.matcher(echo.text());
        if (echo.flags() == 0 && listed.matches()) {
          if (listed.group(1).equals("*")) {
            ahead.clear();
          }
          ahead.add(new Waypoint(listed.group(2), !listed.group(3).startsWith("-")));
          length++;
        }
      }
    }
    return new Route(List.copyOf(ahead), length);
  }

  /** In feet; null under a performance model that does not tell it. */
  @Nullable Integer ceiling(String id) {
    String feet = first(CEILING, text("PERFSTATS " + id));
    return feet == null ? null : Integer.valueOf(feet);
  }

  /** Of all fixes with that name, the nearest to {@code near}. */
  Optional<Place> locate(Fix fix, Place near) {
    String line =
        String.format(
            Locale.ROOT, "DIST %.5f,%.5f,%s", near.latitude(), near.longitude(), fix.name());
    Matcher way = WAY.matcher(text(line));
    return way.find()
        ? Optional.of(
            Earth.moved(near, Double.parseDouble(way.group(1)), Double.parseDouble(way.group(2))))
        : Optional.empty();
  }

  private String text(String line) {
    return ask(line).stream().map(Echo::text).collect(Collectors.joining("\n"));
  }

  private List<Echo> ask(String line) {
    return connection.ask(line).orElseThrow(() -> new Unable(Answer.SILENCE.text()));
  }

  private static @Nullable String first(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(1) : null;
  }
}
