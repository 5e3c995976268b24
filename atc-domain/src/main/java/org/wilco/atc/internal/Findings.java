package org.wilco.atc.internal;

import java.util.Optional;
import java.util.function.Function;
import org.wilco.atc.Result;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.recognizer.internal.SpeechVerdict;

/**
 * What an utterance says, and whether that is accepted.
 *
 * @param proposed the result as it is if accepted
 */
public record Findings(Result proposed, SpeechVerdict verdict) {
  /** Of a result that was made elsewhere, and so gives its reason only in words. */
  public static Findings of(Result result) {
    Optional<Doubt> refusal =
        Optional.ofNullable(result.reason())
            .filter(unused -> !result.isAccepted())
            .map(reason -> Doubt.certain(Doubt.Kind.UNSAFE_MEANING, reason));
    return new Findings(result, new SpeechVerdict(refusal));
  }

  /** These findings, once whoever would act on them has had a say. */
  public Findings vetted(Function<Result, Optional<Doubt>> objection) {
    return verdict.isAccepted()
        ? new Findings(proposed, new SpeechVerdict(objection.apply(proposed)))
        : this;
  }

  public Result result() {
    return proposed.isAccepted()
        ? verdict.refusal().map(doubt -> proposed.rejected(doubt.reason())).orElse(proposed)
        : proposed;
  }
}
