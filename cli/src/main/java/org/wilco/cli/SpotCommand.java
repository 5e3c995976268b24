package org.wilco.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Phrase;
import org.wilco.language.Spotter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "spot",
    description = "Find words, or the sentences of a rule, in other speech.",
    footer = {
      "",
      "Examples:",
      "  wilco spot --word mayday --word 'say again' tower.flac",
      "  wilco spot --grammar approach.grammar --rule heading --json tower.flac"
    })
final class SpotCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin Recordings recordings;
  @Mixin ModelOptions models;

  @Option(names = "--word", paramLabel = "WORDS", description = "A word or phrase; repeatable.")
  List<String> words = List.of();

  @Option(names = "--grammar", paramLabel = "G", description = "Find this grammar's sentences.")
  @Nullable Path grammar;

  @Option(names = "--rule", paramLabel = "NAME", description = "Find only this rule of G.")
  @Nullable String rule;

  @Option(
      names = "--slot",
      paramLabel = "NAME=G",
      description = "Fill a slot of G, or a rule that it leaves undefined. May be repeated.")
  Map<String, Path> slots = new LinkedHashMap<>();

  @Option(
      names = "--threshold",
      paramLabel = "C",
      description = "The least confidence of a hit, from 0 to 1 (default: 0.5).")
  double threshold = 0.5;

  @Override
  public Integer call() {
    if (words.isEmpty() == (grammar == null)
        || ((rule != null || !slots.isEmpty()) && grammar == null)
        || words.stream().anyMatch(String::isBlank)) {
      throw new ParameterException(
          spec.commandLine(), "Give either --word with a word, or --grammar and perhaps --rule.");
    } else if (!(threshold >= 0 && threshold <= 1)) {
      throw new ParameterException(spec.commandLine(), "--threshold must be from 0 to 1.");
    }
    Spotter spotter = new Spotter(target(), models.model(), models.lexicon());
    return recordings.forEach(
        spec.commandLine(), "Spotting", (entry, print) -> spot(spotter, entry, print));
  }

  private Grammar target() {
    if (grammar == null) {
      return Grammar.ofPhrases(words.stream().map(phrase -> Phrase.of(phrase)).toList());
    }
    return GrammarSource.supplied(grammar, rule, slots);
  }

  private void spot(Spotter spotter, Entry entry, Consumer<String> print) {
    ObjectNode line = Recordings.accepted(entry);
    line.putArray("hits");
    entry.forEachUtterance(
        null,
        utterance -> {
          double offset = utterance.whole() ? 0 : utterance.start();
          for (Spotter.Hit hit : spotter.spot(utterance.audio(), threshold)) {
            double start = offset + hit.start();
            double end = offset + hit.end();
            if (recordings.json) {
              Recordings.addTimed(line, "hits", "text", hit.text(), start, end)
                  .put("confidence", Recordings.round(hit.confidence()));
            } else {
              print.accept(
                  String.format(
                      Locale.ROOT,
                      "%s %.2f-%.2f s: %s  (%.0f%%)",
                      entry.name(),
                      start,
                      end,
                      hit.text(),
                      100 * hit.confidence()));
            }
          }
        });
    if (recordings.json) {
      print.accept(line.toString());
    }
  }
}
