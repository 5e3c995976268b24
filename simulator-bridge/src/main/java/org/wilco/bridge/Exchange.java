package org.wilco.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.atc.Clearance;
import org.wilco.atc.Readback;
import org.wilco.atc.Result;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Answer;

/**
 * A transmission's result, and what came back.
 *
 * @param readback the pilots' words; empty if nobody was addressed
 * @param simulator its name; null if the result went to none
 * @param replies one for each command that was meant for the simulator
 */
public record Exchange(
    Result result, String readback, @Nullable String simulator, List<Reply> replies) {
  static final String BETWEEN_PILOTS = "; ";

  /** The simulator's answer to one command, as the pilot heard it. */
  public record Reply(Callsign callsign, Command command, Answer answer) {}

  /** One pilot's part of the readback; the callsign is null if it is not known who speaks. */
  public record Words(@Nullable Callsign callsign, String text) {}

  /** A command that was read back, and flown, with another value than was said. */
  public record ReadbackError(Callsign callsign, Command said, Command readBack) {}

  public Exchange {
    replies = List.copyOf(replies);
  }

  /** A result that goes to no simulator: it is read back as it stands, or gets "say again". */
  public static Exchange unsent(Result result, Airspace airspace) {
    String readback =
        result.status() == Result.Status.REJECTED
            ? "say again"
            : result.clearances().stream()
                .map(one -> Readback.of(one, airspace))
                .collect(Collectors.joining(BETWEEN_PILOTS));
    return new Exchange(result, readback, null, List.of());
  }

  /** The readback, pilot by pilot. */
  public List<Words> readbacks() {
    List<Words> parts = new ArrayList<>();
    List<Clearance> clearances = result.isAccepted() ? result.clearances() : List.of();
    for (String text : readback.isEmpty() ? new String[0] : readback.split(BETWEEN_PILOTS, -1)) {
      int index = parts.size();
      Callsign spoken = index < clearances.size() ? clearances.get(index).callsign() : null;
      parts.add(
          new Words(
              spoken == null && !replies.isEmpty() ? replies.get(0).callsign() : spoken, text));
    }
    return parts;
  }

  /**
   * The errors of {@link Bridge#plantError}. They are not in {@link #fields}, which trainees see.
   */
  public List<ReadbackError> readbackErrors() {
    List<Command> said =
        result.clearances().stream().flatMap(one -> one.commands().stream()).toList();
    List<ReadbackError> errors = new ArrayList<>();
    for (int i = 0; i < Math.min(said.size(), replies.size()); i++) {
      Reply reply = replies.get(i);
      if (reply.answer().isAccepted() && !reply.command().equals(said.get(i))) {
        errors.add(new ReadbackError(reply.callsign(), said.get(i), reply.command()));
      }
    }
    return errors;
  }

  /**
   * The result's JSON fields, with {@code readback} and {@code simulator}; the caller's to add to.
   */
  public Map<String, Object> fields() {
    Map<String, Object> fields = result.fields();
    if (!readback.isEmpty()) {
      fields.put("readback", readback);
    }
    if (simulator != null) {
      Answer.Status worst =
          replies.stream()
              .map(reply -> reply.answer().status())
              .max(Comparator.naturalOrder())
              .orElse(Answer.Status.ACCEPTED);
      Map<String, Object> outcome = new LinkedHashMap<>();
      outcome.put("name", simulator);
      outcome.put("status", name(worst));
      outcome.put("answers", replies.stream().map(Exchange::fields).toList());
      fields.put("simulator", outcome);
    }
    return fields;
  }

  /** A few lines for people. */
  public String describe() {
    StringJoiner lines = new StringJoiner("\n  ").add(result.describe());
    if (result.isAccepted() && !readback.isEmpty()) {
      lines.add("pilot: " + readback);
    }
    replies.stream()
        .map(Reply::answer)
        .filter(answer -> !answer.isAccepted())
        .distinct()
        .forEach(
            answer ->
                lines.add(name(answer.status()) + ": " + answer.text().replaceAll("\\p{Cc}", " ")));
    return lines.toString();
  }

  private static Map<String, Object> fields(Reply reply) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("callsign", reply.callsign().code());
    fields.put("type", reply.command().type());
    fields.put("status", name(reply.answer().status()));
    if (!reply.answer().text().isEmpty()) {
      fields.put("text", reply.answer().text());
    }
    return fields;
  }

  private static String name(Answer.Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }
}
