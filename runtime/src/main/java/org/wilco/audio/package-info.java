/** Audio as people save it: reading, mixing to mono, resampling, and finding where speech is. */
@NullMarked
package org.wilco.audio;

import org.jspecify.annotations.NullMarked;
