package org.wilco.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.io.AtomicFile;
import org.wilco.language.Bigram;
import org.wilco.language.SentenceList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bigram",
    description = "Build an ARPA bigram, for --lm, from lists of sentences.",
    footer = {
      "",
      "Examples:",
      "  wilco bigram sentences.txt -o task.arpa",
      "  wilco bigram train.jsonl --test dev.jsonl -o task.arpa"
    })
final class BigramCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "SENTENCES",
      arity = "1..*",
      description = "One sentence a line, or a manifest; - is standard input.")
  List<Path> files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write the model (default: standard output).")
  @Nullable Path output;

  @Option(names = "--test", paramLabel = "FILE", description = "Give the perplexity of these.")
  @Nullable Path test;

  @Override
  public Integer call() {
    List<List<String>> sentences = new ArrayList<>();
    files.forEach(file -> sentences.addAll(read(file)));
    Bigram model = Bigram.estimate(sentences);
    String summary = sentences.size() + " sentences, " + model.vocabulary().size() + " words";
    if (test != null) {
      summary += String.format(Locale.ROOT, "; test perplexity %.1f", model.perplexity(read(test)));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (output != null) {
      AtomicFile.write(output, model.toArpa());
      out.println(output + ": " + summary);
    } else {
      out.print(model.toArpa());
      if (test != null) {
        spec.commandLine().getErr().println(summary);
      }
    }
    return Wilco.DONE;
  }

  private static List<List<String>> read(Path file) {
    return file.toString().equals("-")
        ? SentenceList.read(System.in, "standard input")
        : SentenceList.read(file);
  }
}
