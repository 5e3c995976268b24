package org.wilco.adaptation;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.internal.Lazy;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speech;

/** A voice for a Gaussian model: its cepstral mean, and the statistics of a {@link Learner}. */
final class MixtureVoice extends VoiceModel {
  /** The voice's cepstral mean counts as at most this many frames against an utterance's own. */
  private static final double MEAN_FRAMES = 300;

  /** The voice's cepstral mean follows about this many of its last frames. */
  private static final double MEAN_MEMORY = 3000;

  /** Rounding to this many standard errors loses nothing, however often a profile is saved. */
  private static final float STEP = 0.25f;

  private final Adaptation adaptation;
  private final Basis basis;
  private final Learner learner;

  /** Made late: its size may depend on priors, which a first answer need not wait for. */
  private final Lazy<Memory> memory;

  private double[] mean = new double[0];
  private AcousticModel model;
  private AcousticModel listening;

  MixtureVoice(Adaptation adaptation, Band band) {
    super(band, adaptation.model());
    this.adaptation = adaptation;
    basis = adaptation.basis(band);
    learner = adaptation.learner(band);
    memory = new Lazy<>(() -> new Memory(basis, learner));
    model = basis.model;
    listening = adaptation.forSearch(model);
  }

  @Override
  AcousticModel listening() {
    return listening;
  }

  @Override
  float @Nullable [] cepstralMean() {
    return mean.length == 0 ? null : blend(new float[mean.length], 1);
  }

  /**
   * A short utterance's own mean is mostly that of its few phones, so the voice's is blended in.
   */
  @Override
  Frames features(Speech speech) {
    FrontEnd frontEnd = model.frontEnd();
    Frames cepstra = speech.cepstra(frontEnd);
    float[] own = frontEnd.mean(cepstra);
    if (mean.length == 0 || !adaptation.matchesChannel()) {
      return frontEnd.features(cepstra, own);
    }
    double prior = Math.min(frames(), MEAN_FRAMES);
    return frontEnd.features(cepstra, blend(own, prior / (prior + cepstra.count())));
  }

  private float[] blend(float[] own, double share) {
    for (int i = 0; i < own.length; i++) {
      own[i] += (float) (share * (mean[i] - own[i]));
    }
    return own;
  }

  @Override
  Recognition rescore(Recognition result) {
    return learner.rescore(result);
  }

  private AlignedSpeech aligned(Speech speech, Evidence evidence, boolean known) {
    Mixtures mixtures = model.densities() instanceof Mixtures own ? own : basis.mixtures;
    return new AlignedSpeech(speech, evidence.with(features(speech)), mixtures, known);
  }

  @Override
  boolean adaptProvisionally(Speech speech, Recognition result) {
    Evidence evidence = Evidence.of(result, result.best(), 1);
    AcousticModel before = model;
    learner.provisional(aligned(speech, evidence, false), basis).ifPresent(this::use);
    return !model.equals(before);
  }

  @Override
  void observe(Speech speech, Evidence evidence, boolean known) {
    learner.observe(aligned(speech, evidence, known), memory.get());
    float[] own = model.frontEnd().mean(speech.cepstra(model.frontEnd()));
    double weight = evidence.weight();
    mean = Arrays.copyOf(mean, own.length);
    double share = weight / (weight + Math.min(frames(), MEAN_MEMORY));
    Arrays.setAll(mean, i -> mean[i] + share * (own[i] - mean[i]));
  }

  @Override
  void estimate() {
    use(learner.estimate(memory.get()));
  }

  private void use(AcousticModel estimated) {
    model = estimated;
    listening = adaptation.forSearch(estimated);
  }

  @Override
  double score(Speech speech, Evidence evidence) {
    return evidence.with(features(speech)).logLikelihood(model.densities());
  }

  @Override
  Optional<Double> backgroundScore(Speech speech, Evidence evidence) {
    Frames features = model.frontEnd().features(speech.cepstra(model.frontEnd()));
    return learner.background(memory.get()).map(evidence.with(features)::logLikelihood);
  }

  @Override
  void writeMemory(Packer out) {
    out.numbers(mean).numbers(memory.get().tally);
    new PackedStatistics(basis.mixtures, STEP).write(memory.get().statistics, out);
  }

  /** A tally of another size was made with other priors, and starts again. */
  @Override
  void readMemory(Unpacker in) {
    mean = in.numbers();
    if (mean.length != 0 && mean.length != model.frontEnd().cosineTransform().outputs()) {
      throw new IllegalArgumentException("the mean is not of this model's cepstra");
    }
    double[] tally = in.numbers();
    if (tally.length == memory.get().tally.length) {
      System.arraycopy(tally, 0, memory.get().tally, 0, tally.length);
    }
    new PackedStatistics(basis.mixtures, STEP).read(in, 1, memory.get().statistics);
  }
}
