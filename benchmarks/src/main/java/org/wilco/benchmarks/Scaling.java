package org.wilco.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A cold start, and how the time grows with threads, audio and traffic; all as whole processes. */
@Command(name = "benchmarks/run scaling", mixinStandardHelpOptions = true)
final class Scaling implements Callable<Integer> {
  private static final List<String> AIRLINES = List.of("DAL", "AAL", "UAL", "JBU", "BAW", "DLH");

  @Mixin Task task;

  public static void main(String[] args) {
    Launch.run(new Scaling(), args);
  }

  @Override
  public Integer call() throws IOException {
    try {
      Path output = task.scratch("out.txt");
      Path clip = task.entries().get(0).audio();
      List<Object> cold = List.of("env", "WILCO_JAVA_OPTS=-Xmx256m", Task.WILCO, "recognize", clip);
      Cost start = Cost.median(5, cold, output);
      System.out.printf(
          "One clip, ATC grammar, 256 MB heap: %.2f s (%.2f s of CPU, %.0f MB at the peak)%n",
          start.wallSeconds(), start.cpuSeconds(), start.peakMegabytes());

      double once = Cost.of(task.wilco(1, 1), output).wallSeconds();
      double tenfold = Cost.of(task.wilco(10, 1), output).wallSeconds();
      double twoThreads = Cost.of(task.wilco(10, 2), output).wallSeconds();
      compare("Ten times the audio", tenfold, once, "as long");
      compare("Two threads on that", tenfold, twoThreads, "the throughput");

      double few = Cost.of(withTraffic(20), output).wallSeconds();
      compare(
          "200 aircraft against 20",
          Cost.of(withTraffic(200), output).wallSeconds(),
          few,
          "as long");
      return 0;
    } finally {
      task.close();
    }
  }

  private List<Object> withTraffic(int aircraft) throws IOException {
    String callsigns =
        new Random(1)
            .ints(10, 10_000)
            .distinct()
            .limit(aircraft)
            .mapToObj(number -> '"' + AIRLINES.get(number % AIRLINES.size()) + number + '"')
            .collect(Collectors.joining(",", "{\"callsigns\":[", "]}"));
    Path traffic = Files.writeString(task.scratch("traffic.json"), callsigns);
    List<Object> command = task.wilco(1, 1);
    command.subList(command.indexOf("--grammar"), command.size()).clear();
    command.addAll(List.of("--traffic", traffic));
    return command;
  }

  private static void compare(String what, double seconds, double against, String unit) {
    System.out.printf(
        "%s: %.2f times %s (%.1f s / %.1f s)%n", what, seconds / against, unit, seconds, against);
  }
}
