/**
 * What other modules need of air traffic control, and a library user does not.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.atc.internal;

import org.jspecify.annotations.NullMarked;
