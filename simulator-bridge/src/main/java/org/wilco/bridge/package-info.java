/** From a voice to a simulator and back: live transmissions, positions, and pilots' readbacks. */
@NullMarked
package org.wilco.bridge;

import org.jspecify.annotations.NullMarked;
