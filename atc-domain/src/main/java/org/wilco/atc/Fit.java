package org.wilco.atc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.model.AcousticModel;
import org.wilco.model.PhoneModels;
import org.wilco.model.internal.Tuning;
import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Word;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.search.Segment;
import org.wilco.search.WordGraph.Arc;

/**
 * How well one hypothesis explains the sound, leaving its rivals aside.
 *
 * <p>The ATC grammar is wide enough to imitate ordinary speech, but only with a string of unlikely
 * phrases. So the recognizer's own confidence is lowered by the grammar's surprise at the words.
 */
final class Fit {
  /** Unknown speech for longer than this, in all, could hold a condition or a negation. */
  private static final double MOST_UNKNOWN_SECONDS = 0.3;

  /** The same before the callsign, and in place of a station's name. */
  private static final double MOST_HARMLESS_SECONDS = 1.2;

  /** Words that stand in for unknown speech beside them. */
  private static final Set<String> MURMURS = Set.of("and", "ah", "the", "oh");

  private final Hypothesis hypothesis;
  private final List<Word> words;
  private final IntPredicate isName;
  private final PhoneModels phones;
  private final Tuning tuning;
  private final double frameSeconds;
  private final double usualFit;

  /** {@code isName} tells, by their places, the words that may stand for names that no list has. */
  Fit(Hypothesis hypothesis, AcousticModel model, IntPredicate isName) {
    this.isName = isName;
    this.hypothesis = hypothesis;
    words = hypothesis.words();
    phones = model.phones();
    tuning = phones.tuning();
    frameSeconds = model.frontEnd().frameSeconds();
    double[] fits = words.stream().mapToDouble(Word::fit).sorted().toArray();
    usualFit = fits.length == 0 ? 0 : fits[fits.length / 2];
  }

  /** From 0 to 1: that the speech is a transmission at all. {@code cost} is the grammar's. */
  double ofAll(double cost, boolean addressed) {
    int spoken = 0;
    for (Arc arc : hypothesis.path().arcs()) {
      spoken += arc.word() == null ? 0 : arc.phones().size();
    }
    double inGrammar = Math.min(hypothesis.inGrammar(), 1 - 1e-6);
    double surprise = Math.max(0, cost / Math.max(1, spoken) - tuning.get("fit.usual-surprise"));
    double against =
        tuning.get("fit.per-surprise") * surprise + (addressed ? 0 : tuning.get("fit.no-callsign"));
    return logistic(Math.log(inGrammar / (1 - inGrammar)) - against);
  }

  /**
   * From 0 to 1: that no words of a span stand for some that the grammar lacks. The measure is the
   * speaker's median fit, since an accent lowers that of all words.
   */
  double of(Span span) {
    double margin = tuning.get("fit.misfit");
    double run = 0;
    for (int at = span.from(); at < span.to(); at++) {
      Word word = words.get(at);
      double frames = (word.end() - word.start()) / frameSeconds;
      double shortfall = (usualFit - word.fit()) * frames;
      run = Math.max(0, run + shortfall - tuning.get("fit.slack") * frames);
      margin = Math.min(margin, tuning.get("fit.misfit") - run);
      margin = Math.min(margin, marginOfName(at));
    }
    return logistic(margin / tuning.get("fit.misfit-spread"));
  }

  /** That some name stands for one that no list has; it rests on that name's own sounds. */
  Optional<Doubt> ofNames() {
    return IntStream.range(0, words.size())
        .boxed()
        .min(Comparator.comparingDouble(this::marginOfName))
        .map(
            at ->
                new Doubt(
                    Doubt.Kind.UNKNOWN_NAME,
                    logistic(marginOfName(at) / tuning.get("fit.misfit-spread")),
                    "the name that sounds like \"" + words.get(at).word() + "\" is not known"));
  }

  /** Infinite for a word that is no name. */
  private double marginOfName(int at) {
    if (!isName.test(at) || isUnknown(at)) {
      return Double.POSITIVE_INFINITY;
    }
    Word word = words.get(at);
    double frames = (word.end() - word.start()) / frameSeconds;
    double shortfall = (usualFit - tuning.get("fit.slack-of-name") - word.fit()) * frames;
    return tuning.get("fit.misfit-of-name") - shortfall;
  }

  double ofEveryWord() {
    return of(new Span(0, words.size()));
  }

  /** Whether more speech was passed over than is safe. */
  boolean isPartlyUnknown(Meaning meaning) {
    double harmless = 0;
    double other = 0;
    int at = -1;
    for (Arc arc : hypothesis.path().arcs()) {
      at += arc.word() == null ? 0 : 1;
      if (isUnknown(at)
          || (isMurmur(at) && (isUnknown(at - 1) || isUnknown(at + 1)))
          || stutters(at)) {
        boolean isHarmless = meaning.isBeforeAll(at) || meaning.isInHandoff(at);
        harmless += isHarmless ? speechSeconds(arc) : 0;
        other += isHarmless ? 0 : speechSeconds(arc);
      }
    }
    return other > MOST_UNKNOWN_SECONDS || harmless > MOST_HARMLESS_SECONDS;
  }

  private boolean isUnknown(int at) {
    return is(at, PhoneNetwork.UNKNOWN_WORD);
  }

  /** Nobody says "and and". */
  private boolean stutters(int at) {
    return is(at, "and") && (is(at - 1, "and") || is(at + 1, "and"));
  }

  private boolean is(int at, String word) {
    return at >= 0 && at < words.size() && words.get(at).word().equals(word);
  }

  private boolean isMurmur(int at) {
    return at >= 0 && MURMURS.contains(words.get(at).word());
  }

  private double speechSeconds(Arc arc) {
    int frames = 0;
    for (Segment segment : arc.phones()) {
      frames += phones.phones().get(segment.phone()).filler() ? 0 : segment.end() - segment.start();
    }
    return frames * frameSeconds;
  }

  private static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
