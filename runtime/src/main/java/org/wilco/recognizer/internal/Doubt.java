package org.wilco.recognizer.internal;

import java.util.List;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;

/**
 * One way in which a result may be wrong or unsafe.
 *
 * @param confidence from 0 to 1: that it is not so
 * @param reason what a person is told, if the result is refused for it
 */
public record Doubt(Kind kind, double confidence, String reason) {
  /** The grounds for a refusal. */
  public enum Kind {
    NO_SPEECH,
    /** No path reached the end of a sentence. */
    UNFINISHED,
    OUT_OF_GRAMMAR,
    /** The speech is in the grammar, and other words fit it as well. */
    RIVAL_WORDS,
    PARTLY_UNKNOWN,
    /** A name fits so badly that another, which no list has, was likely said. */
    UNKNOWN_NAME,
    /** The audio ends where a number may have gone on. */
    CUT_OFF,
    /** The words mean nothing that can be acted on. */
    UNSAFE_MEANING,
    /** Words with another meaning fit as well, or those of one part fit badly. */
    UNCLEAR_MEANING,
    /** The audio came too late to be acted on. */
    LATE
  }

  /** A fault that refuses a result, however sure that is otherwise. */
  public static Doubt certain(Kind kind, String reason) {
    return new Doubt(kind, 0, reason);
  }

  /** The gravest doubt about a recognition's words, whatever they mean. */
  public static Doubt ofWords(Recognition recognition) {
    List<Hypothesis> hypotheses = recognition.hypotheses();
    Hypothesis best = recognition.best();
    if (best.words().isEmpty()) {
      return certain(Kind.NO_SPEECH, "no speech was heard");
    } else if (!recognition.graph().isFinished()) {
      return certain(Kind.UNFINISHED, "the speech is not a whole sentence of the grammar");
    }
    // A confidence is the product of two chances, and the lesser of them is to blame.
    if (best.inGrammar() * best.inGrammar() <= best.confidence()) {
      String reason = "the speech does not sound like any sentence of the grammar";
      return new Doubt(Kind.OUT_OF_GRAMMAR, best.confidence(), reason);
    }
    String rival = hypotheses.size() > 1 ? "\"" + hypotheses.get(1).text() + "\"" : "other words";
    return new Doubt(Kind.RIVAL_WORDS, best.confidence(), "it could as well be " + rival);
  }
}
