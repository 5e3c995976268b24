package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wilco.internal.Lazy;
import org.wilco.model.AcousticModel;
import org.wilco.model.Densities;
import org.wilco.model.Mixtures;

/**
 * The method {@code auto}. It goes from few parameters to many: the choice of a speaker cluster,
 * then MLLR on that cluster's model, then MAP estimates of each Gaussian and weight. Every stage
 * has the one before as its prior, so each takes over by itself as speech accumulates.
 *
 * <p>The tally holds the frames heard, those that went into the choice, and each candidate's score.
 */
final class Combined implements Learner {
  private static final int HEARD = 0;
  private static final int COMPARED = 1;
  private static final int SCORES = 2;

  /** The cluster is settled after this many frames of speech. */
  private static final int CHOICE_FRAMES = 600;

  /** Beyond this many frames, ten minutes, the oldest fade, so that the model follows the voice. */
  private static final int MEMORY_FRAMES = 60_000;

  private static final float FADE = 0.9f;

  /** Neighbouring frames say much the same: for each so many heard, one more is skipped. */
  private static final int STRIDE_FRAMES = 3000;

  private static final int MOST_STRIDE = 4;

  /**
   * Recognized words count this much beside known ones; with more, a wrong word confirms itself.
   */
  private static final float GUESSED = 0.3f;

  private static final double CLASS_FRAMES = 400;
  private static final double REGRESSION_PRIOR = 120;
  private static final Relevance RELEVANCE = new Relevance(6, 30, Relevance.FIXED, 25);

  private final Basis basis;
  private final Lazy<Optional<Priors>> priors;
  private final Lazy<List<AcousticModel>> candidates;
  private final Mllr mllr;

  Combined(Basis basis, Lazy<Optional<Priors>> priors) {
    this.basis = basis;
    this.priors = priors;
    candidates = new Lazy<>(this::candidates);
    mllr = new Mllr(basis, CLASS_FRAMES, REGRESSION_PRIOR);
  }

  private List<AcousticModel> candidates() {
    List<AcousticModel> models = new ArrayList<>(List.of(basis.model));
    for (int i = 0; i < clusterCount(); i++) {
      Mixtures wide = priors.get().orElseThrow().tree().branchModel(i);
      models.add(basis.model.with(basis.match.apply(wide)));
    }
    return models;
  }

  private int clusterCount() {
    return priors.get().map(known -> known.tree().branchCount()).orElse(0);
  }

  @Override
  public int tallySize() {
    return SCORES + 1 + clusterCount();
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    double[] tally = memory.tally;
    boolean first = tally[HEARD] == 0;
    if (tally[COMPARED] < CHOICE_FRAMES) {
      compare(aligned, tally);
    }
    Mixtures mixtures = first ? cluster(tally) : aligned.mixtures();
    int stride =
        aligned.known() ? 1 : (int) Math.min(MOST_STRIDE, 1 + tally[HEARD] / STRIDE_FRAMES);
    memory.statistics.add(
        aligned.evidence().thinned(stride, aligned.known() ? 1 : GUESSED),
        mixtures,
        basis.model.phones());
    tally[HEARD] += aligned.evidence().weight();
    if (tally[HEARD] > MEMORY_FRAMES) {
      memory.statistics.fade(FADE);
      tally[HEARD] *= FADE;
    }
  }

  private void compare(AlignedSpeech aligned, double[] tally) {
    Evidence speech = aligned.evidence().speech(basis.model.phones());
    tally[COMPARED] += speech.weight();
    for (int i = 0; clusterCount() > 0 && i <= clusterCount(); i++) {
      tally[SCORES + i] += speech.logLikelihood(candidates.get().get(i).densities());
    }
  }

  private AcousticModel choice(double[] tally) {
    return candidates.get().get(Matrices.best(tally, SCORES, tally.length) - SCORES);
  }

  private Mixtures cluster(double[] tally) {
    return (Mixtures) choice(tally).densities();
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    Mixtures cluster = cluster(memory.tally);

    float[] means = mllr.means(cluster, memory.statistics);
    return basis.model.with(RELEVANCE.apply(cluster, means, memory.statistics));
  }

  @Override
  public Optional<AcousticModel> provisional(AlignedSpeech aligned, Basis unused) {
    double[] tally = new double[tallySize()];
    compare(aligned, tally);
    return Optional.of(choice(tally));
  }

  @Override
  public Optional<Densities> background(Memory memory) {
    return Optional.of(cluster(memory.tally));
  }

  @Override
  public void prepare() {
    candidates.get();
  }
}
