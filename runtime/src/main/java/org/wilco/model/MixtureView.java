package org.wilco.model;

/** Any densities as diagonal mixtures, on which adaptation works, and the way back. */
public interface MixtureView {
  static MixtureView of(Densities densities) {
    return new Identity((Mixtures) densities);
  }

  Mixtures mixtures();

  /** Densities of the first kind, changed as {@link #mixtures()} has been in {@code adapted}. */
  Densities restore(Mixtures adapted);

  /** The view of mixtures. */
  record Identity(Mixtures mixtures) implements MixtureView {
    @Override
    public Densities restore(Mixtures adapted) {
      return adapted;
    }
  }
}
