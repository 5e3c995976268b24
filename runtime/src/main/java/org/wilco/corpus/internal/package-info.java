/**
 * What commands need for a batch of recordings.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.corpus.internal;

import org.jspecify.annotations.NullMarked;
