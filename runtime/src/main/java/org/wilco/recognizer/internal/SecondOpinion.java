package org.wilco.recognizer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wilco.audio.Audio;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.Rehearsal;
import org.wilco.model.internal.Tuning;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Recognizer;
import org.wilco.search.internal.PhoneChain;

/**
 * Lets the Sphinx model weigh in between close hypotheses. It is the weaker model, but its errors
 * are other ones than a network's. It hears only the stretches that are in dispute.
 */
public final class SecondOpinion {
  /** How far a phone may lie from where the first model put it. */
  private static final double STRAY_SECONDS = 0.12;

  private final AcousticModel first;
  private final AcousticModel second = AcousticModel.standard();
  private final Frames features;
  private final Map<List<Dispute.Phone>, PhoneChain> chains = new HashMap<>();

  /** From 0 to 1. Only in clear speech can the second model tell a word from unknown speech. */
  private final double clarity;

  private SecondOpinion(Recognition found, Audio audio) {
    first = found.model();
    Tuning tuning = first.phones().tuning();
    double aboveUnclear = found.best().fit() - tuning.get("second-opinion.unclear-fit");
    clarity = Math.max(0, Math.min(1, aboveUnclear * tuning.get("second-opinion.clarity-slope")));
    float[] samples = audio.resampled(second.frontEnd().sampleRate()).samples();
    features = second.frontEnd().features(second.frontEnd().cepstra(samples));
  }

  /** Whether a model's tuning gives it any weight. */
  public static boolean isWanted(AcousticModel model) {
    return model.phones().tuning().get("second-opinion.weight") > 0;
  }

  /** Loads the model and sets the JIT to work, so that the first doubt is not kept waiting. */
  public static void rehearse(Recognizer recognizer, Audio speech) {
    if (isWanted(recognizer.model())) {
      Rehearsal.of(AcousticModel.standard());
      on(recognizer.recognize(speech), speech.conditioned());
    }
  }

  /** Reranks what was found in {@code conditioned}. */
  public static Recognition on(Recognition found, Audio conditioned) {
    Tuning tuning = found.model().phones().tuning();
    double floor = found.best().score() - tuning.get("second-opinion.beam");
    IdentityHashMap<Hypothesis, List<Dispute>> disputes = new IdentityHashMap<>();
    for (Hypothesis rival : found.hypotheses()) {
      disputes.put(
          rival,
          rival.score() < floor ? List.of() : Dispute.between(found.best().path(), rival.path()));
    }
    SecondOpinion opinion = new SecondOpinion(found, conditioned);
    opinion.hear(disputes.values().stream().flatMap(List::stream).toList());
    double weight = tuning.get("second-opinion.weight");
    return Reranking.of(
        found,
        rival ->
            rival.score()
                + weight
                    * disputes.getOrDefault(rival, List.of()).stream()
                        .mapToDouble(opinion::lead)
                        .sum());
  }

  /** All chains move together, as a scorer is fastest with its frames in order. */
  private void hear(List<Dispute> disputes) {
    for (Dispute dispute : disputes) {
      chains.computeIfAbsent(dispute.ours(), this::chain);
      chains.computeIfAbsent(dispute.theirs(), this::chain);
    }
    StateScorer scorer = second.densities().newScorer();
    scorer.start(features);
    scorer.end();
    List<PhoneChain> all = List.copyOf(chains.values());
    for (int frame = 0; frame < features.count(); frame++) {
      for (int i = 0; i < all.size(); i++) {
        all.get(i).step(scorer, frame);
      }
    }
  }

  /** By how much the rival's reading is the likelier; nothing if either cannot be scored. */
  private double lead(Dispute dispute) {
    Tuning tuning = first.phones().tuning();
    double lead = score(dispute.theirs()) - score(dispute.ours());
    double most = tuning.get("second-opinion.most");
    if (dispute.moreUnknown() != 0) {
      lead -= clarity * dispute.moreUnknown() * tuning.get("second-opinion.unknown-cost");
      most += clarity * tuning.get("second-opinion.more-on-unknown");
    }
    return Double.isFinite(lead) ? Math.max(-most, Math.min(most, lead)) : 0;
  }

  private float score(List<Dispute.Phone> reading) {
    return Objects.requireNonNull(chains.get(reading)).score();
  }

  private PhoneChain chain(List<Dispute.Phone> phones) {
    int start = frame(phones.get(0).start(), 0);
    int end = frame(phones.get(phones.size() - 1).end(), 0);
    List<PhoneChain.Link> links = new ArrayList<>();
    for (Dispute.Phone each : phones) {
      links.add(
          new PhoneChain.Link(
              hmm(each),
              Math.max(start, frame(each.start(), -STRAY_SECONDS)),
              Math.min(end, frame(each.end(), STRAY_SECONDS)),
              translated(each.phone()) == second.phones().silence()));
    }
    return new PhoneChain(links);
  }

  private int frame(int ofFirst, double laterSeconds) {
    double seconds = ofFirst * first.frontEnd().frameSeconds() + laterSeconds;
    return Math.min(features.count(), (int) Math.round(seconds / second.frontEnd().frameSeconds()));
  }

  private Hmm hmm(Dispute.Phone each) {
    PhoneModels models = second.phones();
    int phone = translated(each.phone());
    return phone == models.silence()
        ? models.phones().get(phone).hmm()
        : models.hmm(phone, translated(each.left()), translated(each.right()), each.position());
  }

  /** A phone that the second model lacks is taken for silence. */
  private int translated(int phone) {
    PhoneModels models = second.phones();
    int same =
        phone == Dispute.NO_PHONE ? -1 : models.indexOf(first.phones().phones().get(phone).name());
    return same < 0 ? models.silence() : same;
  }
}
