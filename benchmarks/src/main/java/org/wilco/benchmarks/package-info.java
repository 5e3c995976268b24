/** Measurements of speed, memory and accuracy. {@code benchmarks/run} starts each by its name. */
@NullMarked
package org.wilco.benchmarks;

import org.jspecify.annotations.NullMarked;
