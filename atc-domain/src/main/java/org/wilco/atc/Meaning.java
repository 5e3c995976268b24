package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Radio.Contact;

/**
 * What a sentence means, and which of its words say what.
 *
 * @param refusal why it gives no clearance; then it has no parts
 * @param nonstandard the phrases that the grammar marks as not standard
 */
record Meaning(List<Part> parts, @Nullable String refusal, List<Wording> nonstandard) {
  /** What one aircraft is told. */
  record Part(@Nullable Said<Callsign> callsign, List<Said<Command>> commands) {
    Clearance clearance() {
      return new Clearance(
          callsign == null ? null : callsign.value(), commands.stream().map(Said::value).toList());
    }

    private Clearance actions() {
      List<Command> actions = new ArrayList<>();
      for (Said<Command> said : commands) {
        if (!said.value().isAdvisory()) {
          actions.add(essence(said.value()));
        }
      }
      return new Clearance(callsign == null ? null : callsign.value(), actions);
    }
  }

  /** A callsign or a command, and its words. */
  record Said<T>(T value, Span span) {}

  static Meaning refused(String reason) {
    return new Meaning(List.of(), reason, List.of());
  }

  boolean addresses(Callsign callsign) {
    return parts.stream().anyMatch(part -> callsign.equals(part.clearance().callsign()));
  }

  boolean hasCallsign() {
    return parts.stream().anyMatch(part -> part.callsign() != null);
  }

  /** Whether a word comes before the callsign with which the transmission begins. */
  boolean isBeforeAll(int word) {
    Said<Callsign> first = parts.isEmpty() ? null : parts.get(0).callsign();
    return first != null
        && word < first.span().from()
        && commands().allMatch(said -> said.span().from() >= first.span().from());
  }

  boolean isInHandoff(int word) {
    return commands().anyMatch(said -> said.value() instanceof Contact && said.span().holds(word));
  }

  Stream<Said<Command>> commands() {
    return parts.stream().flatMap(part -> part.commands().stream());
  }

  boolean gives(Command command) {
    Command wanted = essence(command);
    return commands().anyMatch(said -> essence(said.value()).equals(wanted));
  }

  /** Whether the two would have the same aircraft do the same things. */
  boolean actsLike(Meaning other) {
    if (parts.size() != other.parts.size() || !Objects.equals(refusal, other.refusal)) {
      return false;
    }
    for (int i = 0; i < parts.size(); i++) {
      if (!parts.get(i).actions().equals(other.parts.get(i).actions())) {
        return false;
      }
    }
    return true;
  }

  /** Where a frequency is given, the station's name changes nothing. */
  private static Command essence(Command command) {
    return command instanceof Contact contact && contact.megahertz() != null
        ? new Contact(contact.megahertz(), null)
        : command;
  }

  List<Clearance> clearances() {
    return parts.stream().map(Part::clearance).toList();
  }
}
