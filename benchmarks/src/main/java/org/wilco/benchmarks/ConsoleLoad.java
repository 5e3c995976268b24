package org.wilco.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Adaptation;
import org.wilco.atc.AtcRecognizer;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.model.AcousticModel;
import org.wilco.server.Server;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the server through its WebSocket: latency, a full classroom, and memory. */
@Command(name = "console-load", mixinStandardHelpOptions = true)
public final class ConsoleLoad implements Callable<Integer> {
  private static final int SOAK_POSITIONS = 4;
  private static final int SOAK_ROUNDS = 8;

  /** In the soak, one transmission in so many is followed by a socket that drops mid-utterance. */
  private static final int DROP_EVERY = 5;

  @Option(names = "--manifest", description = "Recordings to speak (default: made with flite).")
  @Nullable Path manifest;

  @Option(names = "--no-adapt", description = "Learn no voices.")
  boolean noAdapt;

  @Option(names = "--alone", description = "Transmissions from a single position.")
  int alone = 40;

  @Option(names = "--positions", description = "Positions that speak at once.")
  int positions = 16;

  @Option(names = "--each", description = "Transmissions from each of them.")
  int each = 10;

  @Option(names = "--soak", description = "Transmissions over which memory is watched.")
  int soak = 2000;

  private final PrintStream out = System.out;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  public static void main(String[] args) {
    System.exit(new CommandLine(new ConsoleLoad()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    LoadScript script = manifest == null ? LoadScript.spoken() : LoadScript.of(manifest);
    AtcRecognizer atc = AtcRecognizer.builder().model(AcousticModel.neural()).build();
    Path profiles = Files.createTempDirectory("profiles");
    try (Bridge bridge = Bridge.open(atc, script)) {
      Server.Builder settings = Server.builder(bridge);
      if (!noAdapt) {
        settings.adaptation(Adaptation.of(atc.recognizer().model()), profiles);
      }
      try (Server server = settings.start()) {
        URI address = URI.create("ws://" + server.address().getAuthority() + "/api/stream");
        report("1 position", speak(address, script.part(0, alone), true));
        boolean equal = classroom(address, script);
        soak(address, script);
        return equal ? 0 : 1;
      }
    } finally {
      Files.delete(profiles);
    }
  }

  /** All positions speak without a break, and then each says the same again, alone. */
  private boolean classroom(URI address, LoadScript script) {
    List<List<LoadClient.Reply>> together =
        atOnce(positions, at -> speak(address, script.part(at, each), true));
    report(positions + " positions", together.stream().flatMap(List::stream).toList());
    int equal = 0;
    for (int at = 0; at < positions; at++) {
      List<LoadClient.Reply> byItself = speak(address, script.part(at, each), false);
      for (int i = 0; i < each; i++) {
        equal += byItself.get(i).result().equals(together.get(at).get(i).result()) ? 1 : 0;
      }
    }
    out.printf(
        "results equal to those of each position alone: %d of %d%n", equal, positions * each);
    return equal == positions * each;
  }

  private void soak(URI address, LoadScript script) {
    int perRound =
        soak / SOAK_ROUNDS / SOAK_POSITIONS + (soak % (SOAK_ROUNDS * SOAK_POSITIONS) == 0 ? 0 : 1);
    script.startChanging();
    List<LoadClient> clients =
        Stream.generate(() -> new LoadClient(address)).limit(SOAK_POSITIONS).toList();
    for (int round = 1; round <= SOAK_ROUNDS && perRound > 0; round++) {
      atOnce(
          SOAK_POSITIONS,
          at -> speakAmidDrops(address, clients.get(at), script.part(at, perRound)));
      // Lets the server see the last drops, and finish learning.
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(2));
      System.gc();
      out.printf(
          Locale.ROOT,
          "after %d transmissions: %.1f MB of heap, %d threads%n",
          round * perRound * SOAK_POSITIONS,
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
          ManagementFactory.getThreadMXBean().getThreadCount());
    }
    clients.forEach(LoadClient::close);
  }

  private static int speakAmidDrops(URI address, LoadClient client, List<Audio> clips) {
    for (int i = 0; i < clips.size(); i++) {
      client.transmit(clips.get(i), false);
      if (i % DROP_EVERY == 0) {
        try (LoadClient dropping = new LoadClient(address)) {
          dropping.stream(clips.get(i), clips.get(i).samples().length / 2, false);
        }
      }
    }
    return clips.size();
  }

  private static List<LoadClient.Reply> speak(URI address, List<Audio> clips, boolean inRealTime) {
    try (LoadClient client = new LoadClient(address)) {
      return clips.stream().map(clip -> client.transmit(clip, inRealTime)).toList();
    }
  }

  private <T> List<T> atOnce(int count, IntFunction<T> position) {
    List<CompletableFuture<T>> running =
        IntStream.range(0, count)
            .mapToObj(at -> CompletableFuture.supplyAsync(() -> position.apply(at), threads))
            .toList();
    return running.stream().map(CompletableFuture::join).toList();
  }

  private void report(String what, List<LoadClient.Reply> replies) {
    if (replies.isEmpty()) {
      return;
    }
    double[] sorted =
        replies.stream().mapToDouble(LoadClient.Reply::milliseconds).sorted().toArray();
    long accepted = replies.stream().filter(reply -> reply.result().has("simulator")).count();
    out.printf(
        Locale.ROOT,
        "%s, %d transmissions, %d flown: first %.0f ms, median %.0f ms, 95th percentile %.0f ms, worst %.0f ms%n",
        what,
        sorted.length,
        accepted,
        replies.get(0).milliseconds(),
        sorted[sorted.length / 2],
        sorted[(int) Math.ceil(0.95 * sorted.length) - 1],
        sorted[sorted.length - 1]);
  }
}
