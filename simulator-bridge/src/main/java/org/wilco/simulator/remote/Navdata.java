package org.wilco.simulator.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.io.InputException;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Earth;

/** The world's named fixes and VORs, from {@code fix.dat} and {@code nav.dat} in X-Plane's form. */
final class Navdata {
  static final Navdata NONE = new Navdata(List.of());

  private static final String PLACE = "(-?0?[0-8]?\\d\\.\\d+) +(-?[01]?\\d?\\d\\.\\d+) +";

  /** Only names of five letters: those with digits are points of procedures, and are not said. */
  private static final Pattern FIX = Pattern.compile(" *" + PLACE + "([A-Z]{5})\\b.*");

  private static final Pattern VOR =
      Pattern.compile(" *3 +" + PLACE + "(?:\\S+ +){4}([A-Z]{2,3}) .*");

  /** A VOR is kept before a fix that is this many times nearer. */
  private static final double VOR_PREFERENCE = 4;

  private final List<Entry> entries;

  private record Entry(Fix fix, Place place) {}

  private Navdata(List<Entry> entries) {
    this.entries = entries;
  }

  static Navdata read(Path folder) {
    List<Entry> entries = new ArrayList<>();
    read(folder.resolve("fix.dat"), FIX, entries);
    read(folder.resolve("nav.dat"), VOR, entries);
    if (entries.isEmpty()) {
      throw new InputException(folder + ": its fix.dat and nav.dat hold no fixes");
    }
    return new Navdata(entries);
  }

  Map<Fix, Place> nearest(Place centre, double miles, int most) {
    Map<Fix, Place> nearest = new LinkedHashMap<>();
    ToDoubleFunction<Entry> distance = entry -> Earth.miles(centre, entry.place());
    entries.stream()
        .filter(entry -> distance.applyAsDouble(entry) <= miles)
        .sorted(
            Comparator.comparingDouble(
                entry ->
                    distance.applyAsDouble(entry)
                        / (entry.fix().name().length() < 5 ? VOR_PREFERENCE : 1)))
        .limit(most)
        .forEach(entry -> nearest.putIfAbsent(entry.fix(), entry.place()));
    return nearest;
  }

  /** The files' notices are in no one encoding, and their data is ASCII. */
  private static void read(Path file, Pattern format, List<Entry> entries) {
    try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
      for (String line; (line = lines.readLine()) != null; ) {
        Matcher row = format.matcher(line);
        if (row.matches()) {
          Place place =
              new Place(Double.parseDouble(row.group(1)), Double.parseDouble(row.group(2)));
          entries.add(new Entry(new Fix(row.group(3)), place));
        }
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
