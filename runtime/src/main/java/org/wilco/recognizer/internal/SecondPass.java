package org.wilco.recognizer.internal;

import java.util.Optional;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Speech;

/** Decides whether an utterance is searched again. With causal features it never is. */
public final class SecondPass {
  /** A live result stands if it is this likely to be in the grammar. */
  private static final double SURELY_IN_GRAMMAR = 0.95;

  /** A result as sure as this is not worth adapting for. */
  private static final double SURE = 0.9;

  /** What a speaker has to adapt with. */
  public enum Knowledge {
    /** The method remembers nothing, so a second pass is all that it does. */
    THIS_UTTERANCE_ONLY,
    NEW_VOICE,
    KNOWN_VOICE
  }

  private SecondPass() {}

  /** Whether to pass again with the utterance's true mean, which the live pass had to guess. */
  public static boolean forTheMean(Recognition live) {
    return !live.model().frontEnd().isCausal() && live.best().inGrammar() < SURELY_IN_GRAMMAR;
  }

  /** The live result, if it stands: the voice must not have turned out to want another model. */
  public static Optional<Recognition> sparedBy(Speech speech, AcousticModel listening) {
    return speech.live().filter(live -> live.model().equals(listening));
  }

  /** Whether to adapt to the utterance and pass again. Nobody waits for that at a microphone. */
  public static boolean forTheVoice(Speech speech, Recognition first, Knowledge knowledge) {
    if (first.model().frontEnd().isCausal()) {
      return false;
    } else if (knowledge == Knowledge.THIS_UTTERANCE_ONLY) {
      return true;
    }
    // A first utterance has too little to teach to improve on words that already fit well.
    boolean fitsWell =
        knowledge == Knowledge.NEW_VOICE
            && Learning.isAllInGrammar(first)
            && first.best().fit() >= first.model().phones().tuning().get("voice.good-fit");
    return !speech.isStreamed() && first.confidence() < SURE && !fitsWell;
  }
}
