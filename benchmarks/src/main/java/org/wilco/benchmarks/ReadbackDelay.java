package org.wilco.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Adaptation;
import org.wilco.atc.AtcRecognizer;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.internal.voice.Synthesizer;
import org.wilco.model.AcousticModel;
import org.wilco.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures how soon after the key's release a console has a readback's first sound to play. */
@Command(name = "readback-delay", mixinStandardHelpOptions = true)
public final class ReadbackDelay implements Callable<Integer> {
  /** The console goes on sending for this long after the key's release. */
  private static final double TAIL_MILLISECONDS = 120;

  private static final double TARGET_MILLISECONDS = 300;

  @Option(names = "--manifest", description = "Recordings to speak (default: made with flite).")
  @Nullable Path manifest;

  @Option(names = "--count", description = "Transmissions, spoken in real time.")
  int count = 60;

  public static void main(String[] args) {
    Launch.run(new ReadbackDelay(), args);
  }

  @Override
  public Integer call() throws IOException {
    LoadScript script = manifest == null ? LoadScript.spoken() : LoadScript.of(manifest);
    AtcRecognizer atc = AtcRecognizer.builder().model(AcousticModel.neural()).build();
    Path profiles = Files.createTempDirectory("profiles");
    Adaptation adaptation = Adaptation.of(atc.recognizer().model());
    try (Bridge bridge = Bridge.open(atc, script);
        Server server = Server.builder(bridge).adaptation(adaptation, profiles).start()) {
      System.out.println("voices on this machine: " + Synthesizer.voices());
      return measure(new ServerRoutes(server), script.part(0, Math.max(1, count))) ? 0 : 1;
    } finally {
      Files.delete(profiles);
    }
  }

  private static boolean measure(ServerRoutes routes, List<Audio> clips) {
    double[] toResult = new double[clips.size()];
    double[] toSound = new double[clips.size()];
    int gaps = 0;
    try (LoadClient client = routes.console()) {
      for (int i = 0; i < clips.size(); i++) {
        LoadClient.Reply reply = client.transmit(clips.get(i), true);
        long answered = System.nanoTime();
        List<String> parts = reply.readbackParts();
        Audio opening = Audio.read(routes.bytes(parts.get(0)), "the readback");
        long sounding = System.nanoTime();
        parts.subList(1, parts.size()).forEach(routes::bytes);
        gaps += (System.nanoTime() - sounding) / 1e9 > opening.seconds() ? 1 : 0;
        toResult[i] = TAIL_MILLISECONDS + reply.milliseconds();
        toSound[i] = toResult[i] + (sounding - answered) / 1e6;
      }
    }
    report("the result", toResult);
    double usual = report("the first sound", toSound);
    System.out.printf("readbacks whose rest came after the opening had ended: %d%n", gaps);
    return usual <= TARGET_MILLISECONDS;
  }

  /** Returns the 95th percentile. */
  private static double report(String what, double[] milliseconds) {
    double[] sorted = Arrays.stream(milliseconds).sorted().toArray();
    double usual = sorted[(int) Math.ceil(0.95 * sorted.length) - 1];
    System.out.printf(
        Locale.ROOT,
        "from the key's release to %s, %d transmissions: median %.0f ms, 95th percentile %.0f ms, worst %.0f ms%n",
        what,
        sorted.length,
        sorted[sorted.length / 2],
        usual,
        sorted[sorted.length - 1]);
    return usual;
  }
}
