package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Part;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.Result.Heard;
import org.wilco.atc.command.Command;
import org.wilco.atc.internal.Findings;
import org.wilco.audio.Audio;
import org.wilco.audio.internal.LastSound;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Parse;
import org.wilco.model.internal.Tuning;
import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.recognizer.internal.Doubt.Kind;
import org.wilco.recognizer.internal.SecondOpinion;
import org.wilco.recognizer.internal.SpeechVerdict;

/**
 * Chooses among a recognition's hypotheses, and weighs what speaks against acting on the choice.
 *
 * <p>Hypotheses that mean the same pool their probability, so doubt between "nine" and "niner"
 * costs nothing. A confidence is such a share, times how well the words fit the sound.
 */
final class Judge {
  /** How many hypotheses it wants to see. */
  static final int HYPOTHESES = 30;

  /** The least share of a meaning that a rejection names as the rival. */
  private static final double RIVAL = 0.1;

  /** The share at which a meaning needs no second opinion. */
  private static final double UNCONTESTED = 0.995;

  /** The odds of a command that makes little sense for its aircraft's state. */
  private static final double IMPLAUSIBLE = 0.002;

  private static final String PARTLY_UNKNOWN = "part of the transmission was not understood";

  /** What a string of words says, whatever its sound. */
  private record Reading(Parse parse, Meaning meaning, List<String> warnings) {
    static Reading of(List<String> words, Grammar grammar, Traffic traffic) {
      Parse parse = grammar.parse(words);
      Meaning meaning = new Interpreter(words, traffic).meaning(parse);
      return new Reading(parse, meaning, Plausibility.warnings(meaning.clearances(), traffic));
    }

    double cost() {
      return parse instanceof Parse.Accepted accepted ? accepted.cost() : 0;
    }
  }

  private record Candidate(Hypothesis hypothesis, Reading reading, double weight) {
    Meaning meaning() {
      return reading.meaning();
    }
  }

  private final Recognition recognition;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Candidate best;
  private final Fit fit;
  private final Traffic traffic;
  private final double threshold;

  private Judge(
      Recognition recognition,
      Function<List<String>, Reading> reader,
      Set<String> phraseology,
      Traffic traffic) {
    this.recognition = recognition;
    this.traffic = traffic;
    Tuning tuning = recognition.model().phones().tuning();
    threshold = tuning.get("accept.clearance");
    double credit = tuning.get("judge.free-phones") * tuning.get("penalty.unknown");
    for (Hypothesis hypothesis : recognition.hypotheses()) {
      Reading reading = reader.apply(hypothesis.tokens());
      double lag = recognition.best().score() - hypothesis.score();
      double cost =
          lag
              + tuning.get("judge.grammar-weight") * reading.cost()
              - credit * unknownWords(hypothesis);
      double odds =
          Math.exp(-tuning.get("judge.scale") * cost)
              * Math.pow(IMPLAUSIBLE, reading.warnings().size());
      candidates.add(new Candidate(hypothesis, reading, Math.max(odds, Double.MIN_VALUE)));
    }
    candidates.sort(Comparator.comparingDouble(Candidate::weight).reversed());
    best = likeliest();
    List<String> words = best.hypothesis().tokens();
    fit =
        new Fit(
            best.hypothesis(),
            recognition.model(),
            at -> !phraseology.contains(words.get(at)) && !isInListedCallsign(at));
  }

  /**
   * Asks for a second opinion first, if the model wants one and a rival meaning has a chance.
   *
   * @param phraseology the words that need not be doubted as names
   */
  static Findings weigh(
      Recognition found,
      @Nullable Audio audio,
      Grammar grammar,
      Set<String> phraseology,
      Traffic traffic,
      int nbest) {
    Map<List<String>, Reading> read = new HashMap<>();
    Function<List<String>, Reading> reader =
        words -> read.computeIfAbsent(words, unused -> Reading.of(words, grammar, traffic));
    Judge judge = new Judge(found, reader, phraseology, traffic);
    if (audio != null && SecondOpinion.isWanted(found.model()) && judge.isContested()) {
      judge = new Judge(SecondOpinion.on(found, audio), reader, phraseology, traffic);
    }
    return judge.findings(audio == null ? null : LastSound.of(audio), nbest);
  }

  /** Against an unknown name any rival has a chance, as the second opinion may say more there. */
  private boolean isContested() {
    return share(best.meaning()::actsLike)
        < (unknownWords(best.hypothesis()) > 0 ? 1 : UNCONTESTED);
  }

  private static int unknownWords(Hypothesis hypothesis) {
    return Collections.frequency(hypothesis.tokens(), PhoneNetwork.UNKNOWN_WORD);
  }

  /** The first candidate of the meaning that has the greatest share. */
  private Candidate likeliest() {
    Candidate likeliest = candidates.get(0);
    double most = share(likeliest.meaning()::actsLike);
    for (int i = 1; i < candidates.size() && most < 0.5; i++) {
      double share = share(candidates.get(i).meaning()::actsLike);
      likeliest = share > most ? candidates.get(i) : likeliest;
      most = Math.max(most, share);
    }
    return likeliest;
  }

  /** A traffic list vouches for an airline's name: the number after it must fit too. */
  private boolean isInListedCallsign(int word) {
    return traffic.aircraft() != null
        && best.meaning().parts().stream()
            .map(Part::callsign)
            .anyMatch(callsign -> callsign != null && callsign.span().holds(word));
  }

  private Findings findings(@Nullable LastSound lastSound, int nbest) {
    Meaning meaning = best.meaning();
    List<Heard> heard = meaning.parts().stream().map(this::heard).toList();
    double isTransmission =
        fit.ofAll(best.reading().cost(), meaning.hasCallsign() || meaning.refusal() != null);
    Doubt weakest = weakest(heard);
    double confidence = isTransmission * Math.min(share(meaning::actsLike), weakest.confidence());
    List<Doubt> doubts = new ArrayList<>();
    doubts.add(
        new Doubt(
            Kind.OUT_OF_GRAMMAR, isTransmission, "the speech does not sound like a clearance"));
    fault(lastSound).ifPresent(doubts::add);
    fit.ofNames().ifPresent(doubts::add);
    doubts.add(
        rival()
            .map(reason -> new Doubt(Kind.UNCLEAR_MEANING, confidence, reason))
            .orElse(new Doubt(weakest.kind(), confidence, weakest.reason())));
    Result proposed =
        Result.of(best.hypothesis(), recognition, nbest)
            .meaning(confidence, heard, best.reading().warnings())
            .withWording(meaning.nonstandard());
    return new Findings(proposed, SpeechVerdict.on(doubts, threshold));
  }

  /** What makes the best candidate unsafe, however sure its words are. */
  private Optional<Doubt> fault(@Nullable LastSound lastSound) {
    Meaning meaning = best.meaning();
    String refusal = meaning.refusal();
    if (refusal != null) {
      return Optional.of(Doubt.certain(Kind.UNSAFE_MEANING, refusal));
    } else if (fit.isPartlyUnknown(meaning)) {
      return Optional.of(Doubt.certain(Kind.PARTLY_UNKNOWN, PARTLY_UNKNOWN));
    } else if (traffic.aircraft() == null && meaning.commands().findAny().isEmpty()) {
      return Optional.of(Doubt.certain(Kind.UNSAFE_MEANING, "there is no instruction"));
    }
    Interpreter interpreter = new Interpreter(best.hypothesis().tokens(), traffic);
    return new Ending(best.hypothesis(), recognition.model(), lastSound)
        .cutShort(meaning, interpreter.openEnded(best.reading().parse()))
        .map(span -> "the transmission is cut off in " + interpreter.quote(span))
        .map(reason -> Doubt.certain(Kind.CUT_OFF, reason));
  }

  /** The least sure of the callsigns and the commands. An advisory counts only if it is all. */
  private Doubt weakest(List<Heard> heard) {
    boolean onlyAdvice = best.meaning().commands().allMatch(said -> said.value().isAdvisory());
    List<Doubt> doubts = new ArrayList<>();
    for (Heard one : heard) {
      Double ofCallsign = one.callsignConfidence();
      if (ofCallsign != null) {
        doubts.add(new Doubt(Kind.UNCLEAR_MEANING, ofCallsign, "the callsign is unclear"));
      }
      List<Command> commands = one.clearance().commands();
      for (int i = 0; i < commands.size(); i++) {
        if (onlyAdvice || !commands.get(i).isAdvisory()) {
          String what = ResultFormat.brief(commands.get(i).fields());
          doubts.add(
              new Doubt(
                  Kind.UNCLEAR_MEANING, one.commandConfidences().get(i), what + " is unclear"));
        }
      }
    }
    doubts.add(new Doubt(Kind.PARTLY_UNKNOWN, fit.ofEveryWord(), PARTLY_UNKNOWN));
    return Collections.min(doubts, Comparator.comparingDouble(Doubt::confidence));
  }

  private Optional<String> rival() {
    return candidates.stream()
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
    for (Candidate candidate : candidates) {
      all += candidate.weight();
      some += test.test(candidate.meaning()) ? candidate.weight() : 0;
    }
    return some / all;
  }
}
