package org.wilco.simulator.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.simulator.Phrases.DELTA;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.wilco.atc.Result;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Position;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Simulator;

class JsonLinesSimulatorTest {
  private static final String TRAFFIC =
      "{\"type\":\"traffic\",\"time\":50000,\"aircraft\":[{\"callsign\":\"dal1\",\"altitude\":9000,\"route\":[\"DIXIE\",\"<b>\"]},{\"callsign\":\"<img src=x>\"}]}";

  /** The simulator's end of a connection. */
  private record Game(Socket socket, BufferedReader in) implements AutoCloseable {
    static Game accept(ServerSocket server) throws IOException {
      Socket socket = server.accept();
      socket.setSoTimeout(60_000);
      return new Game(
          socket, new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)));
    }

    void write(String line) throws IOException {
      socket.getOutputStream().write((line + "\r\n").getBytes(UTF_8));
    }

    JsonNode read() throws IOException {
      return new ObjectMapper().readTree(in.readLine());
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }

  private static CompletableFuture<Answer> say(Simulator simulator, String words) {
    var command = Phrases.command(words);
    Eventually.holds("connected", () -> simulator.picture().connected());
    return CompletableFuture.supplyAsync(() -> simulator.send(DELTA, command));
  }

  @Test
  void exchangesTrafficCommandsAndAnswersAndReconnects() throws IOException {
    Phrases.command("squawk one two three four");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        Simulator simulator = JsonLinesSimulator.connect("127.0.0.1", server.getLocalPort())) {
      CompletableFuture<Answer> unanswered;
      try (Game game = Game.accept(server)) {
        game.write(TRAFFIC);
        CompletableFuture<Answer> answer = say(simulator, "turn left heading three two five");
        JsonNode command = game.read();
        assertEquals(
            "{\"type\":\"HEADING\",\"value\":325,\"unit\":\"deg\",\"qualifier\":\"LEFT\"}",
            command.get("command").toString());
        assertTrue(command.get("expires").asLong() >= 52_000);
        game.write(
            "{\"type\":\"answer\",\"id\":"
                + command.get("id")
                + ",\"status\":\"unable\",\"text\":\"weather\"}");
        assertEquals(Answer.unable("weather"), answer.join());

        unanswered = say(simulator, "squawk one two three four");
        game.read();
      }
      assertEquals(Answer.SILENCE, unanswered.join());
      assertEquals(Answer.DOWN, simulator.send(DELTA, Plain.PRESENT_HEADING));

      try (Game restarted = Game.accept(server)) {
        restarted.write(TRAFFIC);
        say(simulator, "descend flight level five zero");
        assertEquals("DESCEND", restarted.read().at("/command/type").asText());
      }
    }
  }

  @Test
  void aSimulatorThatHoldsConditionsGetsOneThatWilcoCouldWatch() throws IOException {
    String words = "delta one when passing six thousand turn left heading one eight zero";
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
        Bridge bridge =
            Bridge.open(
                Phrases.ATC, JsonLinesSimulator.connect("127.0.0.1", server.getLocalPort()));
        Game game = Game.accept(server)) {
      Result said = Phrases.ATC.parse(words);
      game.write(TRAFFIC.replace("\"time\"", "\"holdsConditions\":true,\"time\""));
      Eventually.holds("connected", () -> bridge.simulator().picture().connected());
      CompletableFuture.runAsync(() -> new Position(bridge).relay(said));
      assertEquals("WHEN_PASSING", game.read().at("/command/condition/type").asText());
    }
  }

  @Test
  void badLinesAreAnsweredAndUnsafeNamesLeftOut() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PipedOutputStream game = new PipedOutputStream();
    try (Simulator simulator = JsonLinesSimulator.over(new PipedInputStream(game, 4096), out)) {
      game.write(("hello\n\n" + TRAFFIC + "\n").getBytes(UTF_8));
      game.flush();
      Eventually.holds("connected", () -> simulator.picture().connected());
      assertEquals(1, simulator.picture().aircraft().size());
      assertEquals(
          List.of(new Quantity.Fix("DIXIE")),
          simulator.picture().find(DELTA).orElseThrow().strip().route());
      Eventually.holds(
          "complaint", () -> out.toString(UTF_8).contains("a message is one JSON object"));

      game.close();
      Eventually.holds("down", () -> !simulator.picture().connected());
    }
  }
}
