package org.wilco.atc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wilco.atc.Meaning.Part;
import org.wilco.atc.Result.Heard;
import org.wilco.atc.Result.Status;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;

/**
 * Chooses among a recognition's hypotheses, and decides whether the choice is safe to act on.
 *
 * <p>Hypotheses that mean the same pool their probability, so doubt between "nine" and "niner"
 * costs nothing. A confidence is that share, times how well the words fit the sound.
 */
final class Judge {
  static final int HYPOTHESES = 20;

  private static final double THRESHOLD = 0.5;
  private static final double SCALE = 0.1;
  private static final double IMPLAUSIBLE = 0.02;

  private record Reading(
      Hypothesis hypothesis, Meaning meaning, List<String> warnings, double weight) {}

  private final Recognition recognition;
  private final List<Reading> readings = new ArrayList<>();
  private final Reading best;

  Judge(Recognition recognition, Function<List<String>, Meaning> meanings, Traffic traffic) {
    this.recognition = recognition;
    for (Hypothesis hypothesis : recognition.hypotheses()) {
      Meaning meaning = meanings.apply(hypothesis.tokens());
      List<String> warnings = Plausibility.warnings(meaning.clearances(), traffic);
      double weight = Math.exp(SCALE * (hypothesis.score() - recognition.best().score()));
      readings.add(
          new Reading(
              hypothesis, meaning, warnings, weight * Math.pow(IMPLAUSIBLE, warnings.size())));
    }
    readings.sort(Comparator.comparingDouble(Reading::weight).reversed());
    best = readings.get(0);
  }

  Result result(int nbest) {
    List<Heard> heard = best.meaning().parts().stream().map(this::heard).toList();
    double confidence = share(other -> other.clearances().equals(best.meaning().clearances()));
    Result result = Result.of(best.hypothesis(), recognition, nbest);
    result =
        new Result(
            Status.ACCEPTED,
            null,
            confidence,
            result.text(),
            heard,
            result.words(),
            result.alternatives(),
            best.warnings(),
            List.of());
    String refusal = best.meaning().refusal();
    return refusal != null
        ? result.rejected(refusal)
        : confidence < THRESHOLD || best.hypothesis().fit() < -1.5
            ? result.rejected("doubt")
            : result;
  }

  private Heard heard(Part part) {
    return new Heard(part.clearance(), null, List.of());
  }

  private double share(Predicate<Meaning> test) {
    double all = 0;
    double some = 0;
    for (Reading reading : readings) {
      all += reading.weight();
      some += test.test(reading.meaning()) ? reading.weight() : 0;
    }
    return some / all;
  }
}
