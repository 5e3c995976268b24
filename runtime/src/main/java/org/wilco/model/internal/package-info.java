/**
 * The choice between vector and plain arithmetic, which all kinds of model share. Internal: no
 * release promises to keep it.
 */
@NullMarked
package org.wilco.model.internal;

import org.jspecify.annotations.NullMarked;
