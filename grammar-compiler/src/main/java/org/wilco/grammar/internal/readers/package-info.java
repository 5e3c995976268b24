/**
 * From text to rules, with one {@code Notation} for each way to write a grammar.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.grammar.internal.readers;

import org.jspecify.annotations.NullMarked;
