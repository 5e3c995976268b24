package org.wilco.adaptation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.testing.Voice;

/**
 * Each method must do what it is for, on speech that it has not learnt from. A method that does
 * nothing gains exactly nothing, and fails. Scores are log likelihoods of the right words.
 */
class EveryMethodTest {
  private static final AcousticModel MODEL = AcousticModel.standard();
  private static final Lexicon LEXICON = Lexicon.standard();
  private static final List<String> TAUGHT =
      List.of("one two three four five six", "seven nine zero three one five");
  private static final String FIRST_HALF = "two seven five";
  private static final String SECOND_HALF = "six zero three";
  private static final String UNHEARD = FIRST_HALF + " " + SECOND_HALF;

  private static final Recognizer DIGITS =
      Recognizer.builder()
          .grammar(Grammar.of("(zero + one + two + three + four + five + six + seven + nine)^6"))
          .build();

  /** Like words keep rivals in the running, for rescoring to rank. */
  private static final Recognizer RIVALS =
      Recognizer.builder()
          .grammar(Grammar.of("(zero + two + to + three + five + fife + six + seven)^6"))
          .nbest(10)
          .build();

  /** More than rounding could give. */
  private static final double MARGIN = 1;

  private static final Map<String, Audio> SPOKEN = new HashMap<>();

  @TempDir static Path folder;

  static Stream<Method> remembering() {
    return Stream.of(Method.values()).filter(Method::remembers);
  }

  static Stream<Method> rescoring() {
    return Stream.of(Method.values()).filter(method -> !method.remembers());
  }

  @ParameterizedTest
  @MethodSource("remembering")
  void aProfileFitsItsOwnVoiceBetterThanNoneOrAnothersAndSurvivesBeingSaved(Method method) {
    Adaptation adaptation = Adaptation.of(MODEL, method, null);
    Audio unheard = say(Voice.SLT, UNHEARD);
    Profile profile = enrolled(adaptation, Voice.SLT);
    profile.save(folder.resolve("saved"));
    Profile read = adaptation.read(folder.resolve("saved"));
    read.setFrozen(true);

    double none = score(unheard, Speaker.unadapted());
    double own = score(unheard, profile) - none;
    double another = score(unheard, enrolled(adaptation, Voice.RMS)) - none;
    double saved = score(unheard, read) - none;

    assertTrue(own > MARGIN, "gained " + own);
    assertTrue(own > another + MARGIN, "gained " + own + ", and with another's " + another);
    assertEquals(own, saved, own / 20);
  }

  @Test
  void autoLearnsMoreThanTheChannel() {
    Audio unheard = say(Voice.SLT, UNHEARD);
    Profile channel = enrolled(Adaptation.of(MODEL, Method.CHANNEL, null), Voice.SLT);
    Profile auto = enrolled(Adaptation.of(MODEL), Voice.SLT);

    assertTrue(score(unheard, auto) > score(unheard, channel) + MARGIN);
  }

  @ParameterizedTest
  @MethodSource("rescoring")
  void anUtteranceInOneVoiceGainsMoreThanOneInTwo(Method method) {
    Adaptation adaptation = Adaptation.of(MODEL, method, null);

    double alike = gain(adaptation, Voice.SLT, Voice.SLT) + gain(adaptation, Voice.RMS, Voice.RMS);
    double mixed = gain(adaptation, Voice.SLT, Voice.RMS) + gain(adaptation, Voice.RMS, Voice.SLT);

    assertTrue(alike > mixed + MARGIN, "gained " + alike + " against " + mixed);
  }

  @Test
  void instantAdaptsBeforeItRescores() {
    double instant = gain(Adaptation.of(MODEL, Method.INSTANT, null), Voice.SLT, Voice.SLT);
    double rescored = gain(Adaptation.of(MODEL, Method.CONSISTENCY, null), Voice.SLT, Voice.SLT);

    assertTrue(instant > rescored + 10 * MARGIN, "gained " + instant + " against " + rescored);
  }

  private static Audio say(Voice voice, String text) {
    return SPOKEN.computeIfAbsent(
        voice + text, unused -> Audio.read(voice.say(text, folder.resolve("said.wav"))));
  }

  private static Profile enrolled(Adaptation adaptation, Voice voice) {
    Profile profile = adaptation.newProfile();
    TAUGHT.forEach(text -> profile.enrol(say(voice, text), List.of(text.split(" ")), LEXICON));
    profile.setFrozen(true);
    return profile;
  }

  private static double score(Audio audio, Speaker speaker) {
    Hypothesis best = DIGITS.recognize(audio, speaker).best();
    assertEquals(UNHEARD, best.text());
    return best.score();
  }

  /** What the method adds to the score of an utterance whose halves are in these voices. */
  private static double gain(Adaptation adaptation, Voice first, Voice second) {
    float[] head = say(first, FIRST_HALF).samples();
    float[] tail = say(second, SECOND_HALF).samples();
    float[] whole = Arrays.copyOf(head, head.length + tail.length);
    System.arraycopy(tail, 0, whole, head.length, tail.length);
    Audio audio = new Audio(whole, say(first, FIRST_HALF).sampleRate());
    return RIVALS.recognize(audio, adaptation.newProfile()).best().score()
        - RIVALS.recognize(audio).best().score();
  }
}
