package org.wilco.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wilco.atc.AtcGrammar;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Phrase;
import org.wilco.grammar.Review;
import org.wilco.grammar.Statistics;
import org.wilco.lexicon.Lexicon;
import picocli.CommandLine.Command;

/**
 * How long grammars take to load, fill, compile and validate, and how that grows with their size.
 */
@Command(name = "benchmarks/run grammars", mixinStandardHelpOptions = true)
final class Grammars implements Callable<Integer> {
  private static final Path ATC = Task.ROOT.resolve("atc-domain/src/main/grammar/atc.grammar");
  private static final Path CLEARANCES = Task.ROOT.resolve("benchmarks/clearances.gram");
  private static final Lexicon LEXICON = Lexicon.standard();
  private static final int SENTENCES = 100_000;

  private final Random random = new Random(1);
  private final List<Path> scratch = new ArrayList<>();

  public static void main(String[] args) {
    Launch.run(new Grammars(), args);
  }

  @Override
  public Integer call() throws IOException {
    scratch.add(Files.createTempDirectory("wilco-grammars"));
    try {
      print("Load the saved ATC grammar, cold", cpu(AtcGrammar::standard));
      print("Fill it for 100 aircraft, cold", cpu(this::refill));
      print("Fill it for 100 aircraft, warm", warm(40, this::refill));
      print(
          "Compile the ATC grammar, warm",
          warm(9, () -> Statistics.ofPhones(Grammar.read(ATC), LEXICON)));
      print("The same with every check and figure", warm(9, Grammars::review));
      validate(CLEARANCES);
      validate(ATC);
      List<String> words = dictionaryWords();
      for (int alternatives : List.of(1_000, 10_000, 100_000)) {
        compile(alternatives, words);
      }
      return 0;
    } finally {
      for (int i = scratch.size() - 1; i >= 0; i--) {
        Files.deleteIfExists(scratch.get(i));
      }
    }
  }

  /** Four spoken forms for each aircraft, and twenty fixes, into a network and a parser. */
  private void refill() {
    List<String> digits = List.of("zero one two three four five six seven eight nine".split(" "));
    List<String> airlines = List.of("delta", "united", "american", "jet blue", "air france");
    List<Phrase> aircraft = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      String number = random.ints(4, 0, 10).mapToObj(digits::get).collect(Collectors.joining(" "));
      aircraft.add(Phrase.of(airlines.get(i % 5) + " " + number, "+DAL" + i / 4));
    }
    List<Phrase> fixes = aircraft.subList(0, 20);
    Grammar filled =
        AtcGrammar.standard()
            .fill(Map.of("aircraft", Grammar.ofPhrases(aircraft), "fix", Grammar.ofPhrases(fixes)));
    filled.network(LEXICON);
    filled.parse(aircraft.get(0).words());
  }

  private static void review() {
    Review review = new Review(ATC, null);
    review.checkSounds(LEXICON, List.of());
    review.checkMeanings();
    Statistics.of(review.grammar());
    Statistics.ofPhones(review.grammar(), LEXICON);
  }

  /** Every tenth sentence has a word dropped, and so needs its nearest sentence found. */
  private void validate(Path grammar) throws IOException {
    Path list = file("sentences.txt");
    Cost.of(List.of(Task.WILCO, "generate", grammar, "--count", SENTENCES, "--grammar-only"), list);
    List<String> sentences = new ArrayList<>(Files.readAllLines(list));
    for (int i = 0; i < sentences.size(); i += 10) {
      sentences.set(i, sentences.get(i).replaceFirst(" \\S+( \\S+ \\S+)$", "$1"));
    }
    Files.write(list, sentences);
    List<Object> command =
        List.of(
            "sh",
            "-c",
            "\"$@\"; [ $? -le 1 ]",
            "sh",
            Task.WILCO,
            "validate",
            grammar,
            list,
            "--grammar-only",
            "--json");
    Cost cost = Cost.median(3, command, file("out.txt"));
    System.out.printf(
        "Validate %,d sentences of %s: %.1f s (%.1f s of CPU)%n",
        SENTENCES, grammar.getFileName(), cost.wallSeconds(), cost.cpuSeconds());
  }

  /**
   * A choice of three-word phrases, beside Sphinx's compiler, which does not optimize or expand it.
   */
  private void compile(int alternatives, List<String> words) throws IOException {
    String phrases =
        IntStream.range(0, alternatives)
            .mapToObj(
                i ->
                    random
                        .ints(3, 0, words.size())
                        .mapToObj(words::get)
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("\n | "));
    Path grammar =
        Files.writeString(
            file("choice.gram"), "#JSGF V1.0;\ngrammar choice;\npublic <s> = " + phrases + ";\n");
    Path network = file("choice.wnet");
    Cost ours =
        Cost.of(
            List.of(
                "env", "WILCO_JAVA_OPTS=-Xmx512m", Task.WILCO, "compile", grammar, "-o", network),
            file("out.txt"));
    System.out.printf(
        "%,7d alternatives: %.1f s of CPU, %.0f MB at the peak, %.1f MB saved%n",
        alternatives, ours.cpuSeconds(), ours.peakMegabytes(), Files.size(network) / 1e6);
    // The peer's time grows with the square, so it is spared the largest.
    if (alternatives <= 10_000) {
      Cost peer = Cost.of(List.of("sphinx_jsgf2fsg", "-jsgf", grammar), file("out.txt"));
      System.out.printf(
          "        %.1f times the CPU of sphinx_jsgf2fsg%n",
          ours.cpuSeconds() / Math.max(0.01, peer.cpuSeconds()));
    }
  }

  private static List<String> dictionaryWords() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Lexicon.class.getResourceAsStream("cmudict-en-us.dict"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.substring(0, line.indexOf(' ')))
          .filter(word -> word.matches("[a-z]{4,}"))
          .toList();
    }
  }

  private Path file(String name) {
    scratch.add(scratch.get(0).resolve(name));
    scratch.addAll(
        List.of(scratch.get(0).resolve("time.txt"), scratch.get(0).resolve("errors.txt")));
    return scratch.get(0).resolve(name);
  }

  /** The median of the later half of the runs. */
  private static double warm(int runs, Runnable work) {
    double[] all = IntStream.range(0, runs).mapToDouble(run -> cpu(work)).toArray();
    Arrays.sort(all, runs / 2, runs);
    return all[3 * runs / 4];
  }

  private static double cpu(Runnable work) {
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6;
  }

  private static void print(String what, double milliseconds) {
    System.out.printf("%s: %.0f ms of its thread's CPU%n", what, milliseconds);
  }
}
