package org.wilco.adaptation;

import java.util.Locale;
import java.util.Optional;
import org.wilco.internal.Lazy;
import org.wilco.io.InputException;

/** The methods of adaptation. Each one's name on the command line is its {@link #toString()}. */
public enum Method {
  /** The combination that measures best. */
  AUTO,
  /** Only the band and the speaker's cepstral mean. */
  CHANNEL,
  /** Roger's running update of the means. */
  ROGER,
  /** MAP means by relevance counts. */
  RELEVANCE,
  /** Linear regression of the means, with a regression tree. */
  MLLR,
  /** A least-squares transform of the features, from known text only. */
  TRANSFORM,
  /** A maximum likelihood transform of the features. */
  FMLLR,
  /** Vocal-tract length normalization. */
  VTLN,
  /** MAP model translation. */
  TRANSLATION,
  /** Density interpolation. */
  INTERPOLATION,
  /** Reference speaker weighting by maximum likelihood. */
  RSW_ML,
  /** Reference speaker weighting with a prior. */
  RSW_MAP,
  /** The choice of a gender and speaking-rate cluster. */
  CLUSTERS,
  /** Speaker cluster weighting. */
  SCW,
  /** N-best rescoring by the consistency model, as a mixture of speakers. */
  CONSISTENCY,
  /** The same with mixtures from several trials of EM, aggregated. */
  AGGREGATION,
  /** Cluster and reference speaker weighting, then rescoring, on each utterance alone. */
  INSTANT,
  /** Reference speaker weighting, then MAP translation, then density interpolation. */
  RSW_COMBINED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether an utterance's result depends on the speaker's earlier ones. */
  public boolean remembers() {
    return this != CONSISTENCY && this != AGGREGATION && this != INSTANT;
  }

  boolean matchesChannel() {
    return this == AUTO || this == CHANNEL;
  }

  Learner learner(Basis basis, Lazy<Optional<Priors>> priors) {
    return switch (this) {
      case AUTO -> new Combined(basis, priors);
      case CHANNEL -> new Unchanged(basis);
      case ROGER -> new RunningMeans(basis);
      case RELEVANCE -> MeanUpdate.byRelevance(basis);
      case MLLR -> MeanUpdate.byRegression(basis);
      case TRANSFORM -> new FeatureTransform(basis, FeatureTransform.Criterion.LEAST_SQUARES);
      case FMLLR -> new FeatureTransform(basis, FeatureTransform.Criterion.LIKELIHOOD);
      case VTLN -> new VocalTract(basis);
      case TRANSLATION -> ModelTranslation.byMap(basis, priors.get().map(Priors::references));
      case INTERPOLATION -> new DensityInterpolation(basis);
      case RSW_ML -> ModelTranslation.byReferences(basis, need(priors).references(), 0);
      case RSW_MAP ->
          ModelTranslation.byReferences(basis, need(priors).references(), References.ZETA);
      case RSW_COMBINED -> new InterpolatedTranslation(basis, need(priors).references());
      case CLUSTERS -> new ClusterChoice(basis, need(priors));
      case SCW -> new ClusterWeighting(basis, need(priors).tree());
      case CONSISTENCY -> new Rescoring(basis, need(priors).speakerMixtures());
      case AGGREGATION -> new Rescoring(basis, need(priors).aggregated());
      case INSTANT -> new Instantaneous(basis, need(priors));
    };
  }

  private Priors need(Lazy<Optional<Priors>> priors) {
    String problem = " needs priors, and this model has none; make them with 'wilco priors'";
    return priors.get().orElseThrow(() -> new InputException("--adapt " + this + problem));
  }
}
