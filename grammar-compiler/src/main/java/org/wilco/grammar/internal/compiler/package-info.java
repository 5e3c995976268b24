/**
 * From rules to optimized automata and a phone network; filling slots, parsing sentences, and the
 * saved form. It knows no notation.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.grammar.internal.compiler;

import org.jspecify.annotations.NullMarked;
