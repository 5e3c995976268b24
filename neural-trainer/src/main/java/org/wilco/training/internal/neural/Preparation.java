package org.wilco.training.internal.neural;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.audio.AudioReader;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.model.internal.neural.MelBands;
import org.wilco.training.Trainer;
import org.wilco.training.internal.OrderedWorkers;
import org.wilco.training.internal.neural.ClipStore.Stored;

/** Turns a recipe's corpora and noises into clips on disk, unless an earlier run has done so. */
final class Preparation {
  /** Only this much of a recording of noise is used. */
  private static final double NOISE_SECONDS = 120;

  private final NeuralRecipe recipe;
  private final Path folder;
  private final OrderedWorkers workers;
  private final Trainer.Listener listener;

  /** The folder of each store. Clips are numbered through the corpora's stores in turn. */
  private final List<String> names = new ArrayList<>();

  private final List<ClipStore> corpora = new ArrayList<>();
  private final List<Trainer.Skipped> skipped = new ArrayList<>();
  private final PhoneBigram bigram = new PhoneBigram();
  private final IntStream.Builder training = IntStream.builder();
  private final IntStream.Builder heldOut = IntStream.builder();
  private int listed;
  private int utterances;
  private double seconds;
  private double weightedSeconds;

  Preparation(NeuralRecipe recipe, Path folder, OrderedWorkers workers, Trainer.Listener listener) {
    this.recipe = recipe;
    this.folder = folder;
    this.workers = workers;
    this.listener = listener;
  }

  Material material() {
    Disturbance disturbance = disturbance(recipe.noise());
    recipe.sources().forEach(this::add);
    if (utterances == 0) {
      throw new InputException(
          "there is nothing to train on: every utterance was skipped or held out");
    }
    return new Material(
        training.build().toArray(), heldOut.build().toArray(), this::clip, bigram, disturbance);
  }

  private void add(NeuralRecipe.Source source) {
    List<Entry> entries = source.manifest().entries();
    ClipAligner aligner = new ClipAligner(recipe.lexicon());
    ClipStore store =
        fill(name(entries), "Aligning", entries.size(), i -> aligner.align(entries.get(i)));
    corpora.add(store);
    for (int i = 0; i < entries.size(); i++, listed++) {
      String speaker = entries.get(i).speaker();
      Stored stored = store.get(i);
      if (stored instanceof Stored.Unusable unusable) {
        skipped.add(new Trainer.Skipped(entries.get(i).name(), unusable.reason()));
        listener.skipped(skipped.get(skipped.size() - 1));
      } else if (speaker != null && recipe.heldOut().contains(speaker)) {
        heldOut.add(listed);
      } else {
        count(stored.clip(), source.weight());
      }
    }
  }

  private void count(Clip clip, int weight) {
    for (int i = 0; i < weight; i++) {
      training.add(listed);
    }
    bigram.count(clip, weight);
    utterances++;
    double length = (double) clip.samples().length / MelBands.SAMPLE_RATE;
    seconds += length;
    weightedSeconds += weight * length;
  }

  private String name(List<Entry> entries) {
    Fingerprint fingerprint = new Fingerprint();
    for (Entry entry : entries) {
      fingerprint.addFile(entry.audio()).add(entry.segment()).add(entry.text());
      for (String word : entry.words()) {
        fingerprint.add(recipe.lexicon().transcribes(word) ? recipe.lexicon().lookUp(word) : "");
      }
    }
    return fingerprint.name("clips");
  }

  private ClipStore fill(String name, String label, int size, IntFunction<Clip> make) {
    names.add(name);
    ClipStore store = new ClipStore(folder.resolve(name), size);
    int[] missing = IntStream.range(0, store.shards()).filter(shard -> !store.has(shard)).toArray();
    workers.run(
        missing.length,
        i -> {
          store.write(missing[i], make);
          return missing[i];
        },
        shard -> listener.progress(label, Math.min(size, (shard + 1L) * ClipStore.SHARD), size));
    listener.finished(label + " " + size + " recordings", missing.length == 0);
    return store;
  }

  private Clip clip(int number) {
    int corpus = 0;
    int index = number;
    while (index >= corpora.get(corpus).size()) {
      index -= corpora.get(corpus++).size();
    }
    return corpora.get(corpus).get(index).clip();
  }

  private Disturbance disturbance(@Nullable Path noise) {
    if (noise == null) {
      return new Disturbance(random -> null);
    }
    List<Path> files = files(noise);
    Fingerprint fingerprint = new Fingerprint();
    files.forEach(fingerprint::addFile);
    ClipStore store =
        fill(
            fingerprint.name("noise"),
            "Reading noise from",
            files.size(),
            i -> noise(files.get(i)));
    IntStream.Builder usable = IntStream.builder();
    for (int i = 0; i < files.size(); i++) {
      if (store.get(i) instanceof Stored.Unusable unusable) {
        listener.skipped(new Trainer.Skipped(files.get(i).toString(), unusable.reason()));
      } else {
        usable.add(i);
      }
    }
    int[] noises = usable.build().toArray();
    if (noises.length == 0) {
      throw new InputException(noise + ": has no recording of noise that can be read");
    }
    return new Disturbance(random -> draw(store, noises, random));
  }

  private static short[] draw(ClipStore store, int[] among, SplittableRandom random) {
    return store.get(among[random.nextInt(among.length)]).clip().samples();
  }

  private static List<Path> files(Path noise) {
    try (Stream<Path> tree = Files.walk(noise)) {
      return tree.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw InputException.of(noise, e);
    }
  }

  private static Clip noise(Path file) {
    try (AudioReader reader = AudioReader.open(file)) {
      Audio audio = reader.readSeconds(NOISE_SECONDS).resampled(MelBands.SAMPLE_RATE);
      if (audio.samples().length < MelBands.WINDOW) {
        throw new InputException("it is too short");
      }
      return Clip.silent(audio.samples());
    }
  }

  /** The folders that it uses. */
  List<String> names() {
    return names;
  }

  List<Trainer.Skipped> skipped() {
    return skipped;
  }

  int utterances() {
    return utterances;
  }

  double seconds() {
    return seconds;
  }

  /** The length of an epoch. */
  double weightedSeconds() {
    return weightedSeconds;
  }
}
