/**
 * Learns a speaker. An {@link org.wilco.adaptation.Adaptation} is one method on one model, shared
 * by all; a {@link org.wilco.adaptation.Profile} is what it has learnt of one person.
 *
 * <p>Each method is a {@code Learner}: it adds aligned speech to a {@code Memory} of sums, and
 * estimates a model from those. The parts of {@link org.wilco.adaptation.Priors} are public for the
 * trainer, which estimates them.
 */
@NullMarked
package org.wilco.adaptation;

import org.jspecify.annotations.NullMarked;
