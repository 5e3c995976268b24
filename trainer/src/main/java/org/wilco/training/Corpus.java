package org.wilco.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.recognizer.Recognizer;
import org.wilco.training.internal.OrderedWorkers;

/**
 * The utterances of a training run, known by their place in the manifest, and passes over them. An
 * utterance whose work throws an {@link InputException} is reported, and skipped from then on.
 */
final class Corpus implements AutoCloseable {
  /** Sums are taken over batches of this many utterances, and the batches' sums added in order. */
  private static final int BATCH = 16;

  /**
   * The length of each copy of a recording. Copy {@code c} of utterance {@code u} is {@code u + c *
   * listed()}.
   */
  private static final int[] LENGTH_PERCENT = {100, 90, 110};

  private record Batch(int size, Sums sums, Map<Integer, String> failures) {}

  private final List<Entry> entries;
  private final Lexicon lexicon;
  private final Path scratch;
  private final OrderedWorkers workers;
  private final Trainer.Listener listener;
  private final FrameFile cepstra;
  private final SortedMap<Integer, String> skipped = new TreeMap<>();
  private int copies = 1;

  Corpus(
      List<Entry> entries,
      Lexicon lexicon,
      Path scratch,
      OrderedWorkers workers,
      Trainer.Listener listener) {
    this.entries = entries;
    this.lexicon = lexicon;
    this.scratch = scratch;
    this.workers = workers;
    this.listener = listener;
    cepstra = new FrameFile(scratch, LENGTH_PERCENT.length * entries.size());
  }

  /** Computes the cepstra, from which all later features come. */
  void read(FrontEnd frontEnd) {
    forEach("Reading audio", utterance -> cepstra.put(utterance, analyse(utterance, frontEnd)));
  }

  /** From now on each utterance also counts faster and slower, as if from two more voices. */
  void addSpeeds(FrontEnd frontEnd) {
    copies = LENGTH_PERCENT.length;
    forEach(
        "Changing speeds",
        utterance -> {
          if (utterance >= entries.size()) {
            cepstra.put(utterance, analyse(utterance, frontEnd));
          }
        });
  }

  /** How often each recording is used. Its copies are no fresh evidence for a model's size. */
  int copies() {
    return copies;
  }

  private Frames analyse(int utterance, FrontEnd frontEnd) {
    Audio audio = entry(utterance).read();
    if (audio.seconds() > Recognizer.MAX_SECONDS) {
      throw new InputException(
          "it is over the limit of " + Recognizer.MAX_SECONDS + " seconds; cut it into segments");
    }
    // Played at the front end's rate, audio that was resampled to a lower one is faster.
    int rate = frontEnd.sampleRate() * LENGTH_PERCENT[utterance / entries.size()] / 100;
    Frames frames = frontEnd.cepstra(audio.resampled(rate).samples());
    if (frames.count() <= transcript(utterance).length()) {
      throw new InputException(Trellis.TOO_SHORT);
    }
    return frames;
  }

  /** Those that are not skipped, without their copies. */
  IntStream utterances() {
    return IntStream.range(0, entries.size()).filter(index -> !skipped.containsKey(index));
  }

  /** The size of the manifest. */
  int listed() {
    return entries.size();
  }

  Entry entry(int utterance) {
    return entries.get(utterance % entries.size());
  }

  Transcript transcript(int utterance) {
    return Transcript.of(entry(utterance), lexicon);
  }

  int frames(int utterance) {
    return cepstra.frames(utterance);
  }

  long frames() {
    return utterances().mapToLong(this::frames).sum();
  }

  Frames features(int utterance, FrontEnd frontEnd) {
    return frontEnd.features(cepstra.get(utterance));
  }

  /** Stores what {@code change} makes of each utterance's features. */
  FrameFile store(String label, FrontEnd frontEnd, UnaryOperator<Frames> change) {
    FrameFile file = new FrameFile(scratch, LENGTH_PERCENT.length * entries.size());
    forEach(label, utterance -> file.put(utterance, change.apply(features(utterance, frontEnd))));
    return file;
  }

  void forEach(String label, IntConsumer work) {
    sum(label, (unused, utterance) -> work.accept(utterance));
  }

  Sums sum(String label, ObjIntConsumer<Sums> count) {
    int[] all =
        IntStream.range(0, copies * entries.size())
            .filter(u -> !skipped.containsKey(u) && !skipped.containsKey(u % entries.size()))
            .toArray();
    Sums total = new Sums();
    int[] done = {0};
    workers.run(
        (all.length + BATCH - 1) / BATCH,
        batch -> sum(all, batch * BATCH, Math.min(all.length, (batch + 1) * BATCH), count),
        batch -> {
          total.add(batch.sums);
          batch.failures.forEach(this::skip);
          done[0] += batch.size;
          listener.progress(label, done[0], all.length);
        });
    return total;
  }

  private static Batch sum(int[] utterances, int from, int to, ObjIntConsumer<Sums> count) {
    Batch batch = new Batch(to - from, new Sums(), new LinkedHashMap<>());
    for (int i = from; i < to; i++) {
      try {
        count.accept(batch.sums, utterances[i]);
      } catch (InputException e) {
        batch.failures.put(utterances[i], Objects.toString(e.getMessage()));
      }
    }
    return batch;
  }

  void skip(int utterance, String reason) {
    if (skipped.putIfAbsent(utterance, reason) == null && utterance < entries.size()) {
      listener.skipped(new Trainer.Skipped(entry(utterance).name(), reason));
    }
    if (skipped.headMap(entries.size()).size() == entries.size()) {
      throw new InputException("there is nothing to train on: every utterance was skipped");
    }
  }

  /** The reason for each skipped utterance or copy. */
  SortedMap<Integer, String> skipped() {
    return Collections.unmodifiableSortedMap(skipped);
  }

  /** Feeds in all that training depends on: each utterance's place, phones and cepstra. */
  void identify(MessageDigest digest) {
    for (int utterance : utterances().toArray()) {
      digest.update((utterance + " " + transcript(utterance).words()).getBytes(UTF_8));
      digest.update(cepstra.bytes(utterance));
    }
  }

  @Override
  public void close() {
    cepstra.close();
  }
}
