package org.wilco.model;

import org.wilco.io.InputException;

/** Any densities as diagonal mixtures, on which adaptation works, and the way back. */
public interface MixtureView {
  static MixtureView of(Densities densities) {
    if (densities instanceof Mixtures mixtures) {
      return new Identity(mixtures);
    }
    if (densities instanceof SharedCodebooks codebooks) {
      return new CodebookView(codebooks);
    }
    throw new InputException("this kind of model cannot be adapted; use --adapt none");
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
