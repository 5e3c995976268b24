/** The {@code wilco} command: one class to a subcommand, which reads flags and prints. */
@NullMarked
package org.wilco.cli;

import org.jspecify.annotations.NullMarked;
