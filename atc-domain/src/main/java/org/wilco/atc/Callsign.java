package org.wilco.atc;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An aircraft's name: an airline's ICAO designator and a flight number ({@code DAL4130}), or a
 * registration ({@code N123AB}). It is capitals and digits, so it can inject nothing.
 */
public record Callsign(String code) {
  private static final Pattern CODE = Pattern.compile("[A-Z0-9]{2,12}");
  private static final Pattern TWO_LETTER_FLIGHT =
      Pattern.compile("([A-Z][A-Z0-9]|[0-9][A-Z])0*([0-9]{1,4}[A-Z]{0,2})");
  private static final Pattern FLIGHT = Pattern.compile("([A-Z]{3,})[0-9].*");

  public Callsign {
    if (!CODE.matcher(code).matches()) {
      throw new IllegalArgumentException(
          "a callsign is 2 to 12 letters and digits, not \"" + code + "\"");
    }
  }

  /** Reads a callsign as people write it, such as "hb-itr"; empty if it is none. */
  public static Optional<Callsign> parse(String text) {
    String code = text.strip().replace("-", "").replace(" ", "").toUpperCase(Locale.ROOT);
    return CODE.matcher(code).matches() ? Optional.of(new Callsign(code)) : Optional.empty();
  }

  /** This flight as it is called: {@code KL204} is {@code KLM204}. Any other callsign is itself. */
  Callsign onRadio() {
    Matcher flight = TWO_LETTER_FLIGHT.matcher(code);
    return flight.matches()
        ? TwoLetterCodes.designator(flight.group(1))
            .map(airline -> new Callsign(airline + flight.group(2)))
            .orElse(this)
        : this;
  }

  /** The airline's designator, or a word as in {@code NATO10}; empty for a registration. */
  String airline() {
    Matcher flight = FLIGHT.matcher(onRadio().code);
    return flight.matches() ? flight.group(1) : "";
  }

  /** What follows the airline's designator, or the whole of a registration. */
  String number() {
    return onRadio().code.substring(airline().length());
  }

  /**
   * Whether {@code heard} is two or more of the last characters, alone or after the airline or a
   * registration's first letter.
   */
  boolean shortensTo(String heard) {
    String head = airline().isEmpty() ? code.substring(0, 1) : airline();
    String tail = heard.startsWith(head) ? heard.substring(head.length()) : heard;
    return tail.length() >= 2 && onRadio().code.substring(head.length()).endsWith(tail);
  }

  @Override
  public String toString() {
    return code;
  }
}
