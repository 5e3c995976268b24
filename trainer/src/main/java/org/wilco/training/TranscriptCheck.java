package org.wilco.training;

import java.util.Arrays;
import org.wilco.model.AcousticModel;
import org.wilco.network.Position;
import org.wilco.search.PhoneLoop;
import org.wilco.training.Aligner.Aligned;
import org.wilco.training.Recipe.Alignment;

/**
 * Finds utterances whose text is not what was said. Any text can be forced onto audio that is long
 * enough, but a wrong one falls much further behind a free choice of phones than the others do.
 */
final class TranscriptCheck {
  /** A wrong text lags by this many times the median distance from the median lag, and more. */
  private static final double SPREADS = 8;

  /** And by this many nats a frame more than the median, in a corpus that hardly varies. */
  private static final double LEAST_EXCESS = 2;

  /** Counted on top of each utterance's speech, as the lag of a very short one says little. */
  private static final double EXTRA_FRAMES = 100;

  private TranscriptCheck() {}

  static void skipMisfits(AcousticModel model, Aligner aligner) {
    Corpus corpus = aligner.corpus();
    double[] lags = new double[corpus.listed()];
    aligner.pass(
        "Checking the text",
        model,
        Alignment.VITERBI,
        (aligned, unused) -> lags[aligned.utterance()] = lag(aligned, model));
    double usual = median(corpus.utterances().mapToDouble(u -> lags[u]).toArray());
    double spread =
        median(corpus.utterances().mapToDouble(u -> Math.abs(lags[u] - usual)).toArray());
    for (int utterance : corpus.utterances().toArray()) {
      if (lags[utterance] > usual + Math.max(LEAST_EXCESS, SPREADS * spread)) {
        corpus.skip(utterance, "it will not align: the audio does not sound like its text");
      }
    }
  }

  /** For each frame of speech, so that long silences hide nothing. */
  private static double lag(Aligned aligned, AcousticModel model) {
    int frames = aligned.observations().count();
    PhoneLoop loop = new PhoneLoop(model.phones());
    for (int t = 0; t < frames; t++) {
      loop.step(aligned.scorer());
    }
    long speech =
        aligned.trellis().visits().stream()
            .filter(visit -> visit.node().triphone().position() != Position.FILLER)
            .count();
    return (loop.score(0, frames) - aligned.trellis().logLikelihood()) / (speech + EXTRA_FRAMES);
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
