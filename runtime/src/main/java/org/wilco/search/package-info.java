/** Time-synchronous Viterbi beam search over a phone network, and the word graph it leaves. */
@NullMarked
package org.wilco.search;

import org.jspecify.annotations.NullMarked;
