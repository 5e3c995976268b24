package org.wilco.adaptation;

import org.wilco.model.AcousticModel;

/** Leaves the model as it is. */
class Unchanged implements Learner {
  private final Basis basis;

  Unchanged(Basis basis) {
    this.basis = basis;
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {}

  @Override
  public AcousticModel estimate(Memory memory) {
    return basis.model;
  }
}
