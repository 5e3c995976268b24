package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.wilco.audio.Audio;
import org.wilco.simulator.Eventually;

/** A program that uses the server's WebSocket. */
final class Client implements WebSocket.Listener, AutoCloseable {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final CompletableFuture<Integer> closed = new CompletableFuture<>();
  private final BlockingQueue<JsonNode> received = new LinkedBlockingQueue<>();
  private final StringBuilder text = new StringBuilder();
  private final WebSocket socket;

  Client(Server server) {
    this(server, Server.STREAM);
  }

  Client(Server server, String path, String... headers) {
    this(server.address(), path, headers);
  }

  /** {@code headers} are names and values in turn. */
  Client(URI address, String path, String... headers) {
    WebSocket.Builder builder = HTTP.newWebSocketBuilder();
    for (int i = 0; i < headers.length; i += 2) {
      builder.header(headers[i], headers[i + 1]);
    }
    socket = builder.buildAsync(URI.create("ws://" + address.getAuthority() + path), this).join();
  }

  /** Sends JSON that is written with single quotes. */
  Client send(String json) {
    socket.sendText(json.replace('\'', '"'), true).join();
    return this;
  }

  Client send(byte[] bytes) {
    socket.sendBinary(ByteBuffer.wrap(bytes), true).join();
    return this;
  }

  /** Sends bare samples, a tenth of a second at a time. */
  Client send(Audio audio) {
    float[] samples = audio.samples();
    int chunk = audio.sampleRate() / 10;
    for (int at = 0; at < samples.length; at += chunk) {
      ByteBuffer pcm =
          ByteBuffer.allocate(2 * Math.min(chunk, samples.length - at))
              .order(ByteOrder.LITTLE_ENDIAN);
      for (int i = at; pcm.hasRemaining(); i++) {
        pcm.putShort((short) samples[i]);
      }
      send(pcm.array());
    }
    return this;
  }

  Client start(Audio audio) {
    return send("{'type':'start','sampleRate':" + audio.sampleRate() + "}").send(audio);
  }

  JsonNode end() {
    return send("{'type':'end'}").next("result");
  }

  boolean hasReceived(String type) {
    return received.stream().anyMatch(message -> message.get("type").asText().equals(type));
  }

  /** The next message of a type. Others are passed over, but an error fails the test. */
  JsonNode next(String type) {
    while (true) {
      JsonNode message = Eventually.next(received);
      if (message.get("type").asText().equals(type)) {
        return message;
      }
      assertNotEquals("error", message.get("type").asText(), message.toString());
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    text.append(part);
    if (last) {
      JsonNode message = Json.read(text.toString());
      text.setLength(0);
      if (!message.get("type").asText().equals("traffic") || received.size() < 2) {
        received.add(message);
      }
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    closed.complete(status);
    return null;
  }

  /** Drops the connection without a word. */
  @Override
  public void close() {
    socket.abort();
  }
}
