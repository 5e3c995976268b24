/**
 * What a grammar's author is shown: doubts, coverage, the nearest sentence, diagrams and exports.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.grammar.internal.workbench;

import org.jspecify.annotations.NullMarked;
