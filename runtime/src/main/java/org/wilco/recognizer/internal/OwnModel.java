package org.wilco.recognizer.internal;

import org.wilco.model.AcousticModel;

/** A speaker that may have to be heard with another model than the recognizer's. */
public interface OwnModel {
  /** {@code offered} itself, or a model that has all of its phones of speech. */
  AcousticModel insteadOf(AcousticModel offered);
}
