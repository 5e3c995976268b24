package org.wilco.server;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.wilco.audio.Audio;
import org.wilco.simulator.Eventually;
import org.wilco.testing.Peer;

/** Headless Chromium whose microphone plays one recording from the moment that a page opens it. */
final class Browser implements AutoCloseable {
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;

  /** Downloads go into {@code folder}. */
  Browser(Audio microphone, Path folder) {
    SELENIUM.setLevel(Level.SEVERE);
    Path wav = folder.resolve("microphone.wav");
    microphone.resampled(48_000).writeWav(wav);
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
        "--use-fake-device-for-media-stream",
        "--use-file-for-fake-audio-capture=" + wav + "%noloop");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    File chromedriver = Peer.named("chromedriver").program().toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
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

  /** Holds a key down until a while after the live words reach {@code lastWords}. */
  void talk(CharSequence key, String selector, String lastWords) {
    new Actions(driver).keyDown(key).perform();
    await(selector, lastWords);
    new Actions(driver).pause(Duration.ofMillis(1500)).keyUp(key).perform();
  }

  /** Holds a key down for so long from when the microphone is live. */
  void talk(CharSequence key, double seconds) {
    new Actions(driver).keyDown(key).perform();
    Eventually.holds("keyed", () -> "keyed".equals(find("body").getDomAttribute("data-radio")));
    new Actions(driver).pause(Duration.ofMillis(Math.round(1000 * seconds))).keyUp(key).perform();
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
