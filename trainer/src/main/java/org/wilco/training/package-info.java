/**
 * Estimates acoustic models from recordings and their text. {@link org.wilco.training.Trainer} runs
 * a {@link org.wilco.training.Recipe}: a row of steps, each a few passes over features kept on
 * disk.
 */
@NullMarked
package org.wilco.training;

import org.jspecify.annotations.NullMarked;
