/**
 * The files of Boucher's Roger recognizer: its HMMs, phoneme dictionary, parameters and segments.
 */
@NullMarked
package org.wilco.roger;

import org.jspecify.annotations.NullMarked;
