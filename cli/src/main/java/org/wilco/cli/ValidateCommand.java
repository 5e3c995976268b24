package org.wilco.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Parse;
import org.wilco.grammar.Validation;
import org.wilco.grammar.Verdict;
import org.wilco.io.AtomicFile;
import org.wilco.io.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    description = "Check a list of sentences against a grammar. Exits with 1 if any fails.",
    footer = {
      "",
      "The list has a sentence a line:",
      "  turn left                   must be accepted",
      "  ! turn up                   must be refused",
      "  turn left => {TURN} {L}     must have these tags",
      "",
      "Examples:",
      "  wilco validate taxi.grammar sentences.txt",
      "  wilco validate taxi.grammar sentences.txt --failures --junit report.xml",
      "  wilco validate taxi.grammar sentences.txt --speak"
    })
final class ValidateCommand implements Callable<Integer> {
  private static final int MOST_FAILING_WORDS = 10;
  private static final int MOST_EXPECTED = 1000;

  @Spec CommandSpec spec;
  @Mixin GrammarSource source;
  @Mixin MeaningOption meaning;
  @Mixin SpeakOptions speech;

  @Parameters(index = "1", paramLabel = "SENTENCES", description = "The list; - is standard input.")
  Path list;

  @Option(names = "--failures", description = "Print only the sentences that fail.")
  boolean onlyFailures;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit XML report.")
  @Nullable Path junit;

  @Option(
      names = "--json",
      description = "Print one JSON object a sentence; the summary goes to standard error.")
  boolean json;

  /** By line, how the voices were misheard. */
  private Map<Integer, List<String>> misheard = Map.of();

  @Override
  public Integer call() throws IOException {
    if (junit != null) {
      AtomicFile.requireOtherThan(junit, List.of(source.file, list));
    }
    Grammar grammar = source.review(false).grammar();
    boolean piped = list.toString().equals("-");
    String name = piped ? "standard input" : list.toString();
    String sentences = piped ? TextFile.read(System.in, name) : TextFile.read(list);
    Validation validation =
        new Validation(grammar, meaning.interpretation(source, grammar), sentences, name);
    PrintWriter err = spec.commandLine().getErr();
    Optional<AuditionReport> spoken = speech.run(source, validation, err);
    misheard = spoken.map(AuditionReport::failures).orElse(Map.of());
    if (junit != null) {
      validation.writeJunit(
          junit, v -> Optional.ofNullable(misheard.get(v.line())).map(r -> String.join("; ", r)));
    }
    List<Verdict> failures = validation.verdicts().stream().filter(v -> !passed(v)).toList();
    List<Verdict> shown = onlyFailures ? failures : validation.verdicts();
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      printJson(shown, validation, spoken, out);
    } else {
      shown.forEach(verdict -> print(verdict, validation.explanation(verdict), out));
      out.print(shown.isEmpty() ? "" : System.lineSeparator());
    }
    summarize(validation, failures.size(), json ? err : out);
    long good = validation.verdicts().stream().filter(v -> v.passed() && !v.mustRefuse()).count();
    spoken.ifPresent(report -> report.summarize(good, json ? err : out));
    return failures.isEmpty() ? Wilco.DONE : Wilco.CHECK_FAILED;
  }

  private boolean passed(Verdict verdict) {
    return verdict.passed() && !misheard.containsKey(verdict.line());
  }

  private void print(Verdict verdict, String explanation, PrintWriter out) {
    String next = System.lineSeparator() + "        ";
    out.print(passed(verdict) ? "ok    " : "FAIL  ");
    out.print(verdict.line() + ": " + (verdict.mustRefuse() ? "! " : "") + verdict.sentence());
    if (!verdict.passed()) {
      out.print(next + explanation);
    } else if (!explanation.equals("accepted")) {
      out.print("  (" + explanation + ")");
    }
    if (verdict.nearest() != null) {
      out.print(next + "nearest: " + verdict.nearest());
    }
    misheard.getOrDefault(verdict.line(), List.of()).forEach(row -> out.print(next + row));
    out.print(System.lineSeparator());
  }

  private void printJson(
      List<Verdict> verdicts,
      Validation validation,
      Optional<AuditionReport> spoken,
      PrintWriter out)
      throws IOException {
    JsonFactory factory = new JsonFactory().setRootValueSeparator("");
    try (JsonGenerator json =
        factory.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      for (Verdict verdict : verdicts) {
        json.writeStartObject();
        writeFields(verdict, json);
        Optional<String> reason = validation.reason(verdict);
        if (reason.isPresent()) {
          json.writeStringField("reason", reason.get());
        }
        if (spoken.isPresent()) {
          spoken.get().writeJson(verdict.line(), json);
        }
        json.writeEndObject();
        json.writeRaw(System.lineSeparator());
      }
    }
  }

  private void writeFields(Verdict verdict, JsonGenerator json) throws IOException {
    json.writeNumberField("line", verdict.line());
    json.writeBooleanField("accepted", verdict.parse().accepted());
    if (verdict.parse() instanceof Parse.Refused refused) {
      List<String> expected = refused.expected();
      json.writeNumberField("at", refused.at());
      writeArray("expected", expected.subList(0, Math.min(MOST_EXPECTED, expected.size())), json);
      if (expected.size() > MOST_EXPECTED) {
        json.writeNumberField("expectedCount", expected.size());
      }
      if (refused.couldEnd()) {
        json.writeBooleanField("couldEnd", true);
      }
    } else if (verdict.parse() instanceof Parse.Accepted accepted && !accepted.tags().isEmpty()) {
      writeArray("tags", accepted.meaning(), json);
    }
    if (verdict.nearest() != null) {
      json.writeStringField("nearest", verdict.nearest());
    }
    json.writeBooleanField("passed", passed(verdict));
    json.writeStringField("text", verdict.sentence());
  }

  private static void writeArray(String name, List<String> items, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String item : items) {
      json.writeString(item);
    }
    json.writeEndArray();
  }

  private static void summarize(Validation validation, int failures, PrintWriter out) {
    List<Verdict> all = validation.verdicts();
    List<Verdict> wanted = all.stream().filter(verdict -> !verdict.mustRefuse()).toList();
    long accepted = wanted.stream().filter(verdict -> verdict.parse().accepted()).count();
    out.printf(Locale.ROOT, "passed: %,d of %,d%n", all.size() - failures, all.size());
    if (!wanted.isEmpty()) {
      // Rounded down, so that 100% means all.
      double percent = Math.floor(1000.0 * accepted / wanted.size()) / 10;
      out.printf(
          Locale.ROOT,
          "coverage: %.1f%% (%,d of %,d sentences accepted)%n",
          percent,
          accepted,
          wanted.size());
    }
    String words =
        validation.failingWords().stream()
            .limit(MOST_FAILING_WORDS)
            .map(failing -> failing.word() + " (" + failing.count() + ")")
            .collect(Collectors.joining(", "));
    if (!words.isEmpty()) {
      out.println("commonest failing words: " + words);
    }
    List<String> unused = validation.unusedRules();
    if (!validation.rules().isEmpty()) {
      out.println(
          "rules that no sentence used: "
              + (unused.isEmpty() ? "none" : String.join(", ", unused)));
    }
  }
}
