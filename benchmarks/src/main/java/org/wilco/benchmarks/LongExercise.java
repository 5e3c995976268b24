package org.wilco.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.wilco.atc.AtcRecognizer;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.internal.voice.Synthesizer;
import org.wilco.model.AcousticModel;
import org.wilco.server.Server;
import org.wilco.simulator.builtin.BuiltinSimulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Follows the heap through a long exercise, which a controller works by voice and is recorded. */
@Command(name = "long-exercise", mixinStandardHelpOptions = true)
public final class LongExercise implements Callable<Integer> {
  private static final int READINGS = 8;

  /** The serial collector leaves some dead objects in place, but for every fourth full run. */
  private static final int COLLECTIONS = 4;

  /** The simulated time between transmissions, which is that of a busy position. */
  private static final int TRANSMISSION_SECONDS = 15;

  /** What the second half may add to the mean heap. Single readings swing with the traffic. */
  private static final double LEVEL = 0.05;

  private static final List<String> INSTRUCTIONS =
      List.of(
          "turn left heading three two five",
          "turn right heading one four zero",
          "maintain seven thousand",
          "speed two one zero knots",
          "proceed direct dixie",
          "contact tower one one eight point three");

  @Option(names = "--scenario", description = "A file, or the name of a shipped one.")
  Path scenario = Path.of("approach-3");

  @Option(names = "--hours", description = "Simulated hours.")
  double hours = 2;

  @Option(names = "--rate", description = "Simulated seconds for each real one.")
  double rate = 30;

  private final Random random = new Random(1);
  private int transmissions;
  private int flown;
  private boolean paused;

  public static void main(String[] args) {
    Launch.run(new LongExercise(), args);
  }

  @Override
  public Integer call() {
    AtcRecognizer atc = AtcRecognizer.builder().model(AcousticModel.neural()).build();
    try (Bridge bridge = Bridge.open(atc, BuiltinSimulator.open(scenario, null));
        Server server = Server.builder(bridge).start()) {
      ServerRoutes routes = new ServerRoutes(server);
      double[] megabytes = new double[READINGS];
      try (LoadClient console = routes.console()) {
        routes.post("/api/exercise", Map.of("rate", rate));
        for (int i = 0; i < READINGS; i++) {
          workUntil(3600 * hours * (i + 1) / READINGS, routes, console);
          megabytes[i] = readHeap(routes);
        }
      }
      reportExport(routes);
      double first = Arrays.stream(megabytes, 0, READINGS / 2).average().orElseThrow();
      double second = Arrays.stream(megabytes, READINGS / 2, READINGS).average().orElseThrow();
      System.out.printf(Locale.ROOT, "the halves' mean heaps: %.1f and %.1f MB%n", first, second);
      return second < (1 + LEVEL) * first ? 0 : 1;
    }
  }

  /** On a machine that cannot keep up, the traffic is paused until every transmission is made. */
  private void workUntil(double end, ServerRoutes routes, LoadClient console) {
    while ((double) transmissions * TRANSMISSION_SECONDS < end) {
      double overdue = seconds(routes) - (double) transmissions * TRANSMISSION_SECONDS;
      JsonNode aircraft = routes.json("/api/traffic").path("aircraft");
      boolean isDue = overdue >= 0 && !aircraft.isEmpty();
      setPaused(isDue && (paused || overdue > TRANSMISSION_SECONDS), routes);
      if (isDue) {
        transmit(aircraft.get(random.nextInt(aircraft.size())), routes, console);
      } else {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
      }
    }
  }

  private void setPaused(boolean wanted, ServerRoutes routes) {
    if (wanted != paused) {
      paused = wanted;
      routes.post("/api/exercise", Map.of("paused", wanted));
    }
  }

  private void transmit(JsonNode aircraft, ServerRoutes routes, LoadClient console) {
    String words =
        aircraft.path("spoken").asText()
            + ", "
            + INSTRUCTIONS.get(random.nextInt(INSTRUCTIONS.size()));
    LoadClient.Reply reply = console.transmit(Synthesizer.say(words, Synthesizer.EMBEDDED), false);
    reply.readbackParts().forEach(routes::bytes);
    transmissions++;
    flown += reply.result().has("simulator") ? 1 : 0;
  }

  private double readHeap(ServerRoutes routes) {
    double megabytes = Double.POSITIVE_INFINITY;
    for (int i = 0; i < COLLECTIONS; i++) {
      System.gc();
      long bytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      megabytes = Math.min(megabytes, bytes / 1e6);
    }
    System.out.printf(
        Locale.ROOT,
        "after %.0f minutes, %d transmissions, %d flown: %.1f MB of heap, %d threads%n",
        seconds(routes) / 60,
        transmissions,
        flown,
        megabytes,
        ManagementFactory.getThreadMXBean().getThreadCount());
    return megabytes;
  }

  private static void reportExport(ServerRoutes routes) {
    JsonNode exercise = routes.json("/api/exercise");
    String run = "/api/runs/" + exercise.path("run").asText();
    System.out.printf(
        Locale.ROOT,
        "the debrief has %d moments, and exports as %.1f MB. %s%n",
        routes.json(run).path("timeline").size(),
        routes.bytes(run + "/debrief.html").length / 1e6,
        exercise.path("recordingFailed").asText("All was recorded."));
  }

  private static double seconds(ServerRoutes routes) {
    return routes.json("/api/exercise").path("seconds").asDouble();
  }
}
