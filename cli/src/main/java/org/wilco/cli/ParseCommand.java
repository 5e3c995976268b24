package org.wilco.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Result;
import org.wilco.io.TextFile;
import org.wilco.io.internal.ArrivingLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "parse",
    description = "Turn lines of spoken words into callsigns and commands.",
    footer = {
      "",
      "Examples:",
      "  echo 'delta four one three zero turn left heading three two five' | wilco parse -",
      "  wilco parse --airspace alps --traffic traffic.json --json transmissions.txt"
    })
final class ParseCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin TaskOptions task;
  @Mixin TrafficOption traffic;

  @Parameters(paramLabel = "FILE", description = "One transmission a line; - is standard input.")
  Path file;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  private int number;
  private boolean failed;

  @Override
  public Integer call() {
    AtcRecognizer atc = task.builder().build().withTraffic(traffic.traffic());
    if (file.toString().equals("-")) {
      ArrivingLines.read(System.in, "standard input", line -> answer(atc, line));
    } else {
      TextFile.read(file).lines().forEach(line -> answer(atc, line));
    }
    return failed ? Wilco.BAD_INPUT : Wilco.DONE;
  }

  private void answer(AtcRecognizer atc, String line) {
    number++;
    if (!line.isBlank()) {
      Result result = atc.parse(line);
      PrintWriter out = spec.commandLine().getOut();
      out.println(json ? result.toJson(Map.of("line", number)) : result.describe());
      failed |= result.status() == Result.Status.ERROR;
    }
  }
}
