package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.wilco.bridge.Bridge;
import org.wilco.io.TextFile;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.remote.OpenScopeSimulator;
import org.wilco.testing.Voice;

class UserscriptTest {
  @TempDir Path folder;

  /** Serves a stand-in for openScope's page, from an origin that is not Wilco's. */
  private static HttpServer game(Server wilco) throws IOException {
    String page = TextFile.read(UserscriptTest.class.getResourceAsStream("openscope.html"), "page");
    byte[] whole =
        (page + "<script>" + OpenScopeRig.userscript(wilco) + "</script>").getBytes(UTF_8);
    HttpServer game = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    game.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, whole.length);
          exchange.getResponseBody().write(whole);
          exchange.close();
        });
    game.start();
    return game;
  }

  @Test
  void pairsAndThenTypesASpokenClearanceIntoTheGame() throws IOException {
    try (Browser browser = new Browser(folder);
        Bridge bridge = Bridge.open(Phrases.ATC, new OpenScopeSimulator());
        Server server = Server.builder(bridge).start()) {
      HttpServer game = game(server);
      try {
        browser.driver.get("http://127.0.0.1:" + game.getAddress().getPort());
      } finally {
        game.stop(0);
      }
      browser.await("#wilco", "Paste the pairing secret");
      browser.find("#wilco input").sendKeys("not-the-secret");
      browser.await("#wilco", "That secret is wrong");
      browser.find("#wilco input").clear();
      browser.find("#wilco input").sendKeys(server.pairingSecret());
      browser.await("#wilco", "hold F8");
      Eventually.holds("traffic", () -> bridge.picture().aircraft().size() == 1);
      browser.find("#command").sendKeys("half typed");

      new Actions(browser.driver).keyDown(Keys.F8).perform();
      browser.await("#wilco", "●");
      // The pointer crosses the button and clicks it, and neither ends what the key began.
      new Actions(browser.driver)
          .click(browser.find("#wilco button"))
          .moveByOffset(0, 300)
          .perform();
      browser.speak(Clips.keyed(Voice.RMS, Clips.CLEARANCE));
      browser.await("#wilco", "flight level two");
      new Actions(browser.driver).keyUp(Keys.F8).perform();

      browser.await("#wilco", "left heading three two five, unable descend");
      browser.awaitSounds(1);
      assertEquals("DAL4130 t l 325\nDAL4130 d 240", browser.text("#log .item"));
      assertEquals("half typed", browser.find("#command").getDomProperty("value"));

      browser.find("#wilco button + button").click();
      new Actions(browser.driver).sendKeys("q").perform();
      browser.await("#wilco", "hold Q");
      new Actions(browser.driver).keyDown("q").perform();
      browser.await("#wilco", "●");
      browser.driver.executeScript("dispatchEvent(new Event('blur'))");
      browser.await("#wilco", "Dropped: the window lost the focus");
      assertEquals("half typed", browser.find("#command").getDomProperty("value"));

      browser.driver.get("about:blank");
      Eventually.holds("down", () -> !bridge.picture().connected());
    }
  }
}
