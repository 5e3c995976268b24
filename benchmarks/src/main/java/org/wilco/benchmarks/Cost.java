package org.wilco.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wilco.io.InputException;

/** What one whole process took, with all its threads, as GNU time reports it. */
record Cost(double cpuSeconds, double wallSeconds, double peakMegabytes) {
  private static final Path TIME = Path.of("/usr/bin/time");

  /** Runs a command with its standard output in {@code output}. */
  static Cost of(List<Object> command, Path output) throws IOException {
    if (!Files.isExecutable(TIME)) {
      throw new InputException("the benchmarks need GNU time (Debian's package \"time\")");
    }
    Path report = output.resolveSibling("time.txt");
    Path log = output.resolveSibling("errors.txt");
    List<String> timed =
        new ArrayList<>(List.of("" + TIME, "-f", "%U %S %e %M", "-o", "" + report));
    command.forEach(argument -> timed.add(argument.toString()));
    Process process =
        new ProcessBuilder(timed)
            .redirectOutput(output.toFile())
            .redirectError(log.toFile())
            .start();
    if (process.onExit().join().exitValue() != 0) {
      throw new InputException(command.get(0) + " failed:\n" + Files.readString(log));
    }
    String[] fields = Files.readString(report).strip().split(" ");
    return new Cost(
        Double.parseDouble(fields[0]) + Double.parseDouble(fields[1]),
        Double.parseDouble(fields[2]),
        Double.parseDouble(fields[3]) / 1024);
  }

  /** The run with the middle CPU time, of several. */
  static Cost median(int runs, List<Object> command, Path output) throws IOException {
    List<Cost> costs = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      costs.add(of(command, output));
    }
    costs.sort((a, b) -> Double.compare(a.cpuSeconds, b.cpuSeconds));
    return costs.get(runs / 2);
  }
}
