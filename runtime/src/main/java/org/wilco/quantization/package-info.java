/** Vector quantization: codebooks by k-means or binary splitting, the same on every run. */
@NullMarked
package org.wilco.quantization;

import org.jspecify.annotations.NullMarked;
