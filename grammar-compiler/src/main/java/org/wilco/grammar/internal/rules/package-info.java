/**
 * A grammar as it was written, in whichever notation: rules, their expressions and their recursion.
 * Readers make these, and the compiler takes them.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.grammar.internal.rules;

import org.jspecify.annotations.NullMarked;
