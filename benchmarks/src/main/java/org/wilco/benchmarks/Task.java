package org.wilco.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.scoring.WordCounts;
import picocli.CommandLine.Option;

/** The recordings and the grammar of a benchmark: those given, or clearances spoken by flite. */
final class Task implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("wilco.root", "."));
  static final Path WILCO = ROOT.resolve("wilco");

  private static final List<String> VOICES = List.of("slt", "rms", "awb", "kal16");
  private static final int SPOKEN = 120;

  @Option(
      names = "--manifest",
      description = "Recordings with their text (default: made by flite).")
  @Nullable Path manifest;

  @Option(names = "--grammar", description = "Their grammar, in JSGF.")
  Path grammar = ROOT.resolve("benchmarks/clearances.gram");

  @Option(names = "--transcriptions", description = "Pronunciations for it.")
  @Nullable Path transcriptions;

  @Option(names = "--model", description = "Wilco's model, as for recognize (default: neural).")
  String model = "neural";

  private @Nullable Path folder;
  private final List<Entry> entries = new ArrayList<>();

  /** A file in a folder that is deleted at the end. */
  Path scratch(String name) throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("wilco-benchmark");
    }
    return folder.resolve(name);
  }

  List<Entry> entries() throws IOException {
    if (entries.isEmpty()) {
      entries.addAll(Manifest.read(manifest == null ? speak() : manifest).entries());
    }
    return entries;
  }

  private Path speak() throws IOException {
    Path text = scratch("sentences.txt");
    Cost.of(List.of(WILCO, "generate", grammar, "--count", SPOKEN, "--seed", 1), text);
    List<String> lines = new ArrayList<>();
    for (String sentence : Files.readAllLines(text)) {
      Path wav = scratch("spoken" + lines.size() + ".wav");
      String voice = VOICES.get(lines.size() % VOICES.size());
      Cost.of(List.of("flite", "-voice", voice, "-t", sentence, "-o", wav), scratch("flite.txt"));
      lines.add(line(wav, sentence));
    }
    return Files.write(scratch("spoken.jsonl"), lines);
  }

  private static String line(Path audio, String text) {
    String path = audio.toAbsolutePath().toString();
    return new ObjectMapper().createObjectNode().put("audio", path).put("text", text).toString();
  }

  /** The command that has Wilco recognize every recording {@code times} times, unadapted. */
  List<Object> wilco(int times, int threads) throws IOException {
    return wilco(entries().stream().map(Entry::audio).toList(), times, threads);
  }

  List<Object> wilco(List<Path> recordings, int times, int threads) throws IOException {
    List<String> lines = recordings.stream().map(audio -> line(audio, "")).toList();
    Path repeated = scratch("times" + times + ".jsonl");
    Files.write(repeated, Collections.nCopies(times, String.join("\n", lines)));
    List<Object> command = new ArrayList<>(List.of(WILCO, "recognize", "--manifest", repeated));
    command.addAll(
        List.of("--json", "--adapt", "none", "--threads", threads, "--grammar", grammar));
    command.addAll(List.of("--model", model));
    return withTranscriptions(command);
  }

  List<Object> withTranscriptions(List<Object> command) {
    List<Object> whole = new ArrayList<>(command);
    if (transcriptions != null) {
      whole.addAll(List.of("--transcriptions", transcriptions));
    }
    return whole;
  }

  /** Scores a line of words for each recording. */
  WordCounts score(List<String> heard) throws IOException {
    WordCounts counts = WordCounts.NONE;
    for (int i = 0; i < entries().size(); i++) {
      String text = heard.get(i).strip().toLowerCase(Locale.ROOT);
      List<String> words = text.isEmpty() ? List.of() : List.of(text.split(" +"));
      counts = counts.plus(WordCounts.of(entries.get(i).words(), words));
    }
    return counts;
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
