package org.wilco.benchmarks;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;

/** One position's socket, which streams as the console does: 20 ms at a time. */
final class LoadClient implements WebSocket.Listener, AutoCloseable {
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final int CHUNKS_PER_SECOND = 50;

  private final WebSocket socket;
  private final StringBuilder text = new StringBuilder();
  private volatile CompletableFuture<String> answer = new CompletableFuture<>();

  /** A result, and how long after the last sample was due it came, its commands already flown. */
  record Reply(JsonNode result, double milliseconds, List<String> readbackParts) {}

  LoadClient(URI address) {
    socket = HTTP.newWebSocketBuilder().buildAsync(address, this).join();
  }

  Reply transmit(Audio audio, boolean inRealTime) {
    answer = new CompletableFuture<>();
    long ended = stream(audio, audio.samples().length, inRealTime);
    socket.sendText("{\"type\":\"end\"}", true).join();
    String result = answer.orTimeout(1, TimeUnit.MINUTES).join();
    double milliseconds = (System.nanoTime() - ended) / 1e6;
    try {
      ObjectNode fields = (ObjectNode) MAPPER.readTree(result);
      List<String> parts =
          fields.path("readbackParts").valueStream().map(JsonNode::asText).toList();
      fields.remove(List.of("milliseconds", "readbackAudio", "readbackParts"));
      return new Reply(fields, milliseconds, parts);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends the first {@code count} samples, and returns the time at which the last was spoken. */
  long stream(Audio audio, int count, boolean inRealTime) {
    int rate = audio.sampleRate();
    socket.sendText("{\"type\":\"start\",\"sampleRate\":" + rate + "}", true).join();
    long began = System.nanoTime();
    long due = began;
    for (int at = 0; at < count; ) {
      ByteBuffer pcm =
          ByteBuffer.allocate(2 * Math.min(rate / CHUNKS_PER_SECOND, count - at))
              .order(ByteOrder.LITTLE_ENDIAN);
      while (pcm.hasRemaining()) {
        pcm.putShort(
            (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, audio.samples()[at++])));
      }
      due = began + TimeUnit.SECONDS.toNanos(at) / rate;
      while (inRealTime && System.nanoTime() - due < 0) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      // The JDK's client garbles a little-endian buffer as it masks it.
      socket.sendBinary(ByteBuffer.wrap(pcm.array()), true).join();
    }
    return due;
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    text.append(part);
    if (last) {
      String message = text.toString();
      text.setLength(0);
      if (message.startsWith("{\"type\":\"result\"")) {
        answer.complete(message);
      } else if (message.startsWith("{\"type\":\"error\"")) {
        answer.completeExceptionally(new IllegalStateException(message));
      }
    }
    from.request(1);
    return null;
  }

  /** Drops the connection without a word. */
  @Override
  public void close() {
    socket.abort();
  }
}
