/**
 * What the simulators and the bridge share: how a pilot takes a clearance and waits for its
 * conditions ({@link org.wilco.simulator.internal.Agenda}), and an exercise's controls. Nothing
 * here is promised.
 */
@NullMarked
package org.wilco.simulator.internal;

import org.jspecify.annotations.NullMarked;
