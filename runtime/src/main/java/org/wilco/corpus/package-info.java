/** Lists of recordings with what was said in them: manifests and Kaldi data folders. */
@NullMarked
package org.wilco.corpus;

import org.jspecify.annotations.NullMarked;
