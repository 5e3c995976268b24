package org.wilco.adaptation;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.internal.Lazy;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureView;
import org.wilco.model.Mixtures;
import org.wilco.model.internal.Adaptable;

/**
 * One method of adaptation on one model: the maker of profiles, and all that they share. Making it
 * costs nothing; priors are read when a profile first needs them. It is safe to share among
 * threads.
 */
public final class Adaptation {
  private final AcousticModel model;
  private final Method method;
  private final Lazy<MixtureView> view;
  private final Lazy<Optional<Priors>> priors;
  private final Lazy<Adaptation> gaussians;
  private final Map<Band, Basis> bases = new EnumMap<>(Band.class);
  private final Map<Band, Learner> learners = new EnumMap<>(Band.class);

  private Adaptation(AcousticModel model, Method method, @Nullable Path place) {
    this.model = model;
    this.method = method;

    gaussians = new Lazy<>(() -> of(AcousticModel.standard(), method, null));
    view = new Lazy<>(() -> MixtureView.of(model.densities()));
    priors = new Lazy<>(() -> Priors.find(model, mixtures(), place));
  }

  /** The method {@code auto}, with the shipped priors if this is the standard model. */
  public static Adaptation of(AcousticModel model) {
    return of(model, Method.AUTO, null);
  }

  /**
   * Any method, with any priors.
   *
   * @param priors a file of priors, or the model's folder, which may hold some; with null, the
   *     default model has those that ship with it, and any other has none
   */
  public static Adaptation of(AcousticModel model, Method method, @Nullable Path priors) {
    return new Adaptation(model, method, priors);
  }

  /**
   * A profile that knows nothing yet.
   *
   * @throws InputException if the method needs priors, and the model has none
   */
  public Profile newProfile() {
    return new Profile(this);
  }

  /**
   * Reads a saved profile. The shipped neural model also takes those of the standard Gaussian one,
   * whose owners are then heard with that.
   *
   * @throws InputException if it is damaged, or of another model or method
   */
  public Profile read(Path file) {
    boolean isForGaussians =
        isShippedNetwork(model)
            && StoredFile.PROFILE.fingerprint(file) != fingerprint()
            && StoredFile.PROFILE.fingerprint(file) == gaussians.get().fingerprint();
    return Profile.read(isForGaussians ? gaussians.get() : this, file);
  }

  static boolean isShippedNetwork(AcousticModel model) {
    return model.densities() instanceof Adaptable && model.equals(AcousticModel.neural());
  }

  /** Reads the priors and builds their models now, as a server should before its first client. */
  public void prepare() {
    if (!(model.densities() instanceof Adaptable)) {
      learner(Band.WIDE).prepare();
    }
  }

  Method method() {
    return method;
  }

  AcousticModel model() {
    return model;
  }

  void require(AcousticModel used) {
    if (!used.equals(model)) {
      throw new IllegalArgumentException("the profile belongs to another model");
    }
  }

  /** A voice of which nothing is known, to be learnt in the way of the model's kind. */
  VoiceModel newVoice(Band band) {
    if (!(model.densities() instanceof Adaptable own)) {
      return new MixtureVoice(this, band);
    } else if (method != Method.AUTO) {
      throw new InputException(
          "--adapt " + method + " is for Gaussian models; with this one use auto or none");
    }
    return new CompactVoice(model, own);
  }

  /** Whether a voice is learnt apart for each band that it comes through. */
  boolean matchesChannel() {
    return method.matchesChannel() && !(model.densities() instanceof Adaptable);
  }

  /** What a stored profile knows its model by. */
  int fingerprint() {
    return model.densities() instanceof Adaptable own
        ? own.fingerprint()
        : StoredFile.fingerprint(mixtures());
  }

  Mixtures mixtures() {
    return view.get().mixtures();
  }

  synchronized Basis basis(Band band) {
    return bases.computeIfAbsent(band, unused -> new Basis(model.with(mixtures()), band));
  }

  synchronized Learner learner(Band band) {
    return learners.computeIfAbsent(band, unused -> method.learner(basis(band), priors));
  }

  /** An estimated model, with densities of the recognizer's own kind. */
  AcousticModel forSearch(AcousticModel estimated) {
    return estimated.with(
        estimated.densities() instanceof Interpolation mixed
            ? mixed.map(view.get()::restore)
            : view.get().restore((Mixtures) estimated.densities()));
  }
}
