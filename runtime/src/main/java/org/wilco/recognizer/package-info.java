/** The way into the library: audio in; words, their times and a confidence out. */
@NullMarked
package org.wilco.recognizer;

import org.jspecify.annotations.NullMarked;
