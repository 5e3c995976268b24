package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Profile;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.io.TextFile;
import org.wilco.language.Bigram;
import org.wilco.language.ForcedAlignment;
import org.wilco.language.Spotter;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.search.SearchSettings;
import org.wilco.testing.Checkout;
import org.wilco.testing.Voice;

/**
 * Holds the Gaussian model to the results of release 1.0.0, which wrote {@code
 * gaussian-results.txt}. Words must be the same, and numbers close: kernels round differently.
 */
class GaussianResultsTest {
  private static final AcousticModel MODEL = AcousticModel.standard();
  private static final AtcRecognizer ATC = AtcRecognizer.builder().model(MODEL).build();
  private static final List<String> EXAMPLES = List.of("clearance", "handoff", "approach");

  private static final String CLEARANCE =
      "delta four one three zero turn left heading three two five descend and maintain flight"
          + " level two four zero";

  private static final List<String> SPOKEN =
      List.of(
          "american two five one climb and maintain six thousand five hundred",
          "united eight niner reduce speed to two one zero knots",
          "does anybody want a coffee from the kitchen",
          "jet blue four four squawk zero four two one");

  @TempDir Path folder;

  @Test
  void files() {
    compare("file", EXAMPLES.stream().map(name -> line(ATC.recognize(example(name)))).toList());
  }

  @Test
  void streams() {
    Speaker speaker = Speaker.unadapted();
    List<String> lines = new ArrayList<>();
    for (String name : EXAMPLES) {
      try (RecognitionStream stream = ATC.recognizer().newStream(speaker)) {
        stream.accept(example(name).samples());
        lines.add(line(ATC.understand(stream.finish())));
      }
    }
    compare("stream", lines);
  }

  @Test
  void voicesAsTheyAreLearnt() {
    List<String> lines = new ArrayList<>();
    for (Voice voice : List.of(Voice.SLT, Voice.AWB)) {
      Profile profile = Adaptation.of(MODEL).newProfile();
      for (String words : SPOKEN) {
        Audio audio = Audio.read(voice.say(words, folder.resolve("spoken.wav")));
        lines.add(line(ATC.recognize(audio, profile)) + " learnt " + profile.utterances());
      }
    }
    compare("learnt", lines);
  }

  @Test
  void aBigram() {
    List<List<String>> sentences = new ArrayList<>(List.of(words(CLEARANCE)));
    SPOKEN.forEach(sentence -> sentences.add(words(sentence)));
    Recognition found =
        Recognizer.builder()
            .model(MODEL)
            .network(Bigram.estimate(sentences).network(Recognizer.lexiconFor(MODEL)))
            .search(SearchSettings.BIGRAM)
            .build()
            .recognize(example("clearance"));
    compare("bigram", List.of(line(Result.of(found, 1)) + numbers(found.best().fit())));
  }

  @Test
  void alignmentAndSpotting() {
    Audio audio = example("clearance");
    List<String> lines = new ArrayList<>();
    for (var aligned : ForcedAlignment.of(audio, words(CLEARANCE), MODEL, ATC.lexicon()).words()) {
      var word = aligned.word();
      lines.add(word.word() + numbers(word.start(), word.end(), word.confidence()));
    }
    Spotter spotter = new Spotter(Grammar.of("heading + descend"), MODEL, ATC.lexicon());
    for (Spotter.Hit hit : spotter.spot(audio, 0.5)) {
      lines.add(hit.text() + numbers(hit.start(), hit.end(), hit.confidence()));
    }
    compare("times", lines);
  }

  private static Audio example(String name) {
    return Audio.read(Checkout.path("examples/" + name + ".wav"));
  }

  private static List<String> words(String sentence) {
    return List.of(sentence.split(" "));
  }

  /** What a grammar makes of chatter is no result to hold. */
  private static String line(Result result) {
    if (!result.isAccepted()) {
      return "refused";
    }
    double end = result.words().get(result.words().size() - 1).end();
    return result.text() + numbers(result.words().get(0).start(), end, result.confidence());
  }

  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> String.format(Locale.ROOT, " %.3f", value))
        .reduce("", String::concat);
  }

  private static void compare(String kind, List<String> lines) {
    InputStream file = GaussianResultsTest.class.getResourceAsStream("gaussian-results.txt");
    List<String> frozen =
        TextFile.read(file, "gaussian-results.txt")
            .lines()
            .filter(line -> line.startsWith(kind + ": "))
            .map(line -> line.substring(kind.length() + 2))
            .toList();
    String[] expected = String.join(" ", frozen).split(" ");
    String[] actual = String.join(" ", lines).split(" ");
    String found = "found:\n" + kind + ": " + String.join("\n" + kind + ": ", lines) + "\n";
    assertEquals(expected.length, actual.length, found);
    for (int i = 0; i < expected.length; i++) {
      if (expected[i].contains(".")) {
        assertEquals(Double.parseDouble(expected[i]), Double.parseDouble(actual[i]), 0.025, found);
      } else {
        assertEquals(expected[i], actual[i], found);
      }
    }
  }
}
