/** Simulators that are other programs: BlueSky, openScope, and any that speaks JSON Lines. */
@NullMarked
package org.wilco.simulator.remote;

import org.jspecify.annotations.NullMarked;
