package org.wilco.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.audio.Endpointer;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Exchange;
import org.wilco.bridge.HandsFree;
import org.wilco.bridge.Position;
import org.wilco.bridge.Transmission;
import org.wilco.io.InputException;

/** One WebSocket's position: takes its messages, and answers with words, results and errors. */
final class Console implements Channel.Client {
  private static final int LOWEST_RATE = 8000;
  private static final int HIGHEST_RATE = 192_000;

  /** The words so far are looked at no more often than this. */
  private static final long PARTIAL_NANOS = TimeUnit.MILLISECONDS.toNanos(80);

  private final Channel channel;
  private final Bridge bridge;
  private final Broadcast broadcast;
  private final Position position;
  private final Trainee trainee;
  private Intake intake = Intake.NONE;
  private String partial = "";
  private long partialAt = System.nanoTime() - PARTIAL_NANOS;

  /** When the message in hand arrived, in {@link System#nanoTime}. */
  private long arrived;

  private volatile boolean closed;

  Console(Channel channel, Bridge bridge, Broadcast broadcast, ProfileStore store) {
    this.channel = channel;
    this.bridge = bridge;
    this.broadcast = broadcast;
    trainee = new Trainee(store, channel);
    position = new Position(bridge);
    broadcast.join(channel);
  }

  @Override
  public void text(String text) {
    handle(
        () -> {
          JsonNode message = Json.read(text);
          switch (message.path("type").asText()) {
            case "start" -> start(message);
            case "end" -> end();
            case "cancel" -> abandon();
            case "text" ->
                report(
                    position.relay(bridge.recognizer().parse(message.path("text").asText(""))),
                    null);
            case "profile" -> trainee.choose(message.path("name").asText(""));
            case "reset" -> trainee.reset();
            default ->
                throw new InputException("\"type\" is start, end, cancel, text, profile or reset");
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
    broadcast.leave(channel);
    synchronized (this) {
      abandon();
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
      abandon();
      channel.fail(e);
    }
  }

  private void start(JsonNode message) {
    abandon();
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
    Exchange exchange = position.relay(audio, trainee.speaker(), deadline);
    answer(exchange, echo ? audio.resampled(bridge.recognizer().recognizer().sampleRate()) : null);
  }

  private Intake live(int rate, JsonNode handsFree, boolean echo) {
    Supplier<Transmission> begin =
        () -> new Transmission(bridge.recognizer(), trainee.speaker(), rate);
    Consumer<Transmission> end =
        ended -> answer(position.relay(ended), echo ? ended.audio() : null);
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

  private void abandon() {
    intake.close();
    intake = Intake.NONE;
    partial = "";
  }

  private void showPartial(String words) {
    if (!words.isEmpty() && !words.equals(partial)) {
      partial = words;
      channel.offer(Json.message("partial", Map.of("text", words)));
    }
  }

  private void answer(Exchange spoken, @Nullable Audio audio) {
    partial = "";
    report(spoken, audio);
    trainee.answered();
  }

  private void report(Exchange exchange, @Nullable Audio audio) {
    Map<String, Object> fields = exchange.fields();
    fields.put("milliseconds", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - arrived));
    if (audio != null) {
      fields.put("wav", Base64.getEncoder().encodeToString(audio.toWav()));
    }
    channel.send(Json.message("result", fields));
  }
}
