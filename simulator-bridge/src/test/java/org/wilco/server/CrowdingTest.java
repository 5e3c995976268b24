package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.remote.OpenScopeSimulator;

/** Clients that hold on to the server and do nothing, beside one that wants to use it. */
class CrowdingTest {
  private static final Duration NEVER = Duration.ofHours(1);
  private static final String WORDS = "DAL4130 turn left heading 325";
  private static final String TYPED = "{'type':'text','text':'" + WORDS + "'}";

  /** Under the server's idle timeout, which would otherwise clear the way by itself. */
  private static final int PATIENCE_MILLIS = 25_000;

  private static Bridge bridge;
  private final List<AutoCloseable> opened = new ArrayList<>();
  private Server server;

  @BeforeAll
  static void open() {
    bridge = Bridge.open(Phrases.ATC, new OpenScopeSimulator());
  }

  @AfterAll
  static void close() {
    bridge.close();
  }

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
    server.close();
  }

  private void serve(int connections, long arrivingBytes, Duration arrival, Duration silence) {
    Limits limits = new Limits(connections, arrivingBytes, arrival, silence);
    server = Server.builder(bridge).limits(limits).start();
  }

  private Socket connect(String sent) throws IOException {
    Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), server.address().getPort());
    opened.add(socket);
    socket.setSoTimeout(PATIENCE_MILLIS);
    send(socket, sent);
    return socket;
  }

  private Client position() {
    Client client = new Client(server);
    opened.add(client);
    client.next("chart");
    return client;
  }

  private static void send(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  private static String post(int length) {
    return "POST /api/transmissions HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
        + ("Content-Type: text/plain\r\nContent-Length: " + length + "\r\n\r\n");
  }

  /** All that the server says before it closes the socket. */
  private static String answer(Socket socket) throws IOException {
    try {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (SocketException reset) {
      return "";
    }
  }

  private static boolean isClosedUnanswered(Socket socket) {
    try {
      socket.setSoTimeout(1);
      assertEquals("", answer(socket));
      return true;
    } catch (IOException stillOpen) {
      return false;
    }
  }

  private static void assertUnderstood(Socket socket) throws IOException {
    String answer = answer(socket);
    assertTrue(answer.startsWith("HTTP/1.1 200") && answer.contains("three two five"), answer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "GET /api/traffic HTTP/1.1\r\nHo",
        "POST /api/transmissions HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nx"
      })
  void connectionsThatStallMakeWayButAPositionDoesNot(String sent) throws IOException {
    serve(8, 1 << 20, NEVER, NEVER);
    Client seated = position();
    List<Socket> stalled = new ArrayList<>();
    while (stalled.size() < 80) {
      stalled.add(connect(sent));
    }

    // The server opens them on several threads, so a newcomer could overtake some of the flood.
    Eventually.holds(
        "all but the seven that fit are closed",
        () -> {
          stalled.removeIf(CrowdingTest::isClosedUnanswered);
          return stalled.size() == 7;
        });
    assertUnderstood(connect(post(WORDS.length()) + WORDS));
    assertTrue(seated.send(TYPED).next("result").has("status"));
  }

  @Test
  void moreSlowUploadsThanPlacesAndThreadsKeepNobodyOut() throws IOException {
    serve(512, 1 << 20, NEVER, NEVER);
    List<Socket> slow = new ArrayList<>();
    for (int i = 0; i < 4 * Server.MAX_STREAMS; i++) {
      slow.add(connect(post(WORDS.length()) + WORDS.charAt(0)));
    }

    assertUnderstood(connect(post(WORDS.length()) + WORDS));
    Socket last = slow.get(slow.size() - 1);
    send(last, WORDS.substring(1));
    assertUnderstood(last);
  }

  @Test
  void anUploadThatStopsIsToldThatItIsTooSlow() throws IOException {
    serve(512, 1 << 20, Duration.ofMillis(200), NEVER);

    String answer = answer(connect(post(100) + "x"));

    assertTrue(answer.startsWith("HTTP/1.1 408") && answer.contains(Upload.TOO_SLOW), answer);
  }

  @Test
  void anUploadThatTricklesIsCutOffThoughItIsNeverIdle() throws Exception {
    serve(512, 1 << 20, Duration.ofMillis(200), NEVER);
    int length = 1000;
    Socket socket = connect(post(length));

    int sent = 0;
    try {
      for (; sent < length && socket.getInputStream().available() == 0; sent++) {
        send(socket, "x");
        Thread.sleep(20);
      }
    } catch (SocketException closed) {
      // The refusal and the close may both come between two bytes.
    }

    assertTrue(sent < length);
  }

  @Test
  void anUnfinishedUploadIsDroppedWhenTheyHoldTooMuch() throws IOException {
    serve(512, 1000, NEVER, NEVER);

    assertEquals("", answer(connect(post(4000) + "x".repeat(1001))));
    assertUnderstood(connect(post(WORDS.length()) + WORDS));
  }

  @Test
  void whenAllPlacesAreTakenTheLongestSilentGoesToANewcomer() {
    serve(512, 1 << 20, NEVER, Duration.ZERO);
    List<Client> seated = new ArrayList<>();
    for (int i = 0; i < Server.MAX_STREAMS; i++) {
      seated.add(position());
      seated.get(i).send(TYPED).next("result");
    }
    seated.get(0).send(TYPED).next("result");
    seated.get(1).send(new byte[2]);

    assertTrue(position().send(TYPED).next("result").has("status"));
    assertEquals(Places.GIVEN_AWAY, seated.get(1).next("error").get("reason").asText());
    assertFalse(seated.get(0).hasReceived("error"));
    assertTrue(seated.get(0).send(TYPED).next("result").has("status"));
  }
}
