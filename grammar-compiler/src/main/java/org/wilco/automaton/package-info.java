/** Weighted acceptors over int labels, and their optimization. It knows no words and no phones. */
@NullMarked
package org.wilco.automaton;

import org.jspecify.annotations.NullMarked;
