package org.wilco.adaptation;

import org.wilco.model.Mixtures;
import org.wilco.recognizer.Speech;

/**
 * One utterance to learn from.
 *
 * @param mixtures what the speaker's model was when the utterance was aligned
 * @param known whether its words were given, not recognized
 */
record AlignedSpeech(Speech speech, Evidence evidence, Mixtures mixtures, boolean known) {}
