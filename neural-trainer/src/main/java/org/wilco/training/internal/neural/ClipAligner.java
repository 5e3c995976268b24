package org.wilco.training.internal.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.neural.Biphones;
import org.wilco.model.internal.neural.MelBands;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.WordGraph;
import org.wilco.recognizer.Recognizer;
import org.wilco.search.BeamSearch;
import org.wilco.search.SearchSettings;
import org.wilco.search.Segment;
import org.wilco.search.WordGraph.Arc;

/**
 * Finds an utterance's phones with the Gaussian model. It runs the bare search, since judging the
 * result as a recognizer does would cost several times as much.
 */
final class ClipAligner {
  /** Marks such as {@code [cough]} and {@code ++breath++}, which silence takes up. */
  private static final Pattern UNSPOKEN =
      Pattern.compile("\\[.*]|<.*>|\\+.+\\+|(?i)!?sil|[\\p{P}&&[^&%@]]+");

  private static final List<SearchSettings> NARROW_THEN_WIDE =
      List.of(
          SearchSettings.DEFAULT.withPruning(160, 0, 200).withGraphBeam(0),
          SearchSettings.DEFAULT.withPruning(800, 0, 2000).withGraphBeam(0));

  private final AcousticModel model = AcousticModel.standard();
  private final Lexicon lexicon;

  ClipAligner(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** Throws an {@link InputException} for an utterance that is of no use. */
  Clip align(Manifest.Entry entry) {
    Audio audio = entry.read();
    if (entry.text() == null) {
      throw new InputException("it has no text");
    } else if (audio.seconds() > Recognizer.MAX_SECONDS) {
      throw new InputException(
          "it is over the limit of " + Recognizer.MAX_SECONDS + " seconds; cut it into segments");
    }
    float[] samples = audio.resampled(MelBands.SAMPLE_RATE).samples();
    if (samples.length < MelBands.WINDOW) {
      throw new InputException("it is too short");
    }
    List<String> words =
        entry.words().stream().filter(UNSPOKEN.asMatchPredicate().negate()).toList();
    if (words.isEmpty()) {
      return Clip.silent(samples);
    }
    PhoneNetwork network = WordGraph.of(words).network(lexicon);
    FrontEnd frontEnd = model.frontEnd();
    Frames features = frontEnd.features(frontEnd.cepstra(samples));
    for (SearchSettings settings : NARROW_THEN_WIDE) {
      List<Arc> path = search(network, features, settings);
      if (!path.isEmpty()) {
        return Clip.of(samples, phones(path, samples.length));
      }
    }
    throw new InputException("its audio does not fit its text");
  }

  /** The best whole path, or none. */
  private List<Arc> search(PhoneNetwork network, Frames features, SearchSettings settings) {
    BeamSearch search = new BeamSearch(network, model.phones(), settings);
    StateScorer scorer = model.densities().newScorer();
    scorer.start(features);
    for (int frame = 0; frame < features.count(); frame++) {
      search.step(scorer, Float.NEGATIVE_INFINITY);
    }
    org.wilco.search.WordGraph graph = search.finish();
    return graph.isFinished() ? graph.best(1).get(0).arcs() : List.of();
  }

  /** Noises become silence, and neighbouring silences one. */
  private List<Clip.Phone> phones(List<Arc> path, int length) {
    List<Clip.Phone> phones = new ArrayList<>();
    int frames = last(last(path).phones()).end();
    int start = 0;
    for (Arc arc : path) {
      boolean begins = true;
      for (Segment segment : arc.phones()) {
        String name = model.phones().phones().get(segment.phone()).name();
        int index = Math.max(Biphones.SILENCE, Biphones.PHONES.indexOf(name));
        if (index == Biphones.SILENCE && !phones.isEmpty() && last(phones).isSilence()) {
          start = phones.remove(phones.size() - 1).start();
        }
        // A boundary lies midway between the centres of two frames.
        int boundary = segment.end() * MelBands.HOP + (MelBands.WINDOW - MelBands.HOP) / 2;
        int end = segment.end() == frames ? length : Math.min(length, boundary);
        phones.add(new Clip.Phone(index, begins || index == Biphones.SILENCE, start, end));
        start = end;
        begins = false;
      }
    }
    return phones;
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
