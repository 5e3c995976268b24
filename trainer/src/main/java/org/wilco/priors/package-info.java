/** Estimates adaptation's priors for a model, from corpora with speakers. */
@NullMarked
package org.wilco.priors;

import org.jspecify.annotations.NullMarked;
