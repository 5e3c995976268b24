/**
 * What all kinds of model share: their tuning, their seams, and the choice of arithmetic. Internal:
 * no release promises to keep it.
 */
@NullMarked
package org.wilco.model.internal;

import org.jspecify.annotations.NullMarked;
