package org.wilco.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Method;
import org.wilco.adaptation.Profile;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.grammar.Grammar;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.scoring.WordCounts;

/**
 * Measures each method of adaptation after 0, 1, 5 and 20 enrolled utterances, and prints the table
 * of docs/measurements.md and draws its plot. Each speaker's last utterances are the test, and the
 * profile is frozen while it hears them.
 *
 * <p>Arguments: the corpora's folder, a working folder that holds {@code accents.priors}, and the
 * SVG to write. Finished curves are kept in the working folder, so a run that was stopped goes on
 * where it was.
 */
final class LearningCurves {
  static final List<Integer> ENROLLED = List.of(0, 1, 5, 20);
  static final String NONE = "none";

  private static final AcousticModel MODEL = AcousticModel.standard();
  private static final Lexicon LEXICON = Lexicon.standard();
  private static final Set<Method> WITH_PRIORS =
      EnumSet.of(
          Method.AUTO,
          Method.TRANSLATION,
          Method.RSW_ML,
          Method.RSW_MAP,
          Method.RSW_COMBINED,
          Method.CLUSTERS,
          Method.SCW,
          Method.CONSISTENCY,
          Method.AGGREGATION,
          Method.INSTANT);

  /** {@code other} names the corpus whose priors alone are tried too. */
  private record Corpus(String name, String grammar, int tested, @Nullable String other) {}

  private static final List<Corpus> CORPORA =
      List.of(
          new Corpus("digits", "digit.gram", 50, null),
          new Corpus("an4", "words.gram", 4, "accents"));

  /** Word errors in percent at each of {@link #ENROLLED}. */
  record Curve(String corpus, String method, boolean otherPriors, List<Double> errors) {}

  private record Said(Audio audio, List<String> words) {}

  private final Corpus corpus;
  private final Path work;
  private final Recognizer recognizer;
  private final Map<String, List<Said>> speakers = new LinkedHashMap<>();

  private LearningCurves(Path corpora, Corpus corpus, Path work) {
    this.corpus = corpus;
    this.work = work;
    Path grammar = corpora.resolve(corpus.name).resolve(corpus.grammar);
    recognizer = Recognizer.builder().grammar(Grammar.read(grammar)).nbest(10).build();
    for (Manifest.Entry entry : Manifest.read(grammar.resolveSibling("dev.jsonl")).entries()) {
      Said said = new Said(entry.read().resampled(recognizer.sampleRate()), entry.words());
      speakers.computeIfAbsent(entry.speaker(), unused -> new ArrayList<>()).add(said);
    }
  }

  public static void main(String[] args) {
    List<Curve> curves = new ArrayList<>();
    for (Corpus corpus : CORPORA) {
      curves.addAll(new LearningCurves(Path.of(args[0]), corpus, Path.of(args[1])).curves());
    }
    System.out.print(CurveCharts.table(curves));
    AtomicFile.write(Path.of(args[2]), CurveCharts.plot(curves));
  }

  private List<Curve> curves() {
    List<Curve> curves = new ArrayList<>(List.of(kept(NONE, false, this::unadapted)));
    for (Method method : Method.values()) {
      curves.add(kept(method.toString(), false, () -> measure(method, null)));
      if (corpus.other != null && WITH_PRIORS.contains(method)) {
        Path priors = work.resolve(corpus.other + ".priors");
        curves.add(kept(method.toString(), true, () -> measure(method, priors)));
      }
    }
    return curves;
  }

  private Curve kept(String method, boolean otherPriors, Supplier<List<Double>> measurement) {
    Path file = work.resolve(corpus.name + "-" + method + (otherPriors ? "-other" : "") + ".txt");
    if (!Files.exists(file)) {
      AtomicFile.write(
          file, measurement.get().stream().map(Object::toString).collect(Collectors.joining("\n")));
    }
    List<Double> errors = TextFile.read(file).lines().map(Double::valueOf).toList();
    return new Curve(corpus.name, method, otherPriors, errors);
  }

  private List<Double> unadapted() {
    return Collections.nCopies(
        ENROLLED.size(),
        percent(speakers.values().stream().map(s -> test(s, Speaker.unadapted()))));
  }

  private List<Double> measure(Method method, @Nullable Path priors) {
    Adaptation adaptation = Adaptation.of(MODEL, method, priors);
    List<List<WordCounts>> counts =
        speakers.values().stream()
            .map(said -> learn(said, method, adaptation.newProfile()))
            .toList();
    return IntStream.range(0, ENROLLED.size())
        .mapToObj(i -> percent(counts.stream().map(speaker -> speaker.get(i))))
        .toList();
  }

  private List<WordCounts> learn(List<Said> said, Method method, Profile profile) {
    profile.setFrozen(true);
    if (!method.remembers()) {
      return Collections.nCopies(ENROLLED.size(), test(said, profile));
    }
    List<WordCounts> counts = new ArrayList<>();
    int next = 0;
    for (int enrolled : ENROLLED) {
      for (; next < Math.min(enrolled, said.size() - corpus.tested); next++) {
        try {
          profile.enrol(said.get(next).audio, said.get(next).words, LEXICON);
        } catch (InputException e) {
          System.err.println(e.getMessage());
        }
      }
      counts.add(test(said, profile));
    }
    return counts;
  }

  private WordCounts test(List<Said> said, Speaker speaker) {
    return said.subList(said.size() - corpus.tested, said.size()).stream()
        .map(
            each ->
                WordCounts.of(
                    each.words, recognizer.recognize(each.audio, speaker).best().tokens()))
        .reduce(WordCounts::plus)
        .orElseThrow();
  }

  private static double percent(Stream<WordCounts> counts) {
    return counts.reduce(WordCounts::plus).orElseThrow().errorPercent();
  }
}
