package org.wilco.adaptation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.audio.Audio;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.Speaker;
import org.wilco.testing.Peer;
import org.wilco.testing.Voice;

/** Profiles at work on the default model, with synthetic voices. */
class ProfileTest {
  private static final AcousticModel MODEL = AcousticModel.standard();
  private static final Adaptation AUTO = Adaptation.of(MODEL);
  private static final Lexicon LEXICON = Lexicon.standard();
  private static final Recognizer DIGITS =
      Recognizer.builder()
          .grammar(Grammar.of("(zero + one + two + three + four + five + six + seven + nine)^6"))
          .build();
  private static final List<String> TEXTS =
      List.of(
          "one two three four five six",
          "seven nine zero three one five",
          "six four two zero nine seven",
          "five five one seven two nine",
          "three zero six nine four one",
          "two seven five six zero three");
  private static final Map<String, Audio> SPOKEN = new HashMap<>();

  @TempDir static Path folder;

  private static Audio say(Voice voice, String text) {
    return SPOKEN.computeIfAbsent(
        voice + text, unused -> Audio.read(voice.say(text, folder.resolve("said.wav"))));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** All but the last text, which tests keep to measure with. */
  private static Profile enrolled(Adaptation adaptation, Voice voice) {
    Profile profile = adaptation.newProfile();
    TEXTS.subList(0, 5).forEach(text -> profile.enrol(say(voice, text), words(text), LEXICON));
    return profile;
  }

  private static double score(Speaker speaker, Voice voice) {
    return DIGITS.recognize(say(voice, TEXTS.get(5)), speaker).best().score();
  }

  private static byte[] saved(Profile profile) throws IOException {
    profile.save(folder.resolve("saved"));
    return Files.readAllBytes(folder.resolve("saved"));
  }

  @Test
  void learnsWithoutTextAndForgetsOnReset() {
    double fresh = score(AUTO.newProfile(), Voice.RMS);
    Profile profile = AUTO.newProfile();
    TEXTS.subList(0, 3).forEach(text -> DIGITS.recognize(say(Voice.RMS, text), profile));
    assertEquals(3, profile.utterances());
    assertTrue(score(profile, Voice.RMS) > fresh + 200);
    profile.reset();
    assertEquals(0, profile.utterances());
    assertEquals(fresh, score(profile, Voice.RMS));
  }

  @Test
  void noiseChatterAndAnotherVoiceLeaveTheProfileAsItWas() throws IOException {
    Profile profile = enrolled(AUTO, Voice.SLT);
    byte[] before = saved(profile);
    Random random = new Random(1);
    float[] noise = new float[32_000];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) (2000 * random.nextGaussian());
    }
    DIGITS.recognize(new Audio(noise, 16_000), profile);
    Audio chatter = say(Voice.SLT, "would anybody like a cup of coffee after the briefing");
    assertTrue(DIGITS.recognize(chatter, profile).rejection().isPresent());
    for (String text : TEXTS) {
      assertEquals(text, DIGITS.recognize(say(Voice.RMS, text), profile).best().text());
    }
    assertArrayEquals(before, saved(profile));

    DIGITS.recognize(say(Voice.SLT, TEXTS.get(5)), profile);
    assertEquals(6, profile.utterances());
  }

  @Test
  void profilesDoNotAffectEachOther() {
    double alone = score(enrolled(AUTO, Voice.SLT), Voice.SLT);
    Profile first = enrolled(AUTO, Voice.SLT);
    enrolled(AUTO, Voice.RMS);
    assertEquals(alone, score(first, Voice.SLT));
  }

  @Test
  void aStreamLearnsAfterItsAnswerUnlessThatIsDistrusted() {
    Profile profile = AUTO.newProfile();
    for (int i = 0; i < 2; i++) {
      try (RecognitionStream stream = DIGITS.newStream(profile)) {
        stream.accept(say(Voice.RMS, TEXTS.get(i)).samples());
        assertEquals(TEXTS.get(i), stream.finish().best().text());
      }
    }
    profile.distrustLast();
    assertEquals(1, profile.utterances());
  }

  @Test
  void refusesToLearnWordsThatWereNotSaid() {
    Profile profile = AUTO.newProfile();
    Audio audio = say(Voice.RMS, TEXTS.get(0));
    List<String> other = words("march about the large old garden");
    assertThrows(InputException.class, () -> profile.correct(audio, other, LEXICON));
    assertEquals(0, profile.utterances());
  }

  @Test
  void aCorrectionTeachesHowTheSpeakerSaysAWord() {
    Recognizer pair = Recognizer.builder().grammar(Grammar.of("say . (bed + bad)")).build();
    Audio audio = say(Voice.RMS, "say bed");
    Profile profile = AUTO.newProfile();
    assertEquals("say bed", pair.recognize(audio, profile).best().text());
    profile.correct(audio, words("say bad"), LEXICON);
    assertEquals("say bad", pair.recognize(audio, profile).best().text());
  }

  @Test
  void aShorterVocalTractGetsAHigherWarp() {
    Audio audio = say(Voice.RMS, TEXTS.get(0));
    ToDoubleFunction<Audio> warp =
        sound -> {
          Profile profile = Adaptation.of(MODEL, Method.VTLN, null).newProfile();
          profile.enrol(sound, words(TEXTS.get(0)), LEXICON);
          return Double.parseDouble(
              profile.model(MODEL).frontEnd().settings().getOrDefault("-warp", "1"));
        };
    Audio higher = new Audio(audio.samples(), 18_000);
    assertEquals(18 / 16.0, warp.applyAsDouble(higher) / warp.applyAsDouble(audio), 0.045);
  }

  @Test
  void tellsTelephoneAndRadioFromWideAudio() {
    Path wide = Voice.RMS.say(TEXTS.get(0), folder.resolve("wide.wav"));
    Path radio = folder.resolve("radio.wav");
    Peer.named("sox").run(wide, radio, "sinc", "-t", "100", "300-3400");
    Audio telephone = Audio.read(wide).resampled(8000).resampled(16_000);
    for (Band last : Band.values()) {
      assertEquals(Band.WIDE, Band.of(Audio.read(wide), last));
      assertEquals(Band.TELEPHONE, Band.of(telephone, last));
      assertEquals(Band.RADIO, Band.of(Audio.read(radio), last));
    }
  }

  @Test
  void matchedFeaturesAreNearlyTheSameWithAndWithoutTheMissingBand() {
    Audio wide = say(Voice.RMS, TEXTS.get(0));
    Audio narrow = wide.resampled(8000).resampled(16_000);
    ToDoubleFunction<FrontEnd> difference =
        frontEnd -> {
          Frames one = frontEnd.features(frontEnd.cepstra(wide.samples()));
          Frames other = frontEnd.features(frontEnd.cepstra(narrow.samples()));
          return IntStream.range(0, 39 * (one.count() - 1))
              .mapToDouble(i -> Math.pow(one.get(i / 39, i % 39) - other.get(i / 39, i % 39), 2))
              .sum();
        };
    FrontEnd matched = new BandMatch(MODEL, Band.TELEPHONE).frontEnd();
    assertTrue(difference.applyAsDouble(matched) < difference.applyAsDouble(MODEL.frontEnd()) / 4);
  }
}
