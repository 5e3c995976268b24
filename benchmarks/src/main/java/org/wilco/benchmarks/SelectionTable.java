package org.wilco.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.frontend.Frames;
import org.wilco.grammar.Grammar;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.Densities;
import org.wilco.model.Mixtures;
import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Recognizer;
import org.wilco.scoring.WordCounts;
import org.wilco.selection.Selection;
import org.wilco.selection.Selection.Decoded;
import org.wilco.selection.Selection.Scoring;
import org.wilco.selection.Selection.Search;
import org.wilco.selection.Shortlists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Boucher's Figure 7.1 on other data: what each codebook size and cut-off saves and costs. */
@Command(name = "benchmarks/run selection-table", mixinStandardHelpOptions = true)
final class SelectionTable implements Callable<Integer> {
  @Mixin Task task;

  @Option(names = "--count-on", description = "Speech to count uses on (default: model draws).")
  @Nullable Path counted;

  @Option(names = "--winners-of", description = "Speech to decode, and count the winners of.")
  @Nullable Path decoded;

  @Option(names = "--sizes", split = ",")
  List<Integer> sizes = List.of(16, 32, 64, 128, 256);

  @Option(names = "--cutoffs", split = ",")
  List<Integer> cutoffs = List.of(0, 25, 50, 75, 100);

  @Option(names = "--floors", split = ",")
  List<Integer> floors = List.of(0, 24);

  @Option(names = "--search")
  Search search = Search.FULL;

  @Option(names = "--scoring", split = ",")
  List<Scoring> scorings = List.of(Scoring.BEST);

  private final AcousticModel model = AcousticModel.standard();
  private final Mixtures mixtures = (Mixtures) model.densities();

  public static void main(String[] args) {
    Launch.run(new SelectionTable(), args);
  }

  @Override
  public Integer call() throws IOException {
    try {
      Lexicon lexicon = Lexicon.standard();
      lexicon = task.transcriptions == null ? lexicon : lexicon.with(task.transcriptions);
      PhoneNetwork network = Grammar.read(task.grammar).network(lexicon);
      IntFunction<Selection> counting = counting(network);
      List<Frames> test = features(task.entries());
      System.out.println(
          "| size | cut-off | floor | scoring | fewer Gaussians | sentences right | word errors | CPU s |");
      System.out.println("| --- ".repeat(8) + "|");
      System.out.println("| none | | | | 0% | " + recognize(network, mixtures));
      for (int size : sizes) {
        printRows(size, counting.apply(size), network, test);
      }
      return 0;
    } finally {
      task.close();
    }
  }

  /** From a number of codewords to their counts. */
  private IntFunction<Selection> counting(PhoneNetwork network) {
    if (decoded != null) {
      Recognizer recognizer = Recognizer.builder().model(model).network(network).build();
      List<Decoded> speech =
          Manifest.read(decoded).entries().stream()
              .map(entry -> recognizer.recognize(entry.read()))
              .filter(heard -> heard.graph().isFinished())
              .map(heard -> new Decoded(heard.features(), heard.states(heard.best())))
              .toList();
      return size -> Selection.countWinners(mixtures, size, search, speech);
    }
    if (counted != null) {
      List<Frames> speech = features(Manifest.read(counted).entries());
      return size -> Selection.count(mixtures, size, search, speech);
    }
    return size -> Selection.count(mixtures, size, search);
  }

  private void printRows(int size, Selection selection, PhoneNetwork network, List<Frames> test)
      throws IOException {
    double all = mixtures.shape().weightIndex(mixtures.shape().codebooks(), 0);
    all *= test.stream().mapToInt(Frames::count).sum();
    for (int cutoff : cutoffs) {
      for (int floor : floors) {
        for (Scoring scoring : scorings) {
          Shortlists lists = selection.shortlists(cutoff, floor, scoring);
          double saved = 100 - 100 * test.stream().mapToLong(lists::evaluations).sum() / all;
          String name = scoring.name().toLowerCase(Locale.ROOT);
          System.out.printf(
              "| %d | %d | %d | %s | %.1f%% | %s%n",
              size, cutoff, floor, name, saved, recognize(network, lists));
        }
      }
    }
  }

  private List<Frames> features(List<Entry> entries) {
    List<Frames> features = new ArrayList<>();
    for (Entry entry : entries) {
      Audio audio = entry.read().resampled(model.frontEnd().sampleRate());
      features.add(model.frontEnd().features(model.frontEnd().cepstra(audio.samples())));
    }
    return features;
  }

  private String recognize(PhoneNetwork network, Densities densities) throws IOException {
    Recognizer recognizer =
        Recognizer.builder().model(model.with(densities)).network(network).build();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    WordCounts counts = WordCounts.NONE;
    int right = 0;
    for (Entry entry : task.entries()) {
      List<String> heard = recognizer.recognize(entry.read()).best().tokens();
      counts = counts.plus(WordCounts.of(entry.words(), heard));
      right += heard.equals(entry.words()) ? 1 : 0;
    }
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    return "%.1f%% | %.1f%% | %.1f |"
        .formatted(100.0 * right / task.entries().size(), counts.errorPercent(), seconds);
  }
}
