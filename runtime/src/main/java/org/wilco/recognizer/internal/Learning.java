package org.wilco.recognizer.internal;

import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Recognition;

/** Decides whether a speaker may learn from an utterance. */
public final class Learning {
  /** Speech must be this likely to be in the grammar, to be learnt from. */
  private static final double TRUSTED = 0.7;

  private Learning() {}

  /**
   * A large grammar has words for most chatter, and only their meaning gives it away; so what is
   * refused teaches nothing. Doubt between rival words alone only lessens their weight.
   */
  public static boolean isAllowed(Recognition result, SpeechVerdict verdict) {
    return isAllInGrammar(result)
        && verdict.refusal().map(doubt -> doubt.kind() == Doubt.Kind.RIVAL_WORDS).orElse(true);
  }

  /** By the words alone: what a speaker assumes until it is told to distrust them. */
  public static boolean isAllowed(Recognition result) {
    return isAllowed(result, SpeechVerdict.onWords(result));
  }

  static boolean isAllInGrammar(Recognition result) {
    return result.best().inGrammar() >= TRUSTED
        && !result.best().tokens().contains(PhoneNetwork.UNKNOWN_WORD);
  }
}
