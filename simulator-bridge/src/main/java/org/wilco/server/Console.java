package org.wilco.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.audio.Endpointer;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Exchange;
import org.wilco.bridge.HandsFree;
import org.wilco.bridge.Transmission;
import org.wilco.io.InputException;

/** One WebSocket's position: takes its messages, and answers with words, results and errors. */
final class Console implements Channel.Client {
  private static final int LOWEST_RATE = 8000;
  private static final int HIGHEST_RATE = 192_000;

  private static final int MAX_REASON_CHARACTERS = 200;

  /** The words so far are looked at no more often than this. */
  private static final long PARTIAL_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

  private final Channel channel;
  private final Bridge bridge;
  private final Classroom classroom;
  private final KeyRelay key;
  private final Desk desk;
  private final Trainee trainee;
  private Intake intake = Intake.NONE;
  private long partialAt = System.nanoTime() - PARTIAL_NANOS;

  /** When the message in hand arrived, in {@link System#nanoTime}. */
  private long arrived;

  /** When the key went down, for a keyed transmission that is under way. */
  private OptionalLong keyedAt = OptionalLong.empty();

  private volatile boolean closed;

  Console(
      Channel channel,
      Desk.Visitor visitor,
      Classroom classroom,
      ProfileStore store,
      KeyRelay key) {
    this.channel = channel;
    this.classroom = classroom;
    this.key = key;
    bridge = classroom.bridge;
    trainee = new Trainee(store, channel);
    desk = classroom.enter(channel, visitor);
  }

  @Override
  public void text(String text) {
    handle(
        () -> {
          JsonNode message = Json.read(text);
          switch (message.path("type").asText()) {
            case "start" -> start(message);
            case "end" -> end();
            case "cancel" -> drop(message.path("reason").asText("it was cancelled"));
            case "text" ->
                report(
                    desk.position.relay(bridge.recognizer().parse(message.path("text").asText(""))),
                    null,
                    false);
            case "profile" -> {
              trainee.choose(message.path("name").asText(""));
              classroom.rename(desk, trainee.name());
            }
            case "reset" -> trainee.reset();
            case "enrolling" ->
                classroom.exercise.setEnrolling(desk, message.path("on").asBoolean());
            case "key" -> key.claim(desk);
            default ->
                throw new InputException(
                    "\"type\" is start, end, cancel, text, profile, reset, enrolling or key");
          }
        });
  }

  @Override
  public void binary(ByteBuffer bytes) {
    handle(
        () -> {
          intake.accept(bytes);
          if (arrived - partialAt >= PARTIAL_NANOS) {
            partialAt = arrived;
            showPartial(intake.partial());
          }
        });
  }

  @Override
  public void closed() {
    closed = true;
    classroom.trainees.leave(channel);
    synchronized (this) {
      drop("the console was closed");
      key.leave(desk);
      classroom.leave(desk);
      trainee.leave();
    }
  }

  /** Bad input drops the transmission under way, and the socket stays open for the next. */
  private synchronized void handle(Runnable action) {
    arrived = System.nanoTime();
    try {
      if (!closed) {
        action.run();
      }
    } catch (InputException e) {
      String reason = String.valueOf(e.getMessage());
      drop(reason);
      channel.send(Json.message("error", Map.of("reason", reason, "dropped", true)));
    }
  }

  private void start(JsonNode message) {
    drop("another transmission began");
    int rate = sampleRate(message);
    boolean echo = message.path("wav").asBoolean();
    if (message.has("known")) {
      String known = message.path("known").asText("");
      boolean isCorrection = message.path("correction").asBoolean();
      intake =
          new Intake.Whole(
              rate, audio -> trainee.teach(audio, known, isCorrection, bridge.recognizer()));
    } else if (rate == Intake.FILE) {
      long began = arrived;
      intake = new Intake.Whole(rate, audio -> relayFile(audio, began, echo));
    } else {
      intake = live(rate, message.path("handsFree"), echo);
      desk.talking = intake instanceof Intake.Keyed;
      keyedAt = desk.talking ? OptionalLong.of(arrived) : OptionalLong.empty();
    }
  }

  private static int sampleRate(JsonNode message) {
    int rate = message.path("sampleRate").asInt(Intake.FILE);
    if (message.has("sampleRate") && (rate < LOWEST_RATE || rate > HIGHEST_RATE)) {
      throw new InputException("\"sampleRate\" is from " + LOWEST_RATE + " to " + HIGHEST_RATE);
    }
    return rate;
  }

  private void relayFile(Audio audio, long began, boolean echo) {
    Upload.requireFresh(began);
    long deadline = began + Upload.MAX_ARRIVAL.toNanos();
    Exchange exchange = desk.position.relay(audio, trainee.speaker(), deadline);
    answer(exchange, audio.resampled(bridge.recognizer().recognizer().sampleRate()), echo);
  }

  private Intake live(int rate, JsonNode handsFree, boolean echo) {
    Supplier<Transmission> begin =
        () -> new Transmission(bridge.recognizer(), trainee.speaker(), rate);
    Consumer<Transmission> end = ended -> answer(desk.position.relay(ended), ended.audio(), echo);
    return handsFree.isObject() || handsFree.asBoolean()
        ? new Intake.Open(
            new HandsFree(rate, thresholds(handsFree), begin, (ended, at) -> end.accept(ended)))
        : new Intake.Keyed(begin.get(), end);
  }

  private static Endpointer.Settings thresholds(JsonNode given) {
    Endpointer.Settings usual = Endpointer.Settings.DEFAULT;
    return new Endpointer.Settings(
        given.path("startThreshold").asDouble(usual.startDb()),
        given.path("silenceThreshold").asDouble(usual.stopDb()),
        given.path("pause").asDouble(usual.silenceSeconds()),
        usual.maxSeconds());
  }

  private void end() {
    intake.end();
    abandon();
  }

  /** Abandons what is under way, and records it if it was keyed. */
  private void drop(String reason) {
    keyedAt.ifPresent(
        began ->
            classroom.logbook.dropped(
                desk.author(),
                Math.min(
                    Math.round((System.nanoTime() - began) / 1e8) / 10.0, Transmission.MAX_SECONDS),
                reason.substring(0, Math.min(reason.length(), MAX_REASON_CHARACTERS))));
    abandon();
  }

  private void abandon() {
    intake.close();
    intake = Intake.NONE;
    fallSilent();
  }

  private void fallSilent() {
    keyedAt = OptionalLong.empty();
    desk.talking = false;
    desk.words = "";
  }

  private void showPartial(String words) {
    if (!words.isEmpty() && !words.equals(desk.words)) {
      desk.talking = true;
      desk.words = words;
      channel.offer(Json.message("partial", Map.of("text", words)));
    }
  }

  private void answer(Exchange spoken, Audio audio, boolean echo) {
    report(spoken, audio, echo);
    fallSilent();
    trainee.answered();
  }

  private void report(Exchange exchange, @Nullable Audio audio, boolean echo) {
    Map<String, Object> fields = classroom.answer(exchange, desk.author(), audio);
    fields.put("milliseconds", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - arrived));
    if (audio != null && echo) {
      fields.put("wav", Base64.getEncoder().encodeToString(audio.toWav()));
    }
    channel.send(Json.message("result", fields));
  }
}
