package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wilco.adaptation.Adaptation;
import org.wilco.atc.Callsign;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.corpus.Manifest;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;
import org.wilco.simulator.builtin.BuiltinSimulator;
import org.wilco.testing.Voice;

class ConsolePageTest {
  private static final Callsign DELTA = new Callsign("DAL4130");

  @TempDir Path folder;

  private static Aircraft delta(Bridge bridge) {
    return bridge.picture().find(DELTA).orElseThrow();
  }

  @Test
  void aSpokenClearanceTurnsAndDescendsAnAircraftAndIsReadBack() throws IOException {
    try (Browser browser = new Browser(Clips.clearanceInARoom(), folder);
        Bridge bridge = Bridge.open(Phrases.ATC, BuiltinSimulator.open(null, null));
        Server server = Server.builder(bridge).start()) {
      browser.driver.get(server.address().toString());
      browser.await(".strip", "delta four one three zero");
      Aircraft.State before = delta(bridge).state();

      browser.talk(Keys.SPACE, "#heard", "flight level two");

      browser.await("#readback", "left heading three two five, descend flight level two four zero");
      browser.await("#commands", "DESCEND FL240");
      browser.await(".strip", "↓240");
      Eventually.holds(
          "turning left", () -> delta(bridge).state().heading() < before.heading() - 1);
      Eventually.holds(
          "descending", () -> delta(bridge).state().altitude() < before.altitude() - 50);

      checkExport(browser);
      browser.find("#log li button:last-child").click();
      browser.await("#word-times", "descend");
      assertEquals(List.of(), browser.errors());
    }
  }

  private void checkExport(Browser browser) throws IOException {
    Path archive = folder.resolve("wilco-run.zip");
    browser.find("#export").click();
    Eventually.holds("downloaded", () -> archive.toFile().length() > 0);
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      Manifest.Entry entry = Manifest.read(zip.getPath("manifest.jsonl")).entries().get(0);
      assertEquals(Clips.CLEARANCE, String.join(" ", entry.words()));
      assertEquals(DELTA, Phrases.ATC.recognize(entry.read()).callsign());
    }
  }

  @Test
  void aTraineeMakesAProfileAndEnrolsByReadingWithoutFlyingAnything() {
    String firstLine = "delta four one three zero turn left heading three two five";
    Audio reading = Clips.inARoom(0.5, Clips.of(Voice.AWB, firstLine));
    Recorder simulator = new Recorder("DAL4130");
    Adaptation adaptation = Adaptation.of(Phrases.ATC.recognizer().model());
    try (Browser browser = new Browser(reading, folder);
        Bridge bridge = Bridge.open(Phrases.ATC, simulator);
        Server server = Server.builder(bridge).adaptation(adaptation, folder).start()) {
      browser.driver.get(server.address().toString());
      browser.await(".strip", "DAL4130");
      browser.find("#open-profiles").click();
      browser.await("#prompt", firstLine);
      browser.find("#profile-name").sendKeys("Sector 4", Keys.ENTER);
      browser.await("#learned", "Sector 4");

      browser.talk(Keys.SPACE, reading.seconds());

      browser.await("#prompt-count", "2 of 20");
      assertEquals(1, adaptation.read(folder.resolve("Sector+4.profile")).utterances());
      assertEquals(List.of(), simulator.told);
      assertEquals(List.of(), browser.errors());
    }
  }

  @Test
  void chatterMovesNothingAndTypedMarkupStaysText() {
    Recorder simulator = new Recorder("DAL4130", "UAL879");
    try (Browser browser =
            new Browser(Clips.inARoom(1.5, Clips.of(Voice.RMS, Clips.CHATTER)), folder);
        Bridge bridge = Bridge.open(Phrases.ATC, simulator);
        Server server = Server.builder(bridge).start()) {
      browser.driver.get(server.address().toString());
      browser.await(".strip", "UAL879");

      browser.find("#hands-free").click();
      browser.await("#readback", "say again");
      assertFalse(browser.text("#reason").isEmpty());
      assertEquals(List.of(), simulator.told);

      simulator.pilot = command -> Answer.unable("<img src=x>");
      browser
          .find("#typed")
          .sendKeys("united eight seven niner squawk one two three four", Keys.ENTER);
      browser.await("#reason", "<img src=x>");

      Path file = folder.resolve("fed.wav");
      Clips.of(Voice.SLT, Clips.CLEARANCE).writeWav(file);
      browser.find("#file").sendKeys(file.toString());
      browser.await("#heard", Clips.CLEARANCE);
      browser.find("#repeat").click();
      Eventually.holds(
          "fed and repeated",
          () -> Collections.frequency(simulator.told, "DAL4130 HEADING 325") == 2);
      assertEquals(List.of(), browser.errors());
    }
  }
}
