/**
 * Trains the neural model: aligns a corpus, cuts and distorts it, and fits a network with DJL.
 * Internal: it may change in any release.
 */
@NullMarked
package org.wilco.training.internal.neural;

import org.jspecify.annotations.NullMarked;
