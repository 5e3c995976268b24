package org.wilco.language;

import java.util.ArrayList;
import java.util.List;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Parse;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.Tuning;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Word;
import org.wilco.search.internal.SearchKind;

/**
 * Finds the sentences of a grammar, be they one word or a rule, in other speech. They compete with
 * a loop of all phones, which takes up everything else. Threads may share a spotter.
 */
public final class Spotter {
  /** One occurrence. Its confidence runs from 0 to 1. */
  public record Hit(List<Word> words, double confidence) {
    public Hit {
      words = List.copyOf(words);
    }

    public String text() {
      return String.join(" ", tokens(words));
    }

    public double start() {
      return words.get(0).start();
    }

    public double end() {
      return words.get(words.size() - 1).end();
    }
  }

  private final Grammar target;
  private final Tuning tuning;
  private final Recognizer recognizer;

  public Spotter(Grammar target, AcousticModel model, Lexicon lexicon) {
    this.target = target;
    tuning = model.phones().tuning();
    recognizer =
        Recognizer.builder()
            .model(model)
            .network(amidOtherSpeech(target.network(lexicon)))
            .search(SearchKind.SPOTTING.settings(tuning))
            .nbest(1)
            .build();
  }

  /** The occurrences with at least the confidence {@code threshold}, in order; 0.5 is usual. */
  public List<Hit> spot(Audio audio, double threshold) {
    List<Word> words = recognizer.recognize(audio).best().words();
    List<Hit> hits = new ArrayList<>();
    int from = 0;
    while (from < words.size()) {
      int to = longestSentence(words, from);
      List<Word> known = new ArrayList<>(words.subList(from, to));
      known.removeIf(word -> word.word().equals(PhoneNetwork.UNKNOWN_WORD));
      if (!known.isEmpty()) {
        hits.add(hit(known));
      }
      from = Math.max(to, from + 1);
    }
    return hits.stream().filter(hit -> hit.confidence() >= threshold).toList();
  }

  /** The end of the longest sentence that starts at {@code from}; {@code from} if none does. */
  private int longestSentence(List<Word> words, int from) {
    Parse rest = target.parse(tokens(words.subList(from, words.size())));
    int to = rest instanceof Parse.Refused refused ? from + refused.at() - 1 : words.size();
    while (to > from && !target.parse(tokens(words.subList(from, to))).accepted()) {
      to--;
    }
    return to;
  }

  private Hit hit(List<Word> words) {
    double seconds = words.stream().mapToDouble(word -> word.end() - word.start()).sum();
    double fit = words.stream().mapToDouble(w -> w.fit() * (w.end() - w.start())).sum() / seconds;
    double posterior = words.stream().mapToDouble(Word::posterior).average().orElse(0);
    double against = tuning.get("spotting.fit-slope") * (tuning.get("spotting.even-fit") - fit);
    return new Hit(words, posterior / (1 + Math.exp(against)));
  }

  private static List<String> tokens(List<Word> words) {
    return words.stream().map(Word::word).toList();
  }

  /** Adds a state for other speech, from which sentences start and to which they return. */
  private PhoneNetwork amidOtherSpeech(PhoneNetwork sentences) {
    PhoneNetwork.Builder network = PhoneNetwork.builder();
    sentences.phones().forEach(network::phone);
    sentences.words().forEach(network::word);
    for (int state = 0; state < sentences.stateCount(); state++) {
      network.addState();
    }
    int other = network.addState();
    network.setFinal(other, 0);
    network.addFillers(other);
    int unknown = network.word(PhoneNetwork.UNKNOWN_WORD);
    network.addArc(
        other, other, network.phone(PhoneNetwork.ANY_PHONE), Position.FILLER, unknown, 0);
    for (int state = 0; state < sentences.stateCount(); state++) {
      for (int arc = sentences.firstArc(state); arc < sentences.firstArc(state + 1); arc++) {
        copy(sentences, arc, state, 0, network);
      }
      if (sentences.finalCost(state) < Float.POSITIVE_INFINITY) {
        network.addEmptyArc(state, other, 0);
      }
    }
    enter(sentences, sentences.start(), other, network);
    return network.build(other);
  }

  /**
   * Copies first phones; an empty arc to the start would make a cycle if no words are a sentence.
   */
  private void enter(PhoneNetwork sentences, int state, int from, PhoneNetwork.Builder network) {
    for (int arc = sentences.firstArc(state); arc < sentences.firstArc(state + 1); arc++) {
      if (sentences.phone(arc) == PhoneNetwork.NONE) {
        enter(sentences, sentences.target(arc), from, network);
      } else if (sentences.target(arc) != state || sentences.position(arc) != Position.FILLER) {
        copy(sentences, arc, from, (float) tuning.get("spotting.entry-cost"), network);
      }
    }
  }

  private static void copy(
      PhoneNetwork source, int arc, int from, float cost, PhoneNetwork.Builder network) {
    network.addArc(
        from, source.target(arc), source.phone(arc), source.position(arc), source.word(arc), cost);
  }
}
