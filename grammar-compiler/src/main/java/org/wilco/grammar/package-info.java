/**
 * Grammars, from text to automata, and the workbench of their authors.
 *
 * <p>These types are the fronts of the internal packages. There a reader turns a notation into
 * rules, the compiler turns rules into automata of words and tags and into a phone network, and the
 * workbench examines both.
 */
@NullMarked
package org.wilco.grammar;

import org.jspecify.annotations.NullMarked;
