/**
 * Tries a grammar by ear: synthetic voices say its sentences, and the recognizer listens.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.bridge.internal.audition;

import org.jspecify.annotations.NullMarked;
