package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;
import org.wilco.testing.Voice;

class ServerTest {
  private static final List<String> FLOWN = List.of("DAL4130 HEADING 325", "DAL4130 DESCEND 240");
  private static final Recorder SIMULATOR = new Recorder("DAL4130", "UAL879", "BAW115");
  private static Bridge bridge;
  private static Server server;

  @BeforeAll
  static void start() {
    bridge = Bridge.open(Phrases.ATC, SIMULATOR);
    server = Server.builder(bridge).start();
  }

  @AfterAll
  static void stop() {
    server.close();
    bridge.close();
  }

  @BeforeEach
  void forget() {
    SIMULATOR.told.clear();
  }

  private static HttpResponse<String> post(String type, byte[] body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(server.address().resolve("/api/transmissions"))
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    return Client.HTTP.send(request, HttpResponse.BodyHandlers.ofString());
  }

  private static Audio clearance() {
    return Clips.of(Voice.SLT, Clips.CLEARANCE);
  }

  @Test
  void uploadedWordsAndAudioAreFlownAndReadBack() throws Exception {
    for (HttpResponse<String> response :
        List.of(
            post("text/plain; charset=utf-8", Clips.CLEARANCE.getBytes(UTF_8)),
            post("audio/wav", clearance().toWav()))) {
      JsonNode result = Json.read(response.body());
      assertEquals("accepted", result.at("/simulator/status").asText(), response.body());
      assertEquals(
          "left heading three two five, descend flight level two four zero, delta four one three zero",
          result.get("readback").asText());
    }
    assertEquals(Stream.concat(FLOWN.stream(), FLOWN.stream()).toList(), SIMULATOR.told);
  }

  @Test
  void badUploadsGetTheirStatusAndReason() throws Exception {
    HttpResponse<String> tooLong = post("audio/wav", new Audio(new float[31 * 8000], 8000).toWav());
    assertEquals(400, tooLong.statusCode());
    assertTrue(tooLong.body().contains("limit of 30 seconds"), tooLong.body());
    assertEquals(400, post("audio/wav", "this is no audio at all".getBytes(UTF_8)).statusCode());
    assertEquals(400, post("audio/wav", new byte[0]).statusCode());
    assertEquals(413, post("text/plain", new byte[Upload.MAX_TEXT_BYTES + 1]).statusCode());
    assertEquals(415, post("application/json", new byte[1]).statusCode());
    assertEquals(List.of(), SIMULATOR.told);
  }

  @Test
  void aStreamShowsWordsBeforeItEndsAndIsFlownOnce() {
    try (Client client = new Client(server)) {
      client.start(clearance().resampled(48_000));
      Eventually.holds("words", () -> client.send(new byte[2]).hasReceived("partial"));
      assertTrue(client.next("partial").get("text").asText().startsWith("delta"));
      assertEquals(List.of(), SIMULATOR.told);
      assertEquals(Clips.CLEARANCE, client.end().get("text").asText());
      client.send("{'type':'end'}").send("{'type':'text','text':'hello'}").next("result");
      assertEquals(FLOWN, SIMULATOR.told);
    }
  }

  @Test
  void aTransmissionThatIsCancelledOrDroppedIsNotFlown() {
    try (Client dropped = new Client(server)) {
      dropped.start(clearance());
    }
    try (Client client = new Client(server)) {
      client.start(clearance()).send("{'type':'cancel'}").send("{'type':'end'}");
      assertEquals(
          "hello",
          client.send("{'type':'text','text':'hello'}").next("result").get("text").asText());
    }
    assertEquals(List.of(), SIMULATOR.told);
  }

  @Test
  void handsFreeCutsAtPausesAndFliesOnlyTheClearance() {
    Audio room = Clips.inARoom(1.5, Clips.of(Voice.SLT, Clips.CHATTER), clearance());
    try (Client client = new Client(server)) {
      client.send("{'type':'start','sampleRate':16000,'handsFree':true}").send(room);
      assertEquals("say again", client.next("result").get("readback").asText());
      assertEquals("accepted", client.next("result").get("status").asText());
    }
    assertEquals(FLOWN, SIMULATOR.told);
  }

  @Test
  void badMessagesGetAReasonAndTheSocketGoesOn() {
    try (Client client = new Client(server)) {
      for (String bad :
          List.of(
              "{",
              "[]",
              "{'type':'start','sampleRate':1}",
              "{'type':'start','sampleRate':8000,'handsFree':{'pause':99}}")) {
        assertFalse(client.send(bad).next("error").get("reason").asText().isEmpty());
      }
      client.send("{'type':'start','sampleRate':8000}").send(new byte[2 * 31 * 8000]);
      assertTrue(client.next("error").get("reason").asText().contains("limit of 30 seconds"));
      assertEquals(
          "accepted",
          client.send("{'type':'start'}").send(clearance().toWav()).end().get("status").asText());
    }
  }

  @Test
  void positionsSpeakingAtOnceHearWhatEachWouldAlone() throws Exception {
    List<Callable<JsonNode>> positions = new ArrayList<>();
    for (Voice voice : Voice.values()) {
      for (String words :
          List.of(Clips.CLEARANCE, "speedbird one one five squawk four seven two six")) {
        Audio audio = Clips.of(voice, words);
        positions.add(
            () -> {
              try (Client client = new Client(server)) {
                // The status is left out: on a crowded machine a result may be refused as late.
                return ((ObjectNode) client.start(audio).end())
                    .retain("text", "confidence", "words");
              }
            });
      }
    }
    ExecutorService threads = Executors.newFixedThreadPool(positions.size());
    List<Future<JsonNode>> together = threads.invokeAll(positions);
    threads.shutdown();
    for (int i = 0; i < positions.size(); i++) {
      assertEquals(positions.get(i).call(), together.get(i).get());
    }
  }

  @Test
  void socketsThatVanishAsTheyOpenGiveTheirPlacesBack() throws IOException {
    String upgrade =
        "GET /api/stream HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n"
            + "Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n";
    for (int i = 0; i < 4 * Server.MAX_STREAMS; i++) {
      try (Socket socket = new Socket("127.0.0.1", server.address().getPort())) {
        socket.setSoLinger(true, 0);
        socket.getOutputStream().write(upgrade.getBytes(UTF_8));
        assertEquals('H', socket.getInputStream().read());
      }
    }
    Eventually.holds("all let in", () -> letsIn(Server.MAX_STREAMS));
  }

  private static boolean letsIn(int count) {
    List<Client> clients = Stream.generate(() -> new Client(server)).limit(count).toList();
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
    boolean all = clients.stream().noneMatch(client -> client.closed.isDone());
    clients.forEach(Client::close);
    return all;
  }

  @Test
  void socketsPastTheLimitAreTurnedAwayUntilOneCloses() {
    List<Client> clients =
        Stream.generate(() -> new Client(server)).limit(Server.MAX_STREAMS + 1).toList();
    Eventually.holds(
        "turned away", () -> clients.stream().anyMatch(client -> client.closed.getNow(0) == 1013));
    clients.forEach(Client::close);
    Eventually.holds("let in", () -> letsIn(Server.MAX_STREAMS));
  }
}
