package org.wilco.atc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Part;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.Result.Heard;
import org.wilco.atc.command.Command;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Parse;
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

  /** The least confidence that is accepted. */
  private static final double THRESHOLD = 0.5;

  /** Frames are far from independent, so scores are scaled down before they count as evidence. */
  private static final double SCALE = 0.15;

  /** Added to the search's language weight, which must be low enough to keep rare phrases alive. */
  private static final double GRAMMAR_WEIGHT = 4;

  /** The odds of a command that makes little sense for its aircraft's state. */
  private static final double IMPLAUSIBLE = 0.02;

  private record Reading(
      Hypothesis hypothesis, Meaning meaning, List<String> warnings, double weight) {}

  private final Recognition recognition;
  private final List<Reading> readings = new ArrayList<>();
  private final Reading best;
  private final Fit fit;

  Judge(Recognition recognition, Grammar grammar, Traffic traffic) {
    this.recognition = recognition;
    for (Hypothesis hypothesis : recognition.hypotheses()) {
      Parse parse = grammar.parse(hypothesis.tokens());
      Meaning meaning = new Interpreter(hypothesis.tokens(), traffic).meaning(parse);
      List<String> warnings = Plausibility.warnings(meaning.clearances(), traffic);
      double cost = parse instanceof Parse.Accepted accepted ? accepted.cost() : 0;
      double score = hypothesis.score() - recognition.best().score() - GRAMMAR_WEIGHT * cost;
      double odds = Math.exp(SCALE * score) * Math.pow(IMPLAUSIBLE, warnings.size());
      readings.add(new Reading(hypothesis, meaning, warnings, Math.max(odds, Double.MIN_VALUE)));
    }
    readings.sort(Comparator.comparingDouble(Reading::weight).reversed());
    Reading likeliest = readings.get(0);
    for (Reading reading : readings) {
      if (share(reading.meaning()::actsLike) > share(likeliest.meaning()::actsLike)) {
        likeliest = reading;
      }
    }
    best = likeliest;
    fit = new Fit(best.hypothesis(), recognition);
  }

  Result result(int nbest) {
    List<Heard> heard = new ArrayList<>();
    double confidence = share(best.meaning()::actsLike) * fit.ofAll(best.meaning());
    String doubt = null;
    for (Part part : best.meaning().parts()) {
      Heard one = heard(part);
      heard.add(one);
      Double ofCallsign = one.callsignConfidence();
      if (ofCallsign != null && ofCallsign < confidence) {
        confidence = ofCallsign;
        doubt = "the callsign is unclear";
      }
      for (int i = 0; i < part.commands().size(); i++) {
        Command command = part.commands().get(i).value();
        if (!command.isAdvisory() && one.commandConfidences().get(i) < confidence) {
          confidence = one.commandConfidences().get(i);
          doubt = "\"" + command.phrase() + "\" is unclear";
        }
      }
    }
    Result result =
        Result.of(best.hypothesis(), recognition, nbest).meaning(confidence, heard, best.warnings());
    String reason = reason(confidence, doubt);
    return reason == null ? result : result.rejected(reason);
  }

  private @Nullable String reason(double confidence, @Nullable String doubt) {
    if (fit.ofAll(best.meaning()) < THRESHOLD) {
      return "the speech does not sound like a clearance";
    } else if (best.meaning().refusal() != null) {
      return best.meaning().refusal();
    } else if (confidence >= THRESHOLD) {
      return fit.isPartlyUnknown() ? "part of the transmission was not understood" : null;
    }
    return readings.stream()
        .filter(rival -> !rival.meaning().actsLike(best.meaning()))
        .filter(rival -> share(rival.meaning()::actsLike) > 0.1)
        .map(rival -> "it could as well be \"" + rival.hypothesis().text() + "\"")
        .findFirst()
        .orElse(doubt == null ? "the transmission is unclear" : doubt);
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
