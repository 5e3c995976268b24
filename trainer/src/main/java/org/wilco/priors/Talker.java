package org.wilco.priors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wilco.adaptation.Evidence;
import org.wilco.adaptation.Reading;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speaker;

/** One training speaker, with its utterances aligned. */
final class Talker {
  /** More speech than this many utterances adds little, so memory is bounded. */
  private static final int MOST_UTTERANCES = 40;

  /** Pitch is measured on this many utterances. */
  private static final int PITCH_UTTERANCES = 5;

  final int corpus;
  private final Consumer<String> skipped;
  private List<Manifest.Entry> entries;
  private List<Evidence> evidence = List.of();

  /** {@code skipped} hears of each utterance that cannot be used, and why. */
  Talker(int corpus, List<Manifest.Entry> entries, Consumer<String> skipped) {
    this.corpus = corpus;
    this.entries = entries.subList(0, Math.min(MOST_UTTERANCES, entries.size()));
    this.skipped = skipped;
  }

  List<Evidence> evidence() {
    return evidence;
  }

  /** Aligns every utterance with {@code adapted}, and drops for good those that will not align. */
  void align(AcousticModel adapted, Lexicon lexicon) {
    List<Manifest.Entry> kept = new ArrayList<>();
    evidence = new ArrayList<>();
    for (Manifest.Entry entry : entries) {
      try {
        Recognition aligned =
            Reading.align(entry.read(), entry.words(), lexicon, adapted, Speaker.unadapted());
        evidence.add(Evidence.of(aligned, aligned.best(), 1));
        kept.add(entry);
      } catch (InputException e) {
        skipped.accept(entry.name() + ": " + e.getMessage());
      }
    }
    entries = kept;
  }

  boolean isFemale() {
    String given = entries.get(0).gender();
    if ("f".equals(given) || "m".equals(given)) {
      return "f".equals(given);
    }
    List<Double> pitches =
        entries.stream()
            .limit(PITCH_UTTERANCES)
            .flatMap(entry -> Pitch.track(entry.read()).stream())
            .toList();
    return 2 * pitches.stream().filter(hertz -> hertz > Pitch.BOUNDARY).count() > pitches.size();
  }
}
