package org.wilco.recognizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.testing.Peer;
import org.wilco.testing.Voice;

class RecognizerTest {
  private static final String SAID = "turn left heading two five zero";
  private static final Grammar TURNS =
      Grammar.of("turn . (left + right) . heading . (zero + one + two + three + five + nine)^3");
  private static final Recognizer RECOGNIZER = Recognizer.builder().grammar(TURNS).build();

  @TempDir Path folder;

  @Test
  void wordTimesAreThoseOfTheSynthesizer() {
    Path wav = folder.resolve("a.wav");
    String[] segments =
        Peer.named("flite").run("-voice", "rms", "-psdur", "-t", SAID, "-o", wav).split("\\s+");

    Recognition result = RECOGNIZER.recognize(Audio.read(wav));

    List<Word> words = result.best().words();
    assertEquals(SAID, result.best().text());
    assertEquals(Optional.empty(), result.rejection());
    assertEquals(endOf(segments[0]), words.get(0).start(), 0.06);
    assertEquals(endOf(segments[3]), words.get(0).end(), 0.06);
    assertEquals(endOf(segments[segments.length - 2]), words.get(5).end(), 0.08);
  }

  /** flite prints each phone as {@code name:end}. */
  private static double endOf(String segment) {
    return Double.parseDouble(segment.substring(segment.indexOf(':') + 1));
  }

  @Test
  void liveResultDoesNotDependOnChunksOrThreads() {
    float[] samples = say(SAID).samples();

    List<List<Word>> results =
        IntStream.of(160, 1000, 4097, samples.length)
            .parallel()
            .mapToObj(chunk -> live(samples, chunk).best().words())
            .toList();

    assertEquals(6, results.get(0).size());
    assertEquals(1, results.stream().distinct().count());
  }

  @Test
  void partialResultsComeBeforeTheEnd() {
    float[] samples = say(SAID).samples();
    Speaker speaker = Speaker.unadapted();
    RECOGNIZER.recognize(say("turn right heading one nine three"), speaker);
    try (RecognitionStream stream = RECOGNIZER.newStream(speaker)) {
      stream.accept(Arrays.copyOf(samples, samples.length * 2 / 3));

      assertEquals(List.of("turn", "left"), stream.partial().subList(0, 2));
    }
  }

  @Test
  void otherSpeechSilenceAndNoiseAreRejected() {
    float[] noise = new float[32_000];
    Random random = new Random(1);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) (3000 * random.nextGaussian());
    }
    for (float[] samples :
        List.of(
            say("would you like some coffee").samples(), new float[32_000], new float[1], noise)) {
      assertTrue(RECOGNIZER.recognize(new Audio(samples, 16000)).rejection().isPresent());
    }
  }

  @Test
  void streamWithNoAudioHeardNoSpeech() {
    assertEquals(Optional.of("no speech was heard"), RECOGNIZER.newStream().finish().rejection());
  }

  @Test
  void digitalSilenceAroundSpeechChangesNoWord() {
    float[] speech = say(SAID).samples();
    float[] padded = new float[speech.length + 96_000];
    System.arraycopy(speech, 0, padded, 48_000, speech.length);

    Recognition result = RECOGNIZER.recognize(new Audio(padded, 16000));

    assertEquals(SAID, result.best().text());
    assertEquals(Optional.empty(), result.rejection());
  }

  @Test
  void homophonesAreNoReasonToAskAgain() {
    Recognizer recognizer =
        Recognizer.builder().grammar(Grammar.of("turn . (right + write + rite) . now")).build();

    Recognition result = recognizer.recognize(say("turn right now"));

    assertEquals(3, result.hypotheses().size());
    assertEquals(Optional.empty(), result.rejection());
  }

  @Test
  void utterancePastTheLimitIsRefused() {
    try (RecognitionStream stream = RECOGNIZER.newStream()) {
      float[] tooLong = new float[16000 * Recognizer.MAX_SECONDS + 1];
      assertThrows(InputException.class, () -> stream.accept(tooLong));
    }
  }

  @Test
  void semiContinuousSphinxModelHearsDigits() {
    Path data = Peer.file("/usr/share/pocketsphinx/test/data");
    AcousticModel model = AcousticModel.read(data.resolve("tidigits/hmm"));
    Lexicon lexicon = Recognizer.lexiconFor(model).with(data.resolve("tidigits/lm/tidigits.dic"));
    Grammar digits = Grammar.of("(oh+zero+one+two+three+four+five+six+seven+eight+nine)^1..");

    Recognizer recognizer =
        Recognizer.builder().model(model).lexicon(lexicon).grammar(digits).build();

    assertEquals("two five nine", recognizer.recognize(say("two five nine")).best().text());
  }

  @Test
  void continuousSphinxModelHearsWords() {
    Path data = Peer.file("/usr/share/pocketsphinx/test/data");
    AcousticModel model = AcousticModel.read(data.resolve("an4_ci_cont"));
    Grammar digits = Grammar.of("(zero+one+two+three+four+five+six+seven+eight+nine)^3");

    Recognizer recognizer = Recognizer.builder().model(model).grammar(digits).build();

    assertEquals("seven five nine", recognizer.recognize(say("seven five nine")).best().text());
  }

  private static Recognition live(float[] samples, int chunk) {
    try (RecognitionStream stream = RECOGNIZER.newStream()) {
      for (int at = 0; at < samples.length; at += chunk) {
        stream.accept(Arrays.copyOfRange(samples, at, Math.min(samples.length, at + chunk)));
      }
      return stream.finish();
    }
  }

  private Audio say(String text) {
    return Audio.read(Voice.RMS.say(text, folder.resolve("said.wav")));
  }
}
