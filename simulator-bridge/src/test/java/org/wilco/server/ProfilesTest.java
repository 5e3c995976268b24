package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.adaptation.Adaptation;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.io.TextFile;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;
import org.wilco.testing.Voice;

class ProfilesTest {
  private static final Adaptation ADAPTATION = Adaptation.of(Phrases.ATC.recognizer().model());

  @TempDir Path folder;
  private final Recorder simulator = new Recorder("DAL4130");
  private Bridge bridge;
  private Server server;

  @BeforeEach
  void start() {
    bridge = Bridge.open(Phrases.ATC, simulator);
    server = Server.builder(bridge).adaptation(ADAPTATION, folder).start();
  }

  @AfterEach
  void stop() {
    server.close();
    bridge.close();
  }

  private static JsonNode choose(Client client, String name) {
    return client.send("{'type':'profile','name':'" + name + "'}").next("profile");
  }

  private static JsonNode correct(Client client, Voice voice, String text) {
    client.send("{'type':'start','correction':true,'known':'" + text + "'}");
    return client
        .send(Clips.of(voice, Clips.CLEARANCE).toWav())
        .send("{'type':'end'}")
        .next("lesson");
  }

  @Test
  void aProfileLearnsFromCorrectionsOutlivesItsSocketAndCanBeReset() {
    try (Client client = new Client(server)) {
      choose(client, "Süd 2");
      assertTrue(
          correct(client, Voice.AWB, "DAL4130 turn left heading 325 descend FL240")
              .get("learned")
              .asBoolean());
      assertFalse(
          correct(client, Voice.AWB, "speedbird one one five squawk four seven two six")
              .get("learned")
              .asBoolean());
    }
    try (Client client = new Client(server)) {
      JsonNode profile = choose(client, "Süd 2");
      assertEquals("[\"Süd 2\"]", profile.get("names").toString());
      assertEquals(1, profile.get("utterances").asInt());
      assertEquals(0, client.send("{'type':'reset'}").next("profile").get("utterances").asInt());
    }
    assertEquals(List.of(), simulator.told);
  }

  @Test
  void whatOnePositionLearnsChangesItsOwnResultsAndNoOthers() {
    Audio clip = Clips.of(Voice.AWB, Clips.CLEARANCE);
    try (Client first = new Client(server);
        Client taught = new Client(server);
        Client later = new Client(server)) {
      JsonNode before = first.start(clip).end().get("words");
      correct(taught, Voice.AWB, Clips.CLEARANCE);
      assertNotEquals(before, taught.start(clip).end().get("words"));
      assertEquals(before, later.start(clip).end().get("words"));
    }
  }

  @Test
  void aProfileIsAtOnePositionAtATime() {
    try (Client first = new Client(server);
        Client second = new Client(server)) {
      choose(first, "north");
      assertEquals("", choose(second, "north").get("name").asText());
      assertTrue(second.next("error").get("reason").asText().contains("in use"));
    }
  }

  @Test
  void aNameIsNoPathAndADamagedFileIsLeftAlone() throws IOException {
    Path damaged = Files.writeString(folder.resolve("old.profile"), "not a profile");
    try (Client client = new Client(server)) {
      for (String name : List.of("../outside", "<b>", "old")) {
        assertEquals("", choose(client, name).get("name").asText());
        assertFalse(client.next("error").get("reason").asText().isEmpty());
      }
    }
    assertArrayEquals(new String[] {"old.profile"}, folder.toFile().list());
    assertEquals("not a profile", Files.readString(damaged));
  }

  @Test
  void theEnrolmentScriptIsTwentyClearances() {
    String script =
        TextFile.read(Server.class.getResourceAsStream("console/enrolment.txt"), "script");
    assertEquals(20, script.lines().count());
    script
        .lines()
        .forEach(
            line ->
                assertTrue(
                    Phrases.ATC.parse(line).isAccepted(), Phrases.ATC.parse(line).describe()));
  }
}
