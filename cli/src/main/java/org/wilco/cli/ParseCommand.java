package org.wilco.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Result;
import org.wilco.atc.Traffic;
import org.wilco.grammar.Grammar;
import org.wilco.io.TextFile;
import picocli.CommandLine.Command;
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

  @Parameters(paramLabel = "FILE", description = "One transmission a line; - is standard input.")
  Path file;

  @Option(
      names = "--traffic",
      paramLabel = "JSON",
      description = "Who is on frequency: a file, or the JSON itself.")
  @Nullable String traffic;

  @Option(
      names = "--airspace",
      paramLabel = "NAME|DIR",
      description = "new-york (the default), alps, or a folder of CSV files.")
  @Nullable String airspace;

  @Option(
      names = "--grammar",
      paramLabel = "G",
      description = "An edited ATC grammar, or its compiled network.")
  @Nullable Path grammar;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Override
  public Integer call() {
    AtcRecognizer atc = recognizer();
    String text =
        file.toString().equals("-")
            ? TextFile.read(System.in, "standard input")
            : TextFile.read(file);
    List<String> lines = text.lines().toList();
    PrintWriter out = spec.commandLine().getOut();
    boolean failed = false;
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !lines.get(i).strip().startsWith("#")) {
        Result result = atc.parse(lines.get(i));
        out.println(json ? result.toJson(Map.of("line", i + 1)) : result.describe());
        failed |= result.status() == Result.Status.ERROR;
      }
    }
    return failed ? Wilco.BAD_INPUT : Wilco.DONE;
  }

  private AtcRecognizer recognizer() {
    AtcRecognizer.Builder builder = AtcRecognizer.builder();
    if (airspace != null) {
      builder.airspace(Airspace.named(airspace));
    }
    if (grammar != null) {
      builder.grammar(Grammar.read(grammar));
    }
    return builder.build().withTraffic(traffic == null ? Traffic.UNKNOWN : Traffic.from(traffic));
  }
}
