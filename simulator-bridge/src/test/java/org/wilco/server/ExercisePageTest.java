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

  @TempDir Path folder;

  @Test
  void aCheckInAClearanceAndACorrectedReadbackAreInTheDebriefAfterACrash() throws IOException {
    Path runs = folder.resolve("runs");
    try (Browser browser = new Browser(folder)) {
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
        // This begins a run in which nothing is said, and the debrief passes over it.
        browser.driver.get(server.address().toString());
        browser.await("#exercise", "New run");
        browser.driver.get(server.address() + "debrief.html");
        browser.await("#runs", "nothing said");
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
    browser.fill("[name=callsign]", "JBU7");
    browser.find("[name=plan] [value^=takeoff]").click();
    browser.find("#newcomer button").click();
    browser.await("#victim", "JBU7");
    browser.find("#victim [value=DAL4130]").click();
    browser.find("#plant").click();
    browser.await("#notice", "DAL4130 will get the next readback wrong");
  }

  private static void work(Browser browser) {
    browser.await("#exercise", "Resume");
    browser.find("#exercise button").click();
    browser.await("#log", "check-in");
    browser.awaitSounds(1);

    browser.talk(Clips.keyed(Voice.RMS, Clips.CLEARANCE));
    browser.await("#readback", "descend flight level two four zero");
    assertFalse(browser.text("#readback").contains("three two five"));
    browser.awaitSounds(3);

    browser.talk(Clips.keyed(Voice.RMS, CORRECTION));
    browser.await("#readback", "left heading three two five");
    browser.await(".strip", "H325");
    // This readback is due while the last still sounds.
    browser.find("#typed").sendKeys("DAL4130 squawk 4721", Keys.ENTER);
    browser.awaitSounds(6);
    assertEquals(
        true, browser.run("return sounds.every((s, i) => !i || s.from > sounds[i - 1].to - 0.02)"));

    browser.driver.navigate().refresh();
    browser.await("#log", CORRECTION);
    browser.await("#log", Clips.CLEARANCE);
    browser.await("#log", "check-in");
  }

  private static void checkDebrief(Browser browser) {
    browser.await("#log", "check-in · DAL4130");
    assertTrue(browser.text("#log").contains(Clips.CLEARANCE));
    assertTrue(browser.text("#log .good").contains(CORRECTION));
    assertTrue(browser.text("#log .bad").contains("readback error, corrected"));
    assertTrue(browser.text("#reports").contains("Readback errors missed0 of 1"));
    browser.find("#log .good button").click();
    browser.await("#caption", CORRECTION);
    browser.awaitSounds(1);
    assertEquals(List.of(), browser.errors());
  }
}
