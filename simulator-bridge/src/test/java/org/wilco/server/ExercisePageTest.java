package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;
import org.wilco.testing.Voice;

/** A lesson from its start to its debrief, as an instructor and a trainee go through it. */
class ExercisePageTest {
  private static final String CORRECTION =
      "delta four one three zero negative turn left heading three two five";

  /** Notes when each sound begins and ends, by the clock of the audio. */
  private static final String LISTEN =
      """
      window.sounds = [];
      const start = AudioBufferSourceNode.prototype.start;
      AudioBufferSourceNode.prototype.start = function (at) {
        const loudest = this.buffer.getChannelData(0).reduce((a, b) => Math.max(a, b));
        const sound = { from: at, to: at + this.buffer.duration, loudest };
        const stop = this.stop;
        this.stop = () => {
          sound.to = Math.min(sound.to, this.context.currentTime);
          stop.call(this);
        };
        sounds.push(sound);
        start.call(this, at);
      };
      """;

  @TempDir Path folder;

  @Test
  void aCheckInAClearanceAndACorrectedReadbackAreInTheDebriefAfterACrash() throws IOException {
    Path runs = folder.resolve("runs");
    try (Browser browser = new Browser(Clips.clearanceInARoom(), folder)) {
      try (ServerProcess server = new ServerProcess(runs, "", Map.of())) {
        browser.driver.get(server.address + "instructor.html");
        prepare(browser);
        browser.driver.get(server.address.toString());
        work(browser);
        browser.driver.get(server.address + "instructor.html");
        browser.await("#log", "readback error, corrected");
        assertEquals(List.of(), browser.errors());
        browser.driver.get("about:blank");
        server.kill();
      }
      try (Bridge bridge = Bridge.open(Phrases.ATC, new Recorder());
          Server server = Server.builder(bridge).runs(runs).start()) {
        browser.driver.get(server.address() + "debrief.html");
        checkDebrief(browser);
        browser.find("[data-file='debrief.html']").click();
        Eventually.holds("exported", () -> exports().length > 0);
      }
      browser.driver.get(exports()[0].toURI().toString());
      checkDebrief(browser);
    }
  }

  private File[] exports() {
    return folder.toFile().listFiles((in, name) -> name.endsWith(".html"));
  }

  private static void prepare(Browser browser) {
    browser.await("#exercise", "Pause");
    browser.find("#exercise button").click();
    browser.await("#pace", "Paused");
    browser.find("option[value='approach-1']").click();
    browser.await("#sector", "First vectors");
    Map.of("callsign", "DAL4130", "altitude", "28000", "east", "-20", "north", "-10")
        .forEach((name, value) -> browser.fill("[name=" + name + "]", value));
    browser.find("#newcomer button").click();
    browser.await("#victim", "DAL4130");
    browser.find("#victim [value=DAL4130]").click();
    browser.find("#plant").click();
    browser.await("#notice", "DAL4130 will get the next readback wrong");
  }

  private void work(Browser browser) {
    browser.await("#exercise", "Resume");
    browser.run(LISTEN);
    browser.find("#exercise button").click();
    browser.await("#log", "check-in");
    awaitSounds(browser, 1);

    browser.talk(Keys.SPACE, "#heard", "flight level two");
    browser.await("#readback", "descend flight level two four zero");
    assertFalse(browser.text("#readback").contains("three two five"));
    awaitSounds(browser, 3);

    // The second readback is due while the first still sounds.
    Path correction = folder.resolve("correction.wav");
    Clips.of(Voice.RMS, CORRECTION).writeWav(correction);
    browser.find("#file").sendKeys(correction.toString());
    browser.await("#readback", "left heading three two five");
    browser.await(".strip", "H325");
    awaitSounds(browser, 5);
    assertEquals(
        true, browser.run("return sounds.every((s, i) => !i || s.from > sounds[i - 1].to - 0.02)"));

    browser.driver.navigate().refresh();
    browser.await("#log", CORRECTION);
    browser.await("#log", Clips.CLEARANCE);
  }

  private static void checkDebrief(Browser browser) {
    browser.await("#log", "check-in · DAL4130");
    assertTrue(browser.text("#log").contains(Clips.CLEARANCE));
    assertTrue(browser.text("#log .good").contains(CORRECTION));
    assertTrue(browser.text("#log .bad").contains("readback error, corrected"));
    assertTrue(browser.text("#reports").contains("Readback errors missed0 of 1"));
    browser.run(LISTEN);
    browser.find("#log .good button").click();
    browser.await("#caption", CORRECTION);
    awaitSounds(browser, 1);
    assertEquals(List.of(), browser.errors());
  }

  private static void awaitSounds(Browser browser, int count) {
    Eventually.holds(
        count + " sounds are heard",
        () -> (Long) browser.run("return sounds.filter(s => s.loudest > 0.1).length") >= count);
  }
}
