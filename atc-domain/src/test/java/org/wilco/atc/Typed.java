package org.wilco.atc;

import java.util.StringJoiner;

/** Results of typed words, in a short form that a test can state. */
final class Typed {
  static final AtcRecognizer NEW_YORK = AtcRecognizer.builder().build();

  private Typed() {}

  /** "DAL12 HEADING 270 deg LEFT, SQUAWK 1234 / UAL5 IDENT", or "rejected: " and the reason. */
  static String brief(Result result) {
    if (!result.isAccepted()) {
      return "rejected: " + result.reason();
    }
    StringJoiner parts = new StringJoiner(" / ");
    for (Clearance clearance : result.clearances()) {
      StringJoiner commands = new StringJoiner(", ");
      clearance.commands().forEach(command -> commands.add(ResultFormat.brief(command.fields())));
      parts.add(
          ((clearance.callsign() == null ? "" : clearance.callsign()) + " " + commands).strip());
    }
    return parts.toString();
  }
}
