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
import org.wilco.search.internal.SearchKind;

/** Aligns speech with the words that are known to have been read. */
public final class Reading {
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
        Recognizer.builder()
            .model(model)
            .network(network)
            .search(SearchKind.ENROLMENT.settings(model.phones()))
            .nbest(1)
            .build();
    Recognition aligned = recognizer.recognize(audio, speaker);
    if (!aligned.graph().isFinished()
        || aligned.best().fit() < model.phones().tuning().get("enrolment.least-fit")) {
      throw new InputException("the audio does not sound like \"" + String.join(" ", words) + "\"");
    }
    return aligned;
  }
}
