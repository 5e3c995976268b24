/** A radar sector that needs no other program: scenarios, flights and their pilots. */
@NullMarked
package org.wilco.simulator.builtin;

import org.jspecify.annotations.NullMarked;
