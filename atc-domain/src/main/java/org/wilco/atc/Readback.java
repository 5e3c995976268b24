package org.wilco.atc;

import java.util.StringJoiner;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Quantity.Fix;

/** What a pilot answers, in words fit to show or to speak. */
public final class Readback {
  private Readback() {}

  /** "left heading three two five, descend flight level two four zero, delta four one three". */
  public static String of(Clearance clearance, Airspace airspace) {
    StringJoiner parts = new StringJoiner(", ").setEmptyValue("roger");
    for (Command command : clearance.commands()) {
      String phrase = of(command, airspace);
      if (!phrase.equals("roger")) {
        parts.add(phrase);
      }
    }
    Callsign callsign = clearance.callsign();
    return callsign == null ? parts.toString() : parts + ", " + airspace.spoken(callsign);
  }

  /** One command, without the callsign. */
  public static String of(Command command, Airspace airspace) {
    StringJoiner words = new StringJoiner(" ");
    for (String word : command.phrase().split(" ", -1)) {
      words.add(Fix.isValid(word) ? airspace.spoken(new Fix(word)) : word);
    }
    return words.toString();
  }
}
