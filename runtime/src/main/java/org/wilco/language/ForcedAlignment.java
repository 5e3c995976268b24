package org.wilco.language;

import java.util.ArrayList;
import java.util.List;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.WordGraph;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Word;
import org.wilco.search.SearchSettings;
import org.wilco.search.Segment;
import org.wilco.search.WordGraph.Arc;
import org.wilco.search.internal.SearchKind;

/** Where each word and phone of a known text lies in its audio. Times are in seconds. */
public record ForcedAlignment(List<AlignedWord> words) {
  /** A word, whose low confidence suggests that something else was said. */
  public record AlignedWord(Word word, List<Phone> phones) {}

  /** A phone of the model. */
  public record Phone(String name, double start, double end) {}

  public ForcedAlignment {
    words = List.copyOf(words);
  }

  /**
   * Aligns {@code words}, with any of their pronunciations and with pauses between them.
   *
   * @throws InputException if the audio is too short to hold them
   */
  public static ForcedAlignment of(
      Audio audio, List<String> words, AcousticModel model, Lexicon lexicon) {
    if (words.isEmpty()) {
      throw new InputException("there is no text to align");
    }
    PhoneNetwork network = WordGraph.of(words).network(lexicon);
    Recognizer.Builder builder = Recognizer.builder().model(model).network(network).nbest(1);
    SearchSettings wide = SearchKind.ALIGNMENT.settings(model.phones());
    Recognition found = builder.search(wide).build().recognize(audio);
    if (!found.graph().isFinished()) {
      found = builder.search(wide.unpruned()).build().recognize(audio);
    }
    if (!found.graph().isFinished()) {
      throw new InputException("the audio is too short for the " + words.size() + " words");
    }
    return of(found);
  }

  private static ForcedAlignment of(Recognition recognition) {
    AcousticModel model = recognition.model();
    double frame = model.frontEnd().frameSeconds();
    List<AlignedWord> words = new ArrayList<>();
    for (Arc arc : recognition.best().path().arcs()) {
      if (arc.word() != null) {
        List<Phone> phones = new ArrayList<>();
        for (Segment each : arc.phones()) {
          String name = model.phones().phones().get(each.phone()).name();
          phones.add(new Phone(name, each.start() * frame, each.end() * frame));
        }
        words.add(new AlignedWord(recognition.best().words().get(words.size()), phones));
      }
    }
    return new ForcedAlignment(words);
  }
}
