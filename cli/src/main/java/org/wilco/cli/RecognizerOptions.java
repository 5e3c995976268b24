package org.wilco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Traffic;
import org.wilco.atc.internal.Pipeline;
import org.wilco.atc.internal.Pipeline.Conclusion;
import org.wilco.audio.RawFormat;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.recognizer.Speaker;
import org.wilco.recognizer.internal.Batch;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that {@code recognize} and {@code evaluate} share, and the batch that they set up. */
final class RecognizerOptions {
  static final int MAX_NBEST = 1000;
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

  /**
   * Recognizes the entries, and hands over what became of each in their order, on this thread.
   *
   * @param digest keeps what is wanted of an outcome, on any thread, until its turn comes
   */
  <T> void recognize(List<Entry> entries, Function<Outcome, T> digest, Consumer<T> inOrder) {
    requireWithin("--nbest", nbest, MAX_NBEST);
    requireWithin("--threads", threads, MAX_THREADS);
    RawFormat format = raw == null ? null : RawFormat.parse(raw);
    adaptation.method.choose(models);
    selection.apply(models, adaptation);
    Function<Entry, Pipeline> pipelines = pipelines();
    adaptation.begin(models.model(), models.folder(), entries);
    new Batch<T>(entries, adaptation, threads)
        .run(
            (entry, speaker, out) ->
                hear(
                    entry,
                    format,
                    pipelines,
                    speaker,
                    outcome -> out.accept(digest.apply(outcome))),
            inOrder);
    adaptation.end();
  }

  private void hear(
      Entry entry,
      @Nullable RawFormat format,
      Function<Entry, Pipeline> pipelines,
      Speaker speaker,
      Consumer<Outcome> out) {
    try {
      Pipeline pipeline = pipelines.apply(entry);
      entry.forEachUtterance(
          format,
          utterance -> {
            Conclusion heard = pipeline.hear(utterance.audio(), speaker, Pipeline.NO_OBJECTION);
            out.accept(Outcome.of(entry, utterance, heard.recognition(), heard.result()));
          });
    } catch (InputException e) {
      out.accept(Outcome.failed(entry, e));
    }
  }

  /** The pipeline for each entry, which may have its own traffic. */
  private Function<Entry, Pipeline> pipelines() {
    if (bigram != null) {
      Pipeline common = task.bigramPipeline(bigram, traffic, models, nbest);
      return entry -> common;
    }
    AtcRecognizer atc = task.builder(models).nbest(nbest).build().withTraffic(traffic.traffic());
    Pipeline common = atc.pipeline();
    return entry ->
        noTraffic || traffic.json != null || entry.traffic() == null
            ? common
            : atc.withTraffic(Traffic.parse(entry.traffic(), entry.name())).pipeline();
  }

  static void requireWithin(String flag, int value, int most) {
    if (value < 1 || value > most) {
      throw new InputException(flag + " " + value + ": must be from 1 to " + most);
    }
  }
}
