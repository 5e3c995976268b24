package org.wilco.recognizer.internal;

import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Recognition;

/** Decides whether a speaker may learn from an utterance. */
public final class Learning {
  /** Speech must be this likely to be in the grammar, to be learnt from. */
  private static final double TRUSTED = 0.7;

  private Learning() {}

  /** Doubt between the words does not count here: it only lessens their weight. */
  public static boolean isAllInGrammar(Recognition result) {
    return result.best().inGrammar() >= TRUSTED
        && !result.best().tokens().contains(PhoneNetwork.UNKNOWN_WORD);
  }
}
