/**
 * The repair of sound as it arrives, before any model hears it. Internal: any release may change
 * it.
 */
@NullMarked
package org.wilco.audio.internal;

import org.jspecify.annotations.NullMarked;
