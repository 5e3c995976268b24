/**
 * The neural acoustic model: its features, its weights, and the network that scores states.
 * Internal: it may change in any release.
 */
@NullMarked
package org.wilco.model.internal.neural;

import org.jspecify.annotations.NullMarked;
