/**
 * What the server needs of a simulator beyond its promised face. Internal: any release may change
 * it.
 */
@NullMarked
package org.wilco.simulator.internal;

import org.jspecify.annotations.NullMarked;
