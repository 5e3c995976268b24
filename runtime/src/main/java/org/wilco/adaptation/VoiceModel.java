package org.wilco.adaptation;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speech;

/** One voice on one channel: what is remembered of it, and the model that follows from that. */
final class VoiceModel {
  /** The model is estimated again when the frames have grown by this share, within bounds. */
  private static final double GROWTH = 0.3;

  private static final double LEAST_NEW_FRAMES = 50;
  private static final double MOST_NEW_FRAMES = 6000;

  /** The voice's cepstral mean counts as at most this many frames against an utterance's own. */
  private static final double MEAN_FRAMES = 300;

  /** The voice's cepstral mean follows about this many of its last frames. */
  private static final double MEAN_MEMORY = 3000;

  private static final double ESTABLISHED_FRAMES = 6000;

  /** Rounding to this many standard errors loses nothing, however often a profile is saved. */
  private static final float STEP = 0.25f;

  final Band band;
  private final Adaptation adaptation;
  private final Basis basis;
  private final Learner learner;

  /** Made late: its size may depend on priors, which a first answer need not wait for. */
  private final Lazy<Memory> memory;

  private double[] mean = new double[0];
  private double frames;
  private double framesEstimated;
  private boolean established;

  /** Whether known text has come since the last estimate. */
  private boolean taught;

  private AcousticModel model;
  private AcousticModel listening;

  VoiceModel(Adaptation adaptation, Band band) {
    this.adaptation = adaptation;
    this.band = band;
    basis = adaptation.basis(band);
    learner = adaptation.learner(band);
    memory = new Lazy<>(() -> new Memory(basis, learner));
    model = basis.model;
    listening = adaptation.forSearch(model);
  }

  Learner learner() {
    return learner;
  }

  /** The frames learnt from, each counting as its trust. */
  double frames() {
    return frames;
  }

  /** Whether it was enrolled, saved or long heard, and so is worth guarding against like voices. */
  boolean isEstablished() {
    return established || frames > ESTABLISHED_FRAMES;
  }

  /** The model to search with. */
  AcousticModel listening() {
    return listening;
  }

  float @Nullable [] cepstralMean() {
    return mean.length == 0 ? null : blend(new float[mean.length], 1);
  }

  Recognition recognize(Speech speech) {
    return learner.rescore(speech.recognize(listening, features(speech)));
  }

  /**
   * A short utterance's own mean is mostly that of its few phones, so the voice's is blended in.
   */
  private Frames features(Speech speech) {
    FrontEnd frontEnd = model.frontEnd();
    Frames cepstra = speech.cepstra(frontEnd);
    float[] own = frontEnd.mean(cepstra);
    if (mean.length == 0 || !adaptation.method().matchesChannel()) {
      return frontEnd.features(cepstra, own);
    }
    double prior = Math.min(frames, MEAN_FRAMES);
    return frontEnd.features(cepstra, blend(own, prior / (prior + cepstra.count())));
  }

  private float[] blend(float[] own, double share) {
    for (int i = 0; i < own.length; i++) {
      own[i] += (float) (share * (mean[i] - own[i]));
    }
    return own;
  }

  private AlignedSpeech aligned(Speech speech, Evidence evidence, boolean known) {
    Mixtures mixtures = model.densities() instanceof Mixtures own ? own : basis.mixtures;
    return new AlignedSpeech(speech, evidence.with(features(speech)), mixtures, known);
  }

  /** Takes up, without remembering it, what one utterance suggests; true if the model changed. */
  boolean adaptProvisionally(Speech speech, Evidence evidence) {
    AcousticModel before = model;
    learner.provisional(aligned(speech, evidence, false), basis).ifPresent(this::use);
    return !model.equals(before);
  }

  void learn(Speech speech, Evidence evidence, boolean known) {
    learner.observe(aligned(speech, evidence, known), memory.get());
    float[] own = model.frontEnd().mean(speech.cepstra(model.frontEnd()));
    double weight = evidence.weight();
    mean = Arrays.copyOf(mean, own.length);
    double share = weight / (weight + Math.min(frames, MEAN_MEMORY));
    Arrays.setAll(mean, i -> mean[i] + share * (own[i] - mean[i]));
    frames += weight;
    established |= known;
    double due = Math.max(LEAST_NEW_FRAMES, Math.min(GROWTH * framesEstimated, MOST_NEW_FRAMES));
    taught |= known;
    if (framesEstimated == 0 || frames >= framesEstimated + due) {
      estimate();
    }
  }

  /** What a user has taught takes effect without waiting for more frames. */
  void catchUp() {
    if (taught) {
      estimate();
    }
  }

  private void estimate() {
    taught = false;
    framesEstimated = frames;
    use(learner.estimate(memory.get()));
  }

  private void use(AcousticModel estimated) {
    model = estimated;
    listening = adaptation.forSearch(estimated);
  }

  /** The log likelihood of some speech with this voice's model. */
  double score(Speech speech, Evidence evidence) {
    return evidence.with(features(speech)).logLikelihood(model.densities());
  }

  /** The same with the model of this voice's kind, where the method has one. */
  Optional<Double> backgroundScore(Speech speech, Evidence evidence) {
    Frames features = model.frontEnd().features(speech.cepstra(model.frontEnd()));
    return learner.background(memory.get()).map(evidence.with(features)::logLikelihood);
  }

  void write(Packer out) {
    out.text(band.name()).number(frames).numbers(mean).numbers(memory.get().tally);
    new PackedStatistics(basis.mixtures, STEP).write(memory.get().statistics, out);
  }

  /** A tally of another size was made with other priors, and starts again. */
  static VoiceModel read(Adaptation adaptation, Unpacker in) {
    VoiceModel voice = new VoiceModel(adaptation, Band.valueOf(in.text()));
    Memory memory = voice.memory.get();
    voice.established = true;
    voice.frames = in.number();
    voice.mean = in.numbers();
    double[] tally = in.numbers();
    if (tally.length == memory.tally.length) {
      System.arraycopy(tally, 0, memory.tally, 0, tally.length);
    }
    new PackedStatistics(voice.basis.mixtures, STEP).read(in, 1, memory.statistics);
    voice.estimate();
    return voice;
  }
}
