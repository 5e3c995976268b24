/** Samples to features: mel cepstra, their normalization, differences and transforms. */
@NullMarked
package org.wilco.frontend;

import org.jspecify.annotations.NullMarked;
