package org.wilco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Result;
import org.wilco.atc.Traffic;
import org.wilco.audio.RawFormat;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.language.Bigram;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.search.SearchSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code recognize} and {@code evaluate} share, and the batch that they set up. */
final class RecognizerOptions {
  private static final int MAX_NBEST = 1000;
  private static final int MAX_THREADS = 256;

  @Mixin TaskOptions task;
  @Mixin TrafficOption traffic;
  @Mixin ModelOptions models;
  @Mixin AdaptOptions adaptation;
  @Mixin SelectionOption selection;

  @Option(names = "--lm", paramLabel = "ARPA", description = "A bigram, in place of a grammar.")
  @Nullable Path bigram;

  @Option(
      names = "--no-traffic",
      description = "Ignore the traffic that a manifest gives for each recording.")
  boolean noTraffic;

  @Option(names = "--nbest", paramLabel = "N", description = "List up to N hypotheses.")
  int nbest = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Recordings to work on at once (default: one a core, up to 8).")
  int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--raw",
      paramLabel = "RATE[,ENCODING[,CHANNELS]]",
      description = "The format of files that have no header.")
  @Nullable String raw;

  /** The search for one recording, and the reading of what it finds. */
  private record Ear(Recognizer recognizer, BiFunction<Recognition, Speaker, Result> reading) {}

  /**
   * Recognizes the entries, and hands over what became of each in their order, on this thread.
   *
   * @param digest keeps what is wanted of an outcome, on any thread, until its turn comes
   */
  <T> void recognize(List<Entry> entries, Function<Outcome, T> digest, Consumer<T> inOrder) {
    requireWithin("--nbest", nbest, MAX_NBEST);
    requireWithin("--threads", threads, MAX_THREADS);
    RawFormat format = raw == null ? null : RawFormat.parse(raw);
    selection.apply(models, adaptation);
    Function<Entry, Ear> ears = bigram == null ? grammarEars() : bigramEars(bigram);
    adaptation.begin(models.model(), models.folder, entries);
    new Batch<T>(entries, adaptation, threads)
        .run(
            (entry, speaker, out) ->
                hear(entry, format, ears, speaker, outcome -> out.accept(digest.apply(outcome))),
            inOrder);
    adaptation.end();
  }

  private void hear(
      Entry entry,
      @Nullable RawFormat format,
      Function<Entry, Ear> ears,
      Speaker speaker,
      Consumer<Outcome> out) {
    try {
      Ear ear = ears.apply(entry);
      entry.forEachUtterance(
          format,
          utterance -> {
            Recognition heard = ear.recognizer.recognize(utterance.audio(), speaker);
            Result result = ear.reading.apply(heard, speaker);
            out.accept(Outcome.of(entry, utterance, heard, result, nbest));
          });
    } catch (InputException e) {
      out.accept(Outcome.failed(entry, e));
    }
  }

  private Function<Entry, Ear> grammarEars() {
    AtcRecognizer common =
        task.builder(models)
            .nbest(adaptation.hypotheses(nbest))
            .build()
            .withTraffic(traffic.traffic());
    Ear commonEar = new Ear(common.recognizer(), common::understand);
    return entry -> {
      if (noTraffic || traffic.json != null || entry.traffic() == null) {
        return commonEar;
      }
      AtcRecognizer own = common.withTraffic(Traffic.parse(entry.traffic(), entry.name()));
      return new Ear(own.recognizer(), own::understand);
    };
  }

  private Function<Entry, Ear> bigramEars(Path arpa) {
    if (task.grammar != null || task.airspace != null || traffic.json != null) {
      throw new InputException("--lm takes the place of --grammar, --airspace and --traffic");
    }
    Recognizer recognizer =
        Recognizer.builder()
            .model(models.model())
            .network(Bigram.read(arpa).network(models.lexicon()))
            .search(SearchSettings.BIGRAM)
            .nbest(adaptation.hypotheses(nbest))
            .build();
    Ear ear = new Ear(recognizer, (recognition, speaker) -> Result.of(recognition, nbest));
    return entry -> ear;
  }

  private static void requireWithin(String flag, int value, int most) {
    if (value < 1 || value > most) {
      throw new InputException(flag + " " + value + ": must be from 1 to " + most);
    }
  }
}
