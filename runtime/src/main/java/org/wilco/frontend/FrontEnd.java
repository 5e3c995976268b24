package org.wilco.frontend;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.internal.Analysis;
import org.wilco.io.InputException;

/**
 * The immutable recipe that turns samples into a model's features: cepstra, normalization, layout,
 * and an optional transform.
 *
 * <p>Settings have the names and defaults of Sphinx's {@code feat.params}. Wilco adds {@code -cmn
 * running}, an exponential window, and {@code -warp}, which scales the filters' frequencies (above
 * 1 for a short vocal tract).
 */
public final class FrontEnd {
  private final Parameters parameters;
  private final Analysis analysis;
  private final Normalization normalization;
  private final FeatureLayout layout;
  private final @Nullable AffineTransform transform;

  private FrontEnd(Parameters parameters, Analysis analysis, @Nullable AffineTransform transform) {
    this.parameters = parameters;
    this.analysis = analysis;
    this.transform = transform;
    normalization = new Normalization(parameters);
    layout = new FeatureLayout(parameters, analysis.width());
    if (transform != null && transform.inputs() != layout.width()) {
      throw new InputException(
          "the feature transform takes " + transform.inputs() + " values, not " + layout.width());
    }
  }

  /** Takes settings such as {@code "-nfilt"} to {@code "25"}, and keeps those it does not know. */
  public static FrontEnd of(Map<String, String> settings) {
    Parameters parameters = new Parameters(settings);
    return new FrontEnd(parameters, new CepstralAnalysis(parameters), null);
  }

  /** For Wilco's own use: a {@linkplain #isCausal() causal} front end. */
  public static FrontEnd causal(Analysis analysis) {
    return new FrontEnd(new Parameters(Map.of("-cmn", "none", "-feat", "1s_c")), analysis, null);
  }

  /**
   * Whether features are final as soon as they are made, and owe nothing to the utterance's mean.
   * Such a front end has no cepstra: where methods speak of them, it has its features.
   */
  public boolean isCausal() {
    return !(analysis instanceof CepstralAnalysis);
  }

  public FrontEnd with(String name, String value) {
    cepstral();
    Parameters changed = parameters.with(name, value);
    return new FrontEnd(changed, new CepstralAnalysis(changed), transform);
  }

  /** This front end with {@code next} applied to its features. */
  public FrontEnd then(AffineTransform next) {
    return new FrontEnd(parameters, analysis, transform == null ? next : transform.then(next));
  }

  public Map<String, String> settings() {
    return parameters.values();
  }

  public Optional<AffineTransform> transform() {
    return Optional.ofNullable(transform);
  }

  public int sampleRate() {
    return analysis.sampleRate();
  }

  public double frameSeconds() {
    return (double) analysis.frameShift() / analysis.sampleRate();
  }

  /** The width of a feature vector. */
  public int width() {
    return transform == null ? layout.width() : transform.outputs();
  }

  /** The centre of each mel filter, in hertz. */
  public double[] filterCentres() {
    return cepstral().filters.centres();
  }

  /** The map from the filters' log energies to a frame of cepstra. */
  public AffineTransform cosineTransform() {
    return new AffineTransform(cepstral().cosines, new float[analysis.width()]);
  }

  private CepstralAnalysis cepstral() {
    if (analysis instanceof CepstralAnalysis cepstral) {
      return cepstral;
    }
    throw new InputException("this model's features are not cepstra, and have no such settings");
  }

  public CepstrumStream newStream() {
    return new CepstrumStream(analysis.start());
  }

  /** The cepstra of a whole utterance, before normalization. */
  public Frames cepstra(float[] samples) {
    CepstrumStream stream = newStream();
    stream.accept(samples);
    return stream.finish();
  }

  /** The mean that {@link #features(Frames)} takes out of an utterance's cepstra. */
  public float[] mean(Frames cepstra) {
    return isCausal() ? new float[cepstra.width()] : Normalization.mean(cepstra, cepstra.count());
  }

  /** The features of a whole utterance, normalized by its own mean. */
  public Frames features(Frames cepstra) {
    return features(cepstra, mean(cepstra));
  }

  /** The features of a whole utterance, normalized by a mean from elsewhere. */
  public Frames features(Frames cepstra, float[] mean) {
    Frames normalized = new Frames(cepstra.width(), cepstra.count());
    normalization.extend(cepstra, mean.clone(), cepstra.count(), cepstra.count(), normalized);
    Frames features = new Frames(width(), cepstra.count());
    extend(normalized, normalized.count(), features);
    return features;
  }

  /** Features of growing {@code cepstra}. {@code prior} is the voice's mean so far, if known. */
  public LiveFeatures live(Frames cepstra, float @Nullable [] prior) {
    return new LiveFeatures(this, normalization, cepstra, prior);
  }

  /** Appends to {@code features} until there are {@code end}. */
  void extend(Frames normalized, int end, Frames features) {
    float[] assembled = new float[layout.width()];
    float[] vector = transform == null ? assembled : new float[width()];
    for (int t = features.count(); t < end; t++) {
      layout.assemble(normalized, t, assembled);
      if (transform != null) {
        transform.apply(assembled, vector);
      }
      features.add(vector);
    }
  }
}
