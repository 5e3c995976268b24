package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Watching;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;
import org.wilco.simulator.builtin.BuiltinSimulator;

/** The exercise, the pilots' voices and the runs, through the API of a server with tokens. */
class ClassroomTest {
  private static final String CLASS = "the-token-of-the-class";

  @TempDir static Path runs;
  private static Bridge bridge;
  private static Server server;
  private static String instructor;

  private record Reply(int status, byte[] body) {
    JsonNode json() {
      return Json.read(new String(body, UTF_8));
    }
  }

  @BeforeAll
  static void start() {
    bridge = Bridge.open(Phrases.ATC, BuiltinSimulator.open(null, null));
    server = Server.builder(bridge).token(CLASS).runs(runs).positionFromScenario().start();
    instructor = server.instructorToken();
  }

  @AfterAll
  static void stop() {
    server.close();
    bridge.close();
  }

  @BeforeEach
  void restart() {
    control("{'paused':false,'rate':1,'scenario':'kennedy','restart':true}");
  }

  /** {@code request} is a method and a path. Single quotes in the body become double ones. */
  private static Reply ask(Server at, String token, String request, String body) {
    String[] parts = request.split(" ");
    HttpResponse<byte[]> response =
        Client.HTTP
            .sendAsync(
                HttpRequest.newBuilder(at.address().resolve(parts[1]))
                    .header("Authorization", "Bearer " + token)
                    .header("Content-Type", "text/plain")
                    .method(parts[0], HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                    .build(),
                HttpResponse.BodyHandlers.ofByteArray())
            .join();
    return new Reply(response.statusCode(), response.body());
  }

  private static Reply get(String token, String path) {
    return ask(server, token, "GET " + path, "");
  }

  private static JsonNode control(String fields) {
    Reply reply = ask(server, instructor, "POST /api/exercise", fields);
    assertEquals(200, reply.status(), reply.json().toString());
    return reply.json();
  }

  private static JsonNode exercise() {
    return get(CLASS, "/api/exercise").json();
  }

  private static JsonNode say(String words) {
    return ask(server, CLASS, "POST /api/transmissions", words).json();
  }

  private static float[] sound(JsonNode route) {
    return Audio.read(get(CLASS, route.asText()).body(), "the readback").samples();
  }

  private static Client console(String token) {
    return new Client(server, Server.STREAM + "?desk=one&token=" + token);
  }

  @Test
  void aPostChangesTheFieldsThatItHas() {
    control("{'paused':true}");
    JsonNode faster = control("{'rate':8}");
    assertEquals("true 8 \"kennedy\"", settings(faster));
    assertEquals(faster.get("seconds"), exercise().get("seconds"));
    assertEquals("true 8 \"kennedy\"", settings(control(faster.toString())));

    assertEquals("true 8 \"tower-1\"", settings(control("{'scenario':'tower-1'}")));
    assertEquals("DAL215", get(CLASS, "/api/traffic").json().at("/aircraft/0/callsign").asText());
    control("{'paused':false}");
    Eventually.holds("time passes", () -> exercise().get("seconds").asDouble() > 1);
  }

  @Test
  void aScenarioSetsWhatIsListenedFor() {
    String taxi = " taxi to runway 27";
    assertEquals("rejected", say("DAL4130" + taxi).get("status").asText());
    control("{'scenario':'tower-1'}");
    assertEquals("accepted", say("DAL215" + taxi).at("/simulator/status").asText());
  }

  private static String settings(JsonNode exercise) {
    return exercise.get("paused") + " " + exercise.get("rate") + " " + exercise.get("scenario");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'paused':true,'rate':0}            | "rate" is a number from 0.1 to 100
      {'paused':true,'rate':'2'}          | "rate" is a number
      {'paused':'yes'}                    | "paused" is true or false
      {'pause':true}                      | did you mean "paused"?
      {'rate':2,'scenario':'../pom.xml'}  | there is no scenario "../pom.xml", only approach-1
      {'paused':true} {                   | not valid JSON
      ``                                  | one JSON object
      """)
  void aBadPostChangesNothing(String fields, String reason) {
    Reply reply = ask(server, instructor, "POST /api/exercise", fields);
    assertEquals(400, reply.status());
    assertTrue(reply.json().get("reason").asText().contains(reason), reply.json().toString());
    assertEquals("false 1 \"kennedy\"", settings(exercise()));
  }

  @Test
  void theTokenOfTheClassControlsNothingAndGivesNoPlantedErrorAway() {
    say("DAL4130 turn left heading 325");
    String run = "/api/runs/" + exercise().get("run").asText();
    for (String request :
        List.of(
            "POST /api/exercise",
            "POST /api/aircraft",
            "POST /api/readback-errors",
            "POST /api/runs",
            "GET /instructor.html",
            "GET /api/instructor",
            "DELETE " + run,
            "GET " + run,
            "GET " + run + "/timeline.csv",
            "GET " + run + "/debrief.html")) {
      assertEquals(403, ask(server, CLASS, request, "").status(), request);
    }
    assertEquals(409, ask(server, instructor, "DELETE " + run, "").status());

    ask(server, instructor, "POST /api/runs", "");
    assertEquals("API", get(CLASS, run).json().at("/trainees/0/name").asText());
    assertEquals(200, ask(server, instructor, "DELETE " + run, "").status());
    assertEquals(404, get(CLASS, run).status());
  }

  @Test
  void aRunThatIsDeletedAtOnceLeavesNoAudioBehind() {
    for (int code = 4701; code <= 4707; code++) {
      say("DAL4130 descend FL240 turn left heading 325 squawk " + code);
    }
    String run = exercise().get("run").asText();
    ask(server, instructor, "POST /api/runs", "");
    assertEquals(200, ask(server, instructor, "DELETE /api/runs/" + run, "").status());

    // Audio is written in turn, so the next run's comes after any of the deleted one's.
    say("DAL4130 ident");
    String next = "/api/runs/" + exercise().get("run").asText();
    assertEquals(200, get(instructor, next + "/audio/1.wav").status());
    assertFalse(Files.exists(runs.resolve(run).resolve("audio/7.wav")));
  }

  @Test
  void enrolmentHoldsTheTrafficOnlyForWhoMayControlItAndOnlyWhileTheyStay() {
    try (Client trainee = console(CLASS);
        Client teacher = console(instructor)) {
      trainee.send("{'type':'enrolling','on':true}").send("{'type':'text'}").next("result");
      assertFalse(exercise().get("paused").asBoolean());
      teacher.send("{'type':'enrolling','on':true}");
      Eventually.holds("told", () -> trainee.next("exercise").get("paused").asBoolean());
    }
    Eventually.holds("resumed", () -> !exercise().get("paused").asBoolean());
  }

  @Test
  void eachAircraftKeepsAVoiceOfItsOwn() {
    JsonNode first = say("DAL4130 squawk 4721");
    JsonNode other = say("UAL879 squawk 4721");
    JsonNode again = say("DAL4130 squawk 4721");
    float[] opening = sound(first.at("/readbackParts/0"));
    assertArrayEquals(opening, sound(again.at("/readbackParts/0")));
    assertFalse(Arrays.equals(opening, sound(other.at("/readbackParts/0"))));

    float[] whole = sound(first.get("readbackAudio"));
    assertArrayEquals(opening, Arrays.copyOf(whole, opening.length));
    assertEquals(opening.length + sound(first.at("/readbackParts/1")).length, whole.length);
    assertTrue(sound(say("mumble").get("readbackAudio")).length > 0);
    assertEquals(404, get(CLASS, "/api/speech/none.wav").status());
  }

  @Test
  void aLossIsChargedToWhoLastSpokeToEitherAircraft() {
    try (Client trainee = console(CLASS)) {
      String plan = "{'callsign':'%s','at':[%s,-30],'altitude':20000,'speed':250,'heading':%d}";
      ask(server, instructor, "POST /api/aircraft", plan.formatted("KLM1", 20, 90));
      trainee.send("{'type':'text','text':'KLM1 fly heading 090'}").next("result");
      say("UAL879 fly heading 090");
      ask(server, instructor, "POST /api/aircraft", plan.formatted("KLM2", 22, 270));

      String run = "/api/runs/" + exercise().get("run").asText();
      Eventually.holds("lost", () -> get(instructor, run).json().findValue("first") != null);
      for (JsonNode report : get(instructor, run).json().get("trainees")) {
        int expected = report.get("name").asText().equals("API") ? 0 : 1;
        assertEquals(expected, report.get("losses").size(), report.toString());
      }
    }
  }

  @Test
  void wordingThatTheGrammarMarksIsInTheReportBesideTheStandardOne() {
    say("BAW115 clear to land runway two two left");
    JsonNode debrief = get(instructor, "/api/runs/" + exercise().get("run").asText()).json();
    JsonNode slip = debrief.findValue("standard");
    assertEquals("cleared to land", slip.asText(), debrief.toString());
  }

  @Test
  void aHeldCommandThatAnOutageCostsIsReportedOnceTheSimulatorIsBack() {
    Recorder simulator = new Recorder("DAL1");
    try (Bridge outside = Bridge.open(Phrases.ATC, simulator);
        Server plain = Server.builder(outside).start();
        Client trainee = new Client(plain)) {
      trainee.send("{'type':'text','text':'DAL1 in three minutes fly heading 270'}").next("result");
      simulator.goDown();
      Watching.once(outside);
      for (int sweep = 0; sweep < 3; sweep++) {
        Eventually.holds(
            "down", () -> !trainee.next("traffic").at("/simulator/connected").asBoolean());
      }
      simulator.show("DAL1");
      assertEquals(
          "delta one, unable heading two seven zero", trainee.next("call").get("text").asText());
    }
  }

  @Test
  void aDiskThatFailsIsReportedAndAnOutsideSimulatorKeepsItsControls() throws IOException {
    Path blocked = Files.createFile(runs.resolve("file")).resolve("runs");
    try (Bridge outside = Bridge.open(Phrases.ATC, new Recorder("DAL4130"));
        Server plain = Server.builder(outside).runs(blocked).start()) {
      JsonNode result = ask(plain, "", "POST /api/transmissions", "DAL4130 squawk 4721").json();
      assertEquals("accepted", result.at("/simulator/status").asText());
      assertNotEquals(
          "", ask(plain, "", "GET /api/exercise", "").json().path("recordingFailed").asText());
      assertEquals(409, ask(plain, "", "POST /api/exercise", "{'paused':true}").status());
    }
  }
}
