/** How words are said: transcription files, CMUdict, numbers, and letter-to-sound for the rest. */
@NullMarked
package org.wilco.lexicon;

import org.jspecify.annotations.NullMarked;
