package org.wilco.atc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wilco.io.internal.Resources;

/** The ICAO designators of the airlines whose flights are often written with their IATA codes. */
final class TwoLetterCodes {
  private static final Map<String, String> DESIGNATORS = read();

  private TwoLetterCodes() {}

  static Optional<String> designator(String code) {
    return Optional.ofNullable(DESIGNATORS.get(code));
  }

  private static Map<String, String> read() {
    Map<String, String> designators = new HashMap<>();
    Resources.text(TwoLetterCodes.class, "lexicons/two-letter-codes.csv")
        .lines()
        .skip(1)
        .forEach(row -> designators.put(row.substring(0, 2), row.substring(3).strip()));
    return designators;
  }
}
