package org.wilco.bridge;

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
  /** The simulator's answer to one command. */
  public record Reply(Callsign callsign, Command command, Answer answer) {}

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
                .collect(Collectors.joining("; "));
    return new Exchange(result, readback, null, List.of());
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
