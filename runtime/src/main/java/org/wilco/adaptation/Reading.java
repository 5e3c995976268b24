package org.wilco.adaptation;

import java.util.List;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.WordGraph;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.search.SearchSettings;

/** Aligns speech with the words that are known to have been read. */
public final class Reading {
  /** One sentence has few paths, so the beam can be wide enough for any accent. */
  private static final SearchSettings WIDE =
      SearchSettings.DEFAULT.withPruning(400, 100, 5000).withGraphBeam(0);

  /** Words that fit worse than this, against the free phone loop, are not what was said. */
  private static final double LEAST_FIT = -4;

  private Reading() {}

  /**
   * Has {@code speaker} hear {@code audio} with a grammar of just these words.
   *
   * @throws InputException if there are no words, or the audio does not say them
   */
  public static Recognition align(
      Audio audio, List<String> words, Lexicon lexicon, AcousticModel model, Speaker speaker) {
    if (words.isEmpty()) {
      throw new InputException("there is no text to learn from");
    }
    PhoneNetwork network = WordGraph.of(words).network(lexicon);
    Recognizer recognizer =
        Recognizer.builder().model(model).network(network).search(WIDE).nbest(1).build();
    Recognition aligned = recognizer.recognize(audio, speaker);
    if (!aligned.graph().isFinished() || aligned.best().fit() < LEAST_FIT) {
      throw new InputException("the audio does not sound like \"" + String.join(" ", words) + "\"");
    }
    return aligned;
  }
}
