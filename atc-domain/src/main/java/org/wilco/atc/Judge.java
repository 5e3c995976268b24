package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wilco.atc.Meaning.Part;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.Result.Heard;
import org.wilco.atc.command.Command;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Parse;
import org.wilco.model.internal.Tuning;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;

/**
 * Chooses among a recognition's hypotheses, and decides whether the choice is safe to act on.
 *
 * <p>Hypotheses that mean the same pool their probability, so doubt between "nine" and "niner"
 * costs nothing. A confidence is such a share, times how well the words fit the sound.
 */
final class Judge {
  /** How many hypotheses it wants to see. */
  static final int HYPOTHESES = 30;

  /** The least share of a meaning that a rejection names as the rival. */
  private static final double RIVAL = 0.1;

  /** The odds of a command that makes little sense for its aircraft's state. */
  private static final double IMPLAUSIBLE = 0.002;

  private static final String PARTLY_UNKNOWN = "part of the transmission was not understood";

  private record Reading(
      Hypothesis hypothesis, double cost, Meaning meaning, List<String> warnings, double weight) {}

  private record Doubt(double confidence, String reason) {}

  private final Recognition recognition;
  private final List<Reading> readings = new ArrayList<>();
  private final Reading best;
  private final Fit fit;
  private final boolean listed;
  private final double threshold;

  Judge(Recognition recognition, Grammar grammar, Set<String> phraseology, Traffic traffic) {
    this.recognition = recognition;
    Tuning tuning = recognition.model().phones().tuning();
    threshold = tuning.get("accept.clearance");
    for (Hypothesis hypothesis : recognition.hypotheses()) {
      Parse parse = grammar.parse(hypothesis.tokens());
      Meaning meaning = new Interpreter(hypothesis.tokens(), traffic).meaning(parse);
      List<String> warnings = Plausibility.warnings(meaning.clearances(), traffic);
      double cost = parse instanceof Parse.Accepted accepted ? accepted.cost() : 0;
      double score =
          hypothesis.score()
              - recognition.best().score()
              - tuning.get("judge.grammar-weight") * cost;
      double odds =
          Math.exp(tuning.get("judge.scale") * score) * Math.pow(IMPLAUSIBLE, warnings.size());
      readings.add(
          new Reading(hypothesis, cost, meaning, warnings, Math.max(odds, Double.MIN_VALUE)));
    }
    readings.sort(Comparator.comparingDouble(Reading::weight).reversed());
    Reading likeliest = readings.get(0);
    double most = share(likeliest.meaning()::actsLike);
    for (int i = 1; i < readings.size() && most < 0.5; i++) {
      double share = share(readings.get(i).meaning()::actsLike);
      likeliest = share > most ? readings.get(i) : likeliest;
      most = Math.max(most, share);
    }
    best = likeliest;
    fit = new Fit(best.hypothesis(), recognition.model(), phraseology);
    listed = traffic.aircraft() != null;
  }

  Result result(int nbest) {
    Meaning meaning = best.meaning();
    List<Heard> heard = meaning.parts().stream().map(this::heard).toList();
    double isTransmission =
        fit.ofAll(best.cost(), meaning.hasCallsign() || meaning.refusal() != null);
    Doubt weakest = weakest(heard);
    double confidence = isTransmission * Math.min(share(meaning::actsLike), weakest.confidence());
    Result result =
        Result.of(best.hypothesis(), recognition, nbest)
            .meaning(confidence, heard, best.warnings());
    String refusal = meaning.refusal();
    if (isTransmission < threshold) {
      return result.rejected("the speech does not sound like a clearance");
    } else if (refusal != null) {
      return result.rejected(refusal);
    } else if (fit.isPartlyUnknown(meaning)) {
      return result.rejected(PARTLY_UNKNOWN);
    } else if (!listed && meaning.commands().findAny().isEmpty()) {
      return result.rejected("there is no instruction");
    }
    return confidence < threshold ? result.rejected(rival().orElse(weakest.reason())) : result;
  }

  /** The least sure of the callsigns and the commands. An advisory counts only if it is all. */
  private Doubt weakest(List<Heard> heard) {
    boolean onlyAdvice = best.meaning().commands().allMatch(said -> said.value().isAdvisory());
    List<Doubt> doubts = new ArrayList<>();
    for (Heard one : heard) {
      Double ofCallsign = one.callsignConfidence();
      if (ofCallsign != null) {
        doubts.add(new Doubt(ofCallsign, "the callsign is unclear"));
      }
      List<Command> commands = one.clearance().commands();
      for (int i = 0; i < commands.size(); i++) {
        if (onlyAdvice || !commands.get(i).isAdvisory()) {
          String what = ResultFormat.brief(commands.get(i).fields());
          doubts.add(new Doubt(one.commandConfidences().get(i), what + " is unclear"));
        }
      }
    }
    doubts.add(new Doubt(fit.ofEveryWord(), PARTLY_UNKNOWN));
    return Collections.min(doubts, Comparator.comparingDouble(Doubt::confidence));
  }

  private Optional<String> rival() {
    return readings.stream()
        .filter(other -> !other.meaning().actsLike(best.meaning()))
        .filter(other -> share(other.meaning()::actsLike) > RIVAL)
        .map(other -> "it could also be \"" + other.hypothesis().text() + "\"")
        .findFirst();
  }

  private Heard heard(Part part) {
    Said<Callsign> callsign = part.callsign();
    List<Double> ofCommands = new ArrayList<>();
    for (Said<Command> said : part.commands()) {
      ofCommands.add(share(other -> other.gives(said.value())) * fit.of(said.span()));
    }
    return new Heard(
        part.clearance(),
        callsign == null
            ? null
            : share(other -> other.addresses(callsign.value())) * fit.of(callsign.span()),
        ofCommands);
  }

  /** The probability of the meanings that pass a test. */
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
