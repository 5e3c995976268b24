/** Roger's Gaussian selection: a codeword for each frame names the few Gaussians worth scoring. */
@NullMarked
package org.wilco.selection;

import org.jspecify.annotations.NullMarked;
