package org.wilco.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Wilco, PocketSphinx and Sphinx-4 on the same recordings, grammar and pronunciations, each as a
 * whole process on one thread. All read the same 16 kHz WAV copies.
 */
@Command(name = "benchmarks/run side-by-side", mixinStandardHelpOptions = true)
final class SideBySide implements Callable<Integer> {
  /** Wilco's warm time is that of this many further passes over the recordings, in one process. */
  private static final int WARM_PASSES = 3;

  private static final int RUNS = 3;

  @Mixin Task task;

  @Option(names = "--peer-flags", description = "More flags for pocketsphinx_batch.")
  String peerFlags = "";

  @Option(names = "--peer-model", description = "PocketSphinx's copy of the model.")
  Path peerModel = Path.of("/usr/share/pocketsphinx/model/en-us/en-us");

  @Option(names = "--no-sphinx4", description = "Leave out Sphinx-4, which is slow.")
  boolean noSphinx4;

  private final List<String> names = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();
  private double audioSeconds;

  private record Row(String name, double errors, Cost whole, @Nullable Double warmSeconds) {}

  public static void main(String[] args) {
    Launch.run(new SideBySide(), args);
  }

  @Override
  public Integer call() throws IOException {
    try {
      prepare();
      Row peer = pocketSphinx();
      System.out.printf("%d recordings, %.0f s of audio%n%n", names.size(), audioSeconds);
      System.out.println("| | word errors | CPU s | speed | warm CPU s | warm speed | peak MB |");
      System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
      print(wilco(), peer);
      print(peer, peer);
      if (!noSphinx4) {
        print(sphinx4(), peer);
      }
      return 0;
    } finally {
      task.close();
    }
  }

  private void prepare() throws IOException {
    for (Entry entry : task.entries()) {
      Audio audio = entry.read().resampled(16000);
      names.add("clip" + names.size());
      copies.add(task.scratch(names.get(copies.size()) + ".wav"));
      audio.writeWav(copies.get(copies.size() - 1));
      audioSeconds += audio.seconds();
    }
    Path dictionary = task.scratch("words.dict");
    List<Object> compile =
        List.of(Task.WILCO, "compile", task.grammar, "--emit", "dict", "-o", dictionary);
    Cost.of(task.withTranscriptions(compile), task.scratch("compile.txt"));
  }

  private Row wilco() throws IOException {
    Path output = task.scratch("wilco.jsonl");
    Cost whole = Cost.median(RUNS, task.wilco(copies, 1, 1), output);
    List<String> heard = new ArrayList<>();
    ObjectMapper json = new ObjectMapper();
    for (String line : Files.readAllLines(output)) {
      heard.add(json.readTree(line).path("text").asText());
    }
    Cost longer = Cost.of(task.wilco(copies, 1 + WARM_PASSES, 1), output);
    double warm = (longer.cpuSeconds() - whole.cpuSeconds()) / WARM_PASSES;
    return new Row("Wilco", task.score(heard).errorPercent(), whole, warm);
  }

  /** Its warm time is its whole time less that of a run with no recordings. */
  private Row pocketSphinx() throws IOException {
    Path list = Files.write(task.scratch("clips.txt"), List.of());
    Path hypotheses = task.scratch("peer.hyp");
    List<Object> command = new ArrayList<>(List.of("pocketsphinx_batch", "-hmm", peerModel));
    command.addAll(List.of("-jsgf", task.grammar, "-dict", task.scratch("words.dict")));
    command.addAll(
        List.of("-adcin", "yes", "-adchdr", 44, "-cepdir", task.scratch(""), "-cepext", ".wav"));
    command.addAll(List.of("-ctl", list, "-hyp", hypotheses));
    if (!peerFlags.isBlank()) {
      command.addAll(List.of(peerFlags.strip().split(" +")));
    }
    Cost start = Cost.of(command, task.scratch("peer.txt"));
    Files.write(list, names);
    Cost whole = Cost.of(command, task.scratch("peer.txt"));
    List<String> heard =
        Files.readAllLines(hypotheses).stream().map(line -> line.replaceAll("\\(.*", "")).toList();
    double warm = whole.cpuSeconds() - start.cpuSeconds();
    return new Row("PocketSphinx", task.score(heard).errorPercent(), whole, warm);
  }

  private Row sphinx4() throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Object> command = new ArrayList<>(List.of(java, "-XX:+UseSerialGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Sphinx4.class.getName()));
    command.add(Files.copy(task.grammar, task.scratch("task.gram")));
    command.add(task.scratch("words.dict"));
    command.addAll(copies);
    Path output = task.scratch("sphinx4.txt");
    Cost whole = Cost.of(command, output);
    return new Row("Sphinx-4", task.score(Files.readAllLines(output)).errorPercent(), whole, null);
  }

  private static void print(Row row, Row peer) {
    String warm =
        row.warmSeconds == null || peer.warmSeconds == null
            ? "|"
            : "%.2f | %.1f×".formatted(row.warmSeconds, peer.warmSeconds / row.warmSeconds);
    System.out.printf(
        "| %s | %.1f%% | %.2f | %.2f× | %s | %.0f |%n",
        row.name,
        row.errors,
        row.whole.cpuSeconds(),
        peer.whole.cpuSeconds() / row.whole.cpuSeconds(),
        warm,
        row.whole.peakMegabytes());
  }
}
