/**
 * Air traffic control on top of the recognizer: callsigns, traffic and airspaces go in, and
 * clearances or refusals come out. {@code AtcRecognizer} is the way in.
 */
@NullMarked
package org.wilco.atc;

import org.jspecify.annotations.NullMarked;
