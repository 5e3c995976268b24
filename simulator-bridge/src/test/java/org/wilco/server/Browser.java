package org.wilco.server;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.wilco.audio.Audio;
import org.wilco.io.internal.Resources;
import org.wilco.simulator.Eventually;
import org.wilco.testing.Peer;

/** Headless Chromium whose pages have the tests' microphone, and an ear on what they play. */
final class Browser implements AutoCloseable {
  /** Ends the address of a page that is to have Chromium's own microphone, which beeps. */
  static final String OWN_MICROPHONE = "#own-microphone";

  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  /** Downloads go into {@code folder}. */
  Browser(Path folder) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions().setBinary(Peer.named("chromium").program().toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1500,950",
        "--user-data-dir=" + folder.resolve("profile"),
        "--use-fake-ui-for-media-stream",
        "--use-fake-device-for-media-stream");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    File chromedriver = Peer.named("chromedriver").program().toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
    runInEachPage(Resources.text(Browser.class, "microphone.js"));
    runInEachPage(Resources.text(Browser.class, "ear.js"));
  }

  /** It runs before the page's own scripts. */
  void runInEachPage(String script) {
    driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Runs a script in the page, and gives what it returns. */
  Object run(String script) {
    return driver.executeScript(script);
  }

  void fill(String selector, String text) {
    find(selector).clear();
    find(selector).sendKeys(text);
  }

  /** The text of all that {@code selector} matches. */
  String text(String selector) {
    return (String)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('\\n')",
            selector);
  }

  void await(String selector, String text) {
    try {
      Eventually.holds(selector + " shows " + text, () -> text(selector).contains(text));
    } catch (AssertionError e) {
      fail(e.getMessage() + "; the page has: " + find("body").getText() + errors());
    }
  }

  /** Returns once the page has had all of it from its microphone, which it must open. */
  void speak(Audio audio) {
    driver.executeAsyncScript(
        "speak(arguments[0]).then(arguments[1])",
        Base64.getEncoder().encodeToString(audio.toWav()));
  }

  /** Speaks in the console, with the space bar held. */
  void talk(Audio audio) {
    new Actions(driver).keyDown(Keys.SPACE).perform();
    awaitKeyed();
    speak(audio);
    new Actions(driver).keyUp(Keys.SPACE).perform();
  }

  void awaitKeyed() {
    await("[data-radio=keyed] #talk", "Push to talk");
  }

  /** Waits until the page has begun to play so many sounds that are not silent. */
  void awaitSounds(int count) {
    Eventually.holds(
        count + " sounds are heard",
        () -> (Long) run("return sounds.filter(s => s.loudest > 0.1).length") >= count);
  }

  /** Script errors, refused resources and the like. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream().map(Object::toString).toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
