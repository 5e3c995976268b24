package org.wilco.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.language.ForcedAlignment;
import org.wilco.language.ForcedAlignment.AlignedWord;
import org.wilco.language.ForcedAlignment.Phone;
import org.wilco.language.SentenceList;
import org.wilco.lexicon.Lexicon;
import org.wilco.recognizer.Word;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "align",
    description = "Find the times of the words and phones of a known text.",
    footer = {
      "",
      "Examples:",
      "  wilco align clearance.wav --text 'turn left heading three two five'",
      "  wilco align --manifest train.jsonl --json"
    })
final class AlignCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin Recordings recordings;
  @Mixin ModelOptions models;

  @Option(names = "--text", paramLabel = "WORDS", description = "What is said in each FILE.")
  @Nullable String text;

  @Override
  public Integer call() {
    if ((text == null) == (recordings.manifest == null)) {
      throw new ParameterException(spec.commandLine(), "Give files and --text, or --manifest.");
    }
    Lexicon lexicon = models.lexicon();
    return recordings.forEach(
        spec.commandLine(),
        "Aligning",
        (entry, print) -> {
          ForcedAlignment alignment = align(entry, lexicon);
          print.accept(recordings.json ? json(entry, alignment) : describe(entry, alignment));
        });
  }

  private ForcedAlignment align(Entry entry, Lexicon lexicon) {
    Audio audio = entry.read().repaired();
    List<String> words = SentenceList.words(text == null ? String.join(" ", entry.words()) : text);
    try {
      return ForcedAlignment.of(audio, words, models.model(), lexicon);
    } catch (InputException e) {
      throw new InputException(entry.name() + ": " + e.getMessage(), e);
    }
  }

  private static String json(Entry entry, ForcedAlignment alignment) {
    ObjectNode line = Recordings.accepted(entry);
    for (AlignedWord each : alignment.words()) {
      Word word = each.word();
      ObjectNode node =
          Recordings.addTimed(line, "words", "word", word.word(), word.start(), word.end());
      node.put("confidence", Recordings.round(word.confidence()));
      for (Phone phone : each.phones()) {
        Recordings.addTimed(node, "phones", "phone", phone.name(), phone.start(), phone.end());
      }
    }
    return line.toString();
  }

  private static String describe(Entry entry, ForcedAlignment alignment) {
    StringJoiner lines = new StringJoiner("\n").add(entry.name());
    for (AlignedWord each : alignment.words()) {
      Word word = each.word();
      lines.add(
          String.format(
              Locale.ROOT,
              "%7.2f %7.2f %4.0f%%  %-14s %s",
              word.start(),
              word.end(),
              100 * word.confidence(),
              word.word(),
              String.join(" ", each.phones().stream().map(Phone::name).toList())));
    }
    return lines.toString();
  }
}
