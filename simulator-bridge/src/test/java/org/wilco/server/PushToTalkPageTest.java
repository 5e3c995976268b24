package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Recorder;

class PushToTalkPageTest {
  /** Chromium has no fake gamepad, so the page is given one. */
  private static final String PLUG_IN_PEDAL =
      """
      window.pedal = { id: "Pedal", buttons: [{ pressed: true }, { pressed: false }] };
      navigator.getGamepads = () => [null, window.pedal];
      """;

  private static final String LEAVE_WINDOW = "dispatchEvent(new Event('blur'))";

  @TempDir Path folder;

  @Test
  void onlyTheInputThatBeganATransmissionEndsItAndADroppedOneIsShown() {
    try (Browser browser = new Browser(folder);
        Bridge bridge = Bridge.open(Phrases.ATC, new Recorder("DAL4130"));
        Server server = Server.builder(bridge).start()) {
      browser.driver.get(server.address().toString());
      browser.await(".strip", "DAL4130");
      chooseKeyAndPedal(browser);
      Actions hands = new Actions(browser.driver);

      browser.run("pedal.buttons[1].pressed = true");
      browser.awaitKeyed();
      browser.run(LEAVE_WINDOW);
      hands.sendKeys(Keys.F8).click(browser.find("#talk")).pause(Duration.ofMillis(400)).perform();
      assertEquals("keyed", browser.find("body").getDomAttribute("data-radio"));
      browser.run("pedal.buttons[1].pressed = false");
      browser.await("#verdict", "say again");

      new Actions(browser.driver).keyDown(Keys.F8).perform();
      browser.awaitKeyed();
      browser.run(LEAVE_WINDOW);
      browser.await("#reason", "Nothing was sent: the window lost the focus");
      new Actions(browser.driver).keyUp(Keys.F8).perform();

      browser.run("pedal.buttons[1].pressed = true");
      browser.awaitKeyed();
      browser.run("window.pedal = null");
      browser.await("#reason", "the switch was disconnected");
      assertEquals("dropped\ndropped\nsay again", browser.text("#log b"));

      browser.driver.get(server.address() + "debrief.html");
      browser.await("#reports", "dropped: 2");
      assertEquals(List.of(), browser.errors());
    }
  }

  private static void chooseKeyAndPedal(Browser browser) {
    browser.run(PLUG_IN_PEDAL);
    browser.find("#open-settings").click();
    browser.find("#choose-switch").click();
    new Actions(browser.driver).sendKeys(Keys.F8).perform();
    browser.await("#talk kbd", "F8");
    browser.find("#choose-switch").click();
    new Actions(browser.driver).pause(Duration.ofMillis(300)).perform();
    browser.run("pedal.buttons[1].pressed = true");
    browser.await("#switches", "F8, or button 2 of Pedal");
    browser.driver.navigate().refresh();
    browser.await(".strip", "DAL4130");
    browser.run(PLUG_IN_PEDAL);
  }
}
