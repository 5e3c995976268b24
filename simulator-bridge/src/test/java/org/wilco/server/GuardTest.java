package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.bridge.Bridge;
import org.wilco.io.InputException;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.remote.OpenScopeSimulator;

class GuardTest {
  private static final String TOKEN = "a-token-for-the-test";
  private static final String SECRET = "a-secret-for-the-test";
  private static final String FOREIGN = "http://other.invalid";
  private static Bridge bridge;
  private static Server open;
  private static Server locked;

  @BeforeAll
  static void start() {
    bridge = Bridge.open(Phrases.ATC, new OpenScopeSimulator());
    open = Server.builder(bridge).pairingSecret(SECRET).start();
    locked = Server.builder(bridge).token(TOKEN).names(List.of("tower.invalid")).start();
  }

  @AfterAll
  static void stop() {
    open.close();
    locked.close();
    bridge.close();
  }

  /** The whole response to a request that is written by hand, as a client library forbids. */
  private static String request(Server server, String line, String... headers) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", server.address().getPort())) {
      String head = line + " HTTP/1.1\r\n" + String.join("\r\n", headers);
      socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static int status(Server server, String line, String... headers) throws IOException {
    return Integer.parseInt(request(server, line, headers).split(" ")[1]);
  }

  private static int upgrade(Server server, String path, String... headers) {
    try {
      new Client(server, path, headers).close();
      return 101;
    } catch (CompletionException e) {
      return ((WebSocketHandshakeException) e.getCause()).getResponse().statusCode();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:1, 200",
    "127.0.0.1, 200",
    "[::1]:8080, 200",
    "other.invalid, 403",
    "127.0.0.1.other.invalid, 403",
    "localhost.other.invalid, 403"
  })
  void onlyLoopbackNamesAreServed(String host, int expected) throws IOException {
    assertEquals(expected, status(open, "GET /api/traffic", "Host: " + host));
  }

  @ParameterizedTest
  @ValueSource(strings = {FOREIGN, "null", "http://localhost:2"})
  void pagesOfOtherOriginsAreRefused(String origin) throws IOException {
    assertEquals(
        403,
        status(
            open,
            "POST /api/transmissions",
            "Host: localhost:1",
            "Origin: " + origin,
            "Content-Type: text/plain"));
    assertEquals(403, upgrade(open, Server.STREAM, "Origin", origin));
  }

  @Test
  void thePairingSecretOpensTheSocketsAndThePilotsSpeechAndNothingElse() throws IOException {
    assertEquals(101, upgrade(open, Server.OPENSCOPE + "?secret=" + SECRET, "Origin", FOREIGN));
    assertEquals(101, upgrade(open, Server.STREAM + "?secret=" + SECRET, "Origin", FOREIGN));
    assertEquals(403, upgrade(open, Server.STREAM + "?secret=wrong", "Origin", FOREIGN));
    assertEquals(403, upgrade(open, Server.OPENSCOPE));
    String speech = "GET /api/speech/none.wav?secret=";
    assertEquals(404, status(open, speech + SECRET, "Host: localhost", "Origin: " + FOREIGN));
    assertEquals(403, status(open, speech + "wrong", "Host: localhost", "Origin: " + FOREIGN));
    assertEquals(
        403,
        status(open, "GET /api/traffic?secret=" + SECRET, "Host: localhost", "Origin: " + FOREIGN));
  }

  @Test
  void theUserscriptHoldsTheServersAddressButNotTheSecret() throws IOException {
    String script = request(open, "GET /wilco.user.js", "Host: localhost:9");
    assertTrue(script.contains("\"ws://localhost:9\""));
    assertFalse(script.contains(SECRET));
  }

  @Test
  void aTokenIsAskedOfEveryRequest() throws IOException {
    assertEquals(401, status(locked, "GET /", "Host: localhost"));
    assertEquals(
        401, status(locked, "GET /api/traffic", "Host: localhost", "Authorization: Bearer wrong"));
    assertEquals(401, upgrade(locked, Server.STREAM));
    assertEquals(101, upgrade(locked, Server.STREAM + "?token=" + TOKEN));
    assertEquals(
        200,
        status(
            locked, "GET /api/traffic", "Host: tower.invalid", "Authorization: Bearer " + TOKEN));
    assertEquals(
        403,
        status(
            locked, "GET /api/traffic", "Host: other.invalid", "Authorization: Bearer " + TOKEN));
  }

  @Test
  void aBrowserTradesTheTokenForACookie() throws IOException {
    String response = request(locked, "GET /?token=" + TOKEN, "Host: localhost");
    assertTrue(response.contains("Set-Cookie: wilco-token=" + TOKEN + ";"), response);
    assertTrue(response.contains("Max-Age=31536000; HttpOnly"), response);
    assertEquals(200, status(locked, "GET /", "Host: localhost", "Cookie: wilco-token=" + TOKEN));
  }

  @Test
  void anyAddressButLoopbackNeedsAToken() {
    // No machine has this address, so nothing could be opened even if the check failed.
    Server.Builder builder = Server.builder(bridge).address("192.0.2.1", 0);
    assertTrue(
        assertThrows(InputException.class, builder::start).getMessage().contains("needs a token"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/../Server.class",
        "/parts/head.html",
        "/%2e%2e/Server.class",
        "/Server.class",
        "/console/main.js"
      })
  void onlyTheConsolesFilesAreServed(String path) throws IOException {
    assertTrue(Set.of(400, 404).contains(status(open, "GET " + path, "Host: localhost")));
  }
}
