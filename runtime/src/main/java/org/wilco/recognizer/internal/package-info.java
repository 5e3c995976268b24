/** The decisions that every way into the recognizer shares. Internal: any release may change it. */
@NullMarked
package org.wilco.recognizer.internal;

import org.jspecify.annotations.NullMarked;
