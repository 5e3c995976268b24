package org.wilco.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.bridge.Bridge;
import org.wilco.io.TextFile;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.conformance.Rig;
import org.wilco.simulator.conformance.Start;
import org.wilco.simulator.remote.OpenScopeSimulator;

/** A real openScope in Chromium, with the userscript, and {@code openscope-rig.js} beside it. */
public final class OpenScopeRig implements Rig {
  private final Bridge bridge = Bridge.open(Phrases.ATC, new OpenScopeSimulator());
  private final Server server = Server.builder(bridge).start();
  private final Browser browser;
  private final String url;

  /** {@code url} is on 127.0.0.1, the one host that the tests' browser can reach. */
  public OpenScopeRig(String url, Path folder) {
    this.url = url;
    browser = new Browser(folder);
  }

  @Override
  public Bridge bridge() {
    return bridge;
  }

  @Override
  public void begin(Map<String, Start> aircraft) {
    browser.runInEachPage(
        """
        localStorage["atc-last-airport"] = "kjfk";
        localStorage["zlsa.atc.option.towerController"] = "USER";
        localStorage["wilco-pairing-secret"] = "%s";
        """
            .formatted(server.pairingSecret()));
    browser.driver.get(url);
    Eventually.holds(
        "openScope has loaded",
        () -> (Boolean) browser.driver.executeScript("return Boolean(window.prop?.complete)"));
    browser.driver.executeScript(
        TextFile.read(OpenScopeRig.class.getResourceAsStream("openscope-rig.js"), "rig"));
    aircraft.forEach(
        (callsign, start) ->
            browser.driver.executeScript(
                "rig.create(...arguments)",
                callsign,
                start.name(),
                List.of(start.place.latitude(), start.place.longitude()),
                start.heading,
                start.altitude,
                start.speed,
                Start.PUBLISHED_LEVEL));
    browser.driver.executeScript(userscript(server));
    Eventually.holds("traffic", () -> bridge.picture().connected());
    // The game puts an aircraft on frequency with its first frame.
    advance(1);
    // On a busy machine the first command, for which all code is cold, is answered too late.
    Callsign any = new Callsign(aircraft.keySet().iterator().next());
    Command idle = Phrases.command("squawk one two zero zero");
    Eventually.holds("an answer", () -> bridge.simulator().send(any, idle).isAccepted());
  }

  /** It returns once Wilco has the traffic of that moment. */
  @Override
  public Map<String, Sighting> advance(int seconds) {
    Duration before = bridge.simulator().clock();
    String json =
        (String) browser.driver.executeScript("return rig.advance(arguments[0])", seconds);
    Eventually.holds("traffic", () -> !bridge.simulator().clock().equals(before));
    try {
      ObjectMapper mapper = new ObjectMapper();
      return mapper.readerForMapOf(Sighting.class).readValue(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    browser.close();
    server.close();
    bridge.close();
  }

  static String userscript(Server server) {
    HttpRequest request =
        HttpRequest.newBuilder(server.address().resolve(Pages.USERSCRIPT)).build();
    return Client.HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join().body();
  }
}
