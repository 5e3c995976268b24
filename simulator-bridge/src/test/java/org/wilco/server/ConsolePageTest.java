package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.wilco.adaptation.Adaptation;
import org.wilco.atc.Callsign;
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

  @TempDir static Path folder;
  private static Browser browser;

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  /** One browser serves all, as each server's port is an origin with a storage of its own. */
  private static void open(String address) {
    browser = browser == null ? new Browser(folder) : browser;
    browser.driver.get("about:blank");
    // The last page's complaints that its server has gone are not this one's.
    browser.errors();
    browser.driver.get(address);
  }

  private static Aircraft delta(Bridge bridge) {
    return bridge.picture().find(DELTA).orElseThrow();
  }

  @Test
  void aSpokenClearanceTurnsAndDescendsAnAircraftAndIsReadBack() throws IOException {
    try (Bridge bridge = Bridge.open(Phrases.ATC, BuiltinSimulator.open(null, null));
        Server server = Server.builder(bridge).start()) {
      open(server.address().toString());
      browser.await(".strip", "delta four one three zero");
      Aircraft.State before = delta(bridge).state();

      new Actions(browser.driver).keyDown(Keys.SPACE).perform();
      browser.awaitKeyed();
      browser.speak(Clips.keyed(Voice.RMS, Clips.CLEARANCE));
      browser.await("#heard", "flight level two");
      new Actions(browser.driver).keyUp(Keys.SPACE).perform();

      browser.await("#readback", "left heading three two five, descend flight level two four zero");
      browser.await("#commands", "DESCEND FL240");
      browser.await(".strip", "↓240");
      Eventually.holds(
          "turning left", () -> delta(bridge).state().heading() < before.heading() - 1);
      Eventually.holds(
          "descending", () -> delta(bridge).state().altitude() < before.altitude() - 50);

      checkExport();
      browser.find("#log li button:last-child").click();
      browser.await("#word-times", "descend");
      assertEquals(List.of(), browser.errors());
    }
  }

  private static void checkExport() throws IOException {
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
    Recorder simulator = new Recorder("DAL4130");
    Adaptation adaptation = Adaptation.of(Phrases.ATC.recognizer().model());
    try (Bridge bridge = Bridge.open(Phrases.ATC, simulator);
        Server server = Server.builder(bridge).adaptation(adaptation, folder).start()) {
      open(server.address().toString());
      browser.await(".strip", "DAL4130");
      browser.find("#open-profiles").click();
      browser.await("#prompt", firstLine);
      browser.find("#profile-name").sendKeys("Sector 4", Keys.ENTER);
      browser.await("#learned", "Sector 4");

      browser.talk(Clips.keyed(Voice.AWB, firstLine));

      browser.await("#prompt-count", "2 of 20");
      assertEquals(1, adaptation.read(folder.resolve("Sector+4.profile")).utterances());
      assertEquals(List.of(), simulator.told);
      assertEquals(List.of(), browser.errors());
    }
  }

  @Test
  void theBrowsersOwnMicrophoneMovesTheMeter() {
    try (Bridge bridge = Bridge.open(Phrases.ATC, new Recorder("DAL4130"));
        Server server = Server.builder(bridge).start()) {
      open(server.address() + Browser.OWN_MICROPHONE);
      browser.await(".strip", "DAL4130");
      browser.find("#open-settings").click();
      Eventually.holds(
          "a beep",
          () -> (Boolean) browser.run("return document.querySelector('meter').value > 0.3"));
      assertEquals(List.of(), browser.errors());
    }
  }

  @Test
  void chatterMovesNothingAndTypedMarkupStaysText() {
    Recorder simulator = new Recorder("DAL4130", "UAL879");
    try (Bridge bridge = Bridge.open(Phrases.ATC, simulator);
        Server server = Server.builder(bridge).start()) {
      open(server.address().toString());
      browser.await(".strip", "UAL879");

      browser.find("#hands-free").click();
      browser.await("[data-radio=listening] #talk", "Push to talk");
      browser.speak(Clips.inARoom(1.5, Clips.of(Voice.RMS, Clips.CHATTER)));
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
