package org.wilco.simulator.remote;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;

/**
 * The protocol of JSON messages over one connection: traffic and answers come in, and commands go
 * out. Commands belong to their connection, so none can pass to the next.
 */
final class Conversation {
  /** A peer sends its traffic at least once a second; after this much silence it counts as down. */
  static final Duration SILENCE = Duration.ofSeconds(5);

  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final int MAX_TEXT = 300;

  private final Consumer<String> outlet;
  private final Map<Long, CompletableFuture<Answer>> awaited = new ConcurrentHashMap<>();
  private final AtomicLong ids = new AtomicLong();
  private volatile Heard heard = new Heard(TrafficMessage.DOWN, System.nanoTime(), null);
  private volatile boolean ended;

  /** The latest traffic, when it came by our clock, and when it left by the peer's if it says. */
  private record Heard(TrafficMessage traffic, long nanos, @Nullable Long peerMillis) {
    Duration age() {
      return Duration.ofNanos(System.nanoTime() - nanos);
    }
  }

  /** {@code outlet} sends one message to the peer, and must not block. */
  Conversation(Consumer<String> outlet) {
    this.outlet = outlet;
  }

  /** A conversation that is over, to stand where there is no connection. */
  static Conversation none() {
    Conversation none = new Conversation(message -> {});
    none.end();
    return none;
  }

  TrafficMessage traffic() {
    Heard latest = heard;
    return ended || latest.age().compareTo(SILENCE) > 0 ? TrafficMessage.DOWN : latest.traffic();
  }

  /** Real time stands in for a clock that the peer does not tell. */
  Duration clock() {
    Heard latest = heard;
    return requireNonNullElse(latest.traffic().clock(), Duration.ofNanos(latest.nanos()));
  }

  /** Sends a command with the given fields, and waits for its answer. */
  Answer send(Callsign callsign, Map<String, Object> fields) {
    Picture picture = traffic().picture();
    if (picture.find(callsign).isEmpty()) {
      return picture.connected() ? Answer.absent(callsign) : Answer.DOWN;
    }
    long id = ids.incrementAndGet();
    ObjectNode message =
        MAPPER
            .createObjectNode()
            .put("type", "command")
            .put("id", id)
            .put("callsign", callsign.code());
    fields.forEach(message::putPOJO);
    Heard latest = heard;
    if (latest.peerMillis() != null) {
      message.put(
          "expires", latest.peerMillis() + latest.age().plus(Simulator.PATIENCE).toMillis());
    }
    CompletableFuture<Answer> answer = new CompletableFuture<>();
    awaited.put(id, answer);
    try {
      outlet.accept(message.toString());
      return answer
          .completeOnTimeout(Answer.SILENCE, Simulator.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
          .join();
    } finally {
      awaited.remove(id);
    }
  }

  /** Takes one message from the peer. One that cannot be used is answered with the reason. */
  void receive(String text) {
    try {
      JsonNode message = MAPPER.readTree(text);
      switch (message.path("type").asText()) {
        case "traffic" -> {
          JsonNode time = message.path("time");
          heard =
              new Heard(
                  TrafficMessage.read(message),
                  System.nanoTime(),
                  time.isNumber() ? time.asLong() : null);
        }
        case "answer" -> answer(message);
        default -> complain("\"type\" is \"traffic\" or \"answer\"");
      }
    } catch (JsonProcessingException e) {
      complain("a message is one JSON object");
    } catch (IllegalArgumentException e) {
      complain(String.valueOf(e.getMessage()));
    }
  }

  void end() {
    ended = true;
    awaited.values().forEach(answer -> answer.complete(Answer.SILENCE));
  }

  private void answer(JsonNode message) {
    Answer.Status status =
        switch (message.path("status").asText()) {
          case "accepted" -> Answer.Status.ACCEPTED;
          case "unable" -> Answer.Status.UNABLE;
          default -> throw new IllegalArgumentException("\"status\" is \"accepted\" or \"unable\"");
        };
    String text = message.path("text").asText("");
    CompletableFuture<Answer> answer = awaited.get(message.path("id").asLong());
    if (answer != null) {
      answer.complete(new Answer(status, text.substring(0, Math.min(text.length(), MAX_TEXT))));
    }
  }

  private void complain(String reason) {
    outlet.accept(MAPPER.createObjectNode().put("type", "error").put("reason", reason).toString());
  }
}
