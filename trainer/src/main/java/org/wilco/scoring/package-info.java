/**
 * Scores results against a manifest's answers: words as NIST's sclite counts them, and commands.
 */
@NullMarked
package org.wilco.scoring;

import org.jspecify.annotations.NullMarked;
