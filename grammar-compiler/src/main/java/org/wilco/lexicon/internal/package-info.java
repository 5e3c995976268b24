/**
 * How written names and numbers become words that can be spoken.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.lexicon.internal;

import org.jspecify.annotations.NullMarked;
