package org.wilco.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.Export;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Review;
import org.wilco.grammar.Statistics;
import org.wilco.io.AtomicFile;
import org.wilco.io.Diagnostics.Diagnostic;
import org.wilco.io.internal.Warnings;
import org.wilco.lexicon.Lexicon;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "compile",
    description = "Check a grammar, and save its network or export it.",
    footer = {
      "",
      "Examples:",
      "  wilco compile taxi.grammar",
      "  wilco compile taxi.grammar --transcriptions taxi.tran -o taxi.wnet",
      "  wilco compile taxi.grammar --emit html -o taxi.html"
    })
final class CompileCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin GrammarSource source;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write. Without it, an export goes to standard output.")
  @Nullable Path output;

  @Option(
      names = "--transcriptions",
      paramLabel = "T",
      description = "Pronunciations, Roger's or CMUdict's. May be repeated.")
  List<Path> transcriptions = new ArrayList<>();

  @Option(
      names = "--emit",
      paramLabel = "FORM",
      description = "Write an export instead of the network: ${COMPLETION-CANDIDATES}.")
  @Nullable Export emit;

  @Option(names = "--strict", description = "Exit with 1 if there is a warning or a guess.")
  boolean strict;

  @Option(names = "--json", description = "Print the report as one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    refuseToOverwriteInput();
    Review review = source.review(emit == null || emit == Export.HTML);
    boolean sounds = emit == null || emit.needsSounds();
    Lexicon lexicon = Lexicon.standard();
    if (sounds || !transcriptions.isEmpty()) {
      lexicon = review.checkSounds(lexicon, transcriptions);
    }
    review.checkMeanings();
    Grammar grammar = review.grammar();
    boolean doubtful = printDoubts(review);

    PrintWriter out = spec.commandLine().getOut();
    if (emit != null && output == null) {
      out.print(emit.of(grammar, lexicon));
    } else {
      Statistics statistics = Statistics.of(grammar);
      Statistics.Size phones = sounds ? Statistics.ofPhones(grammar, lexicon) : null;
      if (output != null) {
        write(output, grammar, lexicon);
      }
      out.println(json ? json(statistics, phones, review) : text(statistics, phones, grammar));
    }
    return strict && doubtful ? Wilco.CHECK_FAILED : Wilco.DONE;
  }

  private void refuseToOverwriteInput() {
    List<Path> inputs = new ArrayList<>(transcriptions);
    inputs.add(source.file);
    inputs.addAll(source.slots.values());
    if (output != null) {
      AtomicFile.requireOtherThan(output, inputs);
    }
  }

  private void write(Path file, Grammar grammar, Lexicon lexicon) {
    if (emit == null) {
      grammar.save(file, lexicon);
    } else {
      AtomicFile.write(file, emit.of(grammar, lexicon));
    }
  }

  private boolean printDoubts(Review review) {
    List<String> lines = new ArrayList<>(review.diagnostics().toString().lines().toList());
    if (!review.guesses().isEmpty()) {
      lines.add("# Guessed pronunciations. Check them, and paste them into a transcription file:");
      lines.addAll(review.guesses());
    }
    lines.forEach(line -> spec.commandLine().getErr().print(line + System.lineSeparator()));
    spec.commandLine().getErr().flush();
    return !lines.isEmpty() || !Warnings.soFar().isEmpty();
  }

  private static String text(Statistics report, Statistics.@Nullable Size phones, Grammar grammar) {
    List<String> lines = new ArrayList<>();
    lines.add(row("words", "%,d", report.words()));
    if (!grammar.slots().isEmpty()) {
      lines.add(row("open slots", "$%s", String.join(", $", grammar.slots())));
    }
    lines.add(row("before optimization", report.before()));
    lines.add(row("after optimization", report.after()));
    if (phones != null) {
      lines.add(row("phone network", phones));
    }
    lines.add(
        report
            .sentences()
            .map(
                count ->
                    row(
                        "sentences",
                        (report.upperBound() ? "at most " : "")
                            + (isExact(count) ? "%,.0f" : "%.3e"),
                        count))
            .orElse(row("sentences", "%s", "infinitely many")));
    lines.add(row("perplexity", "%.2f", report.perplexity()));
    return String.join(System.lineSeparator(), lines);
  }

  private static boolean isExact(BigDecimal count) {
    return count.scale() == 0;
  }

  private static String row(String name, Statistics.Size size) {
    return row(name, "%,d states, %,d arcs", size.states(), size.arcs());
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  private static String row(String name, String format, Object... values) {
    return String.format("%-21s", name) + String.format(Locale.ROOT, format, values);
  }

  private static String json(Statistics report, Statistics.@Nullable Size phones, Review review) {
    ObjectNode object = JsonNodeFactory.instance.objectNode().put("words", report.words());
    review.grammar().slots().forEach(object.putArray("slots")::add);
    put(object, "before", report.before());
    put(object, "after", report.after());
    if (phones != null) {
      put(object, "phones", phones);
    }
    object.put("finite", report.sentences().isPresent());
    report
        .sentences()
        .ifPresent(
            count -> object.put(report.upperBound() ? "sentencesAtMost" : "sentences", count));
    object.put("perplexity", Math.round(1000 * report.perplexity()) / 1000.0);
    review.guesses().forEach(object.putArray("guesses")::add);
    ArrayNode warnings = object.putArray("warnings");
    for (Warnings.Warning warning : Warnings.soFar()) {
      ObjectNode one = warnings.addObject().put("file", warning.file());
      one.put("line", warning.line()).put("message", warning.message());
    }
    for (Diagnostic warning : review.diagnostics().list()) {
      ObjectNode one = warnings.addObject().put("file", warning.place().source().name());
      if (warning.place().line() > 0) {
        one.put("line", warning.place().line()).put("column", warning.place().column());
      }
      one.put("message", warning.message());
    }
    return object.toString();
  }

  private static void put(ObjectNode object, String name, Statistics.Size size) {
    object.putObject(name).put("states", size.states()).put("arcs", size.arcs());
  }
}
