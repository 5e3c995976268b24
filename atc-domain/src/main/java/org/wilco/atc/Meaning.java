package org.wilco.atc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Phrase.Span;
import org.wilco.atc.command.Command;

/**
 * What a sentence means, and which of its words say what.
 *
 * @param refusal why it gives no clearance; then it has no parts
 */
record Meaning(List<Part> parts, @Nullable String refusal) {
  /** What one aircraft is told. */
  record Part(@Nullable Said<Callsign> callsign, List<Said<Command>> commands) {
    Clearance clearance() {
      return new Clearance(
          callsign == null ? null : callsign.value(), commands.stream().map(Said::value).toList());
    }
  }

  /** A callsign or a command, and its words. */
  record Said<T>(T value, Span span) {}

  static Meaning refused(String reason) {
    return new Meaning(List.of(), reason);
  }

  List<Clearance> clearances() {
    return parts.stream().map(Part::clearance).toList();
  }
}
