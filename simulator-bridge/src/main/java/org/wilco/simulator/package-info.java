/** What Wilco needs of a simulator: to take a command, to answer, and to show its traffic. */
@NullMarked
package org.wilco.simulator;

import org.jspecify.annotations.NullMarked;
