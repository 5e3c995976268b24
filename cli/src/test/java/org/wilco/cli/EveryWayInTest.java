package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.model.AcousticModel;
import org.wilco.server.Server;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;
import org.wilco.testing.Voice;

/** A file, a pipe, an upload and a socket hear faulty audio alike. */
class EveryWayInTest {
  private static final String WORDS = "delta four one three zero turn left heading three two five";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static Bridge bridge;
  private static Server server;

  @TempDir Path folder;

  enum Fault {
    CLIPPED,
    GATED,
    QUIET
  }

  @BeforeAll
  static void start() {
    bridge =
        Bridge.open(
            AtcRecognizer.builder().model(AcousticModel.neural()).build(), new OneAircraft());
    server = Server.builder(bridge).start();
  }

  @AfterAll
  static void stop() {
    server.close();
    bridge.close();
  }

  @ParameterizedTest
  @CsvSource({
    "CLIPPED, SLT, 16000",
    "CLIPPED, AWB, 48000",
    "GATED, RMS, 16000",
    "GATED, SLT, 44100",
    "QUIET, AWB, 16000"
  })
  void giveTheSameWords(Fault fault, Voice voice, int rate) throws Exception {
    Audio audio = spoilt(Audio.read(voice.say(WORDS, folder.resolve("clean.wav"))), fault, rate);
    Path file = folder.resolve("spoilt.wav");
    audio.writeWav(file);
    JsonNode read = Run.wilco("recognize", "--json", file).json().get(0);
    String words = read.path("text").asText();
    assertHeard(words, read, "file");
    assertHeard(words, uploaded(audio), "upload");
    assertHeard(words, piped(audio, 333), "pipe");
    JsonNode small = streamed(audio, 202);
    JsonNode large = streamed(audio, 30_000);
    assertHeard(words, small, "socket");
    assertEquals(small.get("words"), large.get("words"));
  }

  private static void assertHeard(String words, JsonNode result, String way) {
    assertEquals(words, result.path("text").asText(), way);
    assertEquals("accepted", result.path("status").asText(), way + ": " + result);
    assertEquals("DAL4130", result.path("callsign").asText(), way);
    assertEquals(1, result.path("commands").size(), way);
    assertEquals(325, result.at("/commands/0/value").asInt(), way);
  }

  /** The speech in a room, between half a second and a second of that room, then the fault. */
  private static Audio spoilt(Audio clean, Fault fault, int rate) {
    float[] speech = clean.resampled(rate).samples();
    float[] all = new float[speech.length + 3 * rate / 2];
    System.arraycopy(speech, 0, all, rate / 2, speech.length);
    Random random = new Random(1);
    for (int i = 0; i < all.length; i++) {
      double sample = all[i] + 60 * random.nextGaussian();
      boolean shut = i < rate / 4 || i > rate * 0.6 + speech.length;
      all[i] =
          Math.round(
              switch (fault) {
                case CLIPPED -> Math.max(-32_768, Math.min(32_767, 4 * sample));
                case GATED -> shut ? 0 : sample;
                case QUIET -> sample / 150;
              });
    }
    return new Audio(all, rate);
  }

  private static byte[] pcm(Audio audio) {
    ByteBuffer pcm = ByteBuffer.allocate(2 * audio.samples().length).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : audio.samples()) {
      pcm.putShort((short) sample);
    }
    return pcm.array();
  }

  private static JsonNode piped(Audio audio, int chunkBytes) {
    InputStream original = System.in;
    System.setIn(
        new ByteArrayInputStream(pcm(audio)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, chunkBytes));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        });
    try {
      List<JsonNode> results =
          Run.wilco("listen", "--json", "--raw", audio.sampleRate(), "-").json();
      assertEquals(1, results.size(), results::toString);
      return results.get(0);
    } finally {
      System.setIn(original);
    }
  }

  private static JsonNode uploaded(Audio audio) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(server.address().resolve("/api/transmissions"))
            .header("Content-Type", "audio/wav")
            .POST(HttpRequest.BodyPublishers.ofByteArray(audio.toWav()))
            .build();
    return JSON.readTree(HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body());
  }

  private static JsonNode streamed(Audio audio, int chunkBytes) throws Exception {
    FirstResult listener = new FirstResult();
    URI address = URI.create("ws://" + server.address().getAuthority() + "/api/stream");
    WebSocket socket = HTTP.newWebSocketBuilder().buildAsync(address, listener).join();
    try {
      socket
          .sendText("{\"type\":\"start\",\"sampleRate\":" + audio.sampleRate() + "}", true)
          .join();
      byte[] pcm = pcm(audio);
      for (int at = 0; at < pcm.length; at += chunkBytes) {
        int length = Math.min(chunkBytes, pcm.length - at);
        socket.sendBinary(ByteBuffer.wrap(pcm, at, length), true).join();
      }
      socket.sendText("{\"type\":\"end\"}", true).join();
      return JSON.readTree(listener.result.get(2, TimeUnit.MINUTES));
    } finally {
      socket.abort();
    }
  }

  private static final class FirstResult implements WebSocket.Listener {
    final CompletableFuture<String> result = new CompletableFuture<>();
    private final StringBuilder text = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        if (text.toString().matches(".*\"type\":\"(result|error)\".*")) {
          result.complete(text.toString());
        }
        text.setLength(0);
      }
      from.request(1);
      return null;
    }
  }

  private static final class OneAircraft implements Simulator {
    @Override
    public String name() {
      return "test";
    }

    @Override
    public Picture picture() {
      Aircraft.State unknown = new Aircraft.State(null, null, null, null, null);
      return Picture.of(List.of(new Aircraft(new Callsign("DAL4130"), unknown)));
    }

    @Override
    public Answer send(Callsign callsign, Command command) {
      return Answer.ACCEPTED;
    }
  }
}
