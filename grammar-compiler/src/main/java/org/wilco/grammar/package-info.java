/**
 * Grammars, from text to automata, and the workbench of their authors.
 *
 * <p>A reader turns a notation into rules, the assembler turns rules into an automaton of words and
 * tags, and its optimized forms serve parsing and the phone network.
 */
@NullMarked
package org.wilco.grammar;

import org.jspecify.annotations.NullMarked;
