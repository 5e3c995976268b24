/** Beyond a fixed grammar: bigram language models, lattice files, and spotting in other speech. */
@NullMarked
package org.wilco.language;

import org.jspecify.annotations.NullMarked;
