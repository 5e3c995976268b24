/**
 * Synthetic speech, and the pilots' voices that are made of it. Internal: any release may change
 * it.
 */
@NullMarked
package org.wilco.bridge.internal.voice;

import org.jspecify.annotations.NullMarked;
