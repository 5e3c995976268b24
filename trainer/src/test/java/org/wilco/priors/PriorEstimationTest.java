package org.wilco.priors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Consistency;
import org.wilco.adaptation.Method;
import org.wilco.adaptation.PhoneOffsets.Token;
import org.wilco.adaptation.Priors;
import org.wilco.adaptation.Profile;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.grammar.Grammar;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognizer;
import org.wilco.testing.Voice;

class PriorEstimationTest {
  @TempDir Path folder;

  private List<Manifest.Entry> corpus(int speakers) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < speakers; i++) {
      String text = "climb flight level " + List.of("one", "two", "three", "four").get(i) + " zero";
      Voice.values()[i % Voice.values().length].say(text, folder.resolve(i + ".wav"));
      lines.append(
          "{\"audio\":\"%d.wav\",\"speaker\":\"s%d\",\"text\":\"%s\"}\n".formatted(i, i, text));
    }
    return Manifest.read(Files.writeString(folder.resolve("m.jsonl"), lines)).entries();
  }

  private Path estimate(List<Manifest.Entry> corpus, int threads) {
    Path model = folder.resolve("model" + threads);
    PriorEstimation.estimate(AcousticModel.standard(), corpus, Lexicon.standard(), threads, model);
    return model.resolve(Priors.FILE_NAME);
  }

  @Test
  void priorsAreTheSameOnAnyThreadsAndServeTheMethodsThatNeedThem() throws IOException {
    List<Manifest.Entry> corpus = corpus(4);
    Path priors = estimate(corpus, 1);
    assertArrayEquals(Files.readAllBytes(priors), Files.readAllBytes(estimate(corpus, 3)));

    Recognizer recognizer =
        Recognizer.builder()
            .grammar(Grammar.of("climb . flight . level . (one + two) . zero"))
            .build();
    Audio audio = corpus.get(0).read();
    Profile profile =
        Adaptation.of(AcousticModel.standard(), Method.INSTANT, priors.getParent()).newProfile();
    Hypothesis adapted = recognizer.recognize(audio, profile).best();
    assertEquals(corpus.get(0).words(), adapted.tokens());
    assertTrue(adapted.score() > recognizer.recognize(audio).best().score());
  }

  @Test
  void tooFewSpeakersGiveNone() throws IOException {
    assertFalse(Files.exists(estimate(corpus(2), 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {95, 130, 210, 280})
  void findsThePitchOfABuzz(int hertz) {
    float[] samples = new float[8000];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (i * hertz % 16_000) * (i < 6000 ? 1f : 0.01f) - (i < 6000 ? 8000 : 80);
    }
    List<Double> track = Pitch.track(new Audio(samples, 16_000));
    assertEquals(hertz, track.get(track.size() / 2), 0.05 * hertz);
  }

  @Test
  void deletedInterpolationWeighsModelsByTheHeldOutFramesThatTheyExplain() {
    List<float[]> frames = new ArrayList<>(Collections.nCopies(5, new float[] {0, -99, -99}));
    frames.addAll(Collections.nCopies(2, new float[] {-99, -99, 0}));
    assertArrayEquals(new float[] {0.6f, 0.1f, 0.3f}, DeletedInterpolation.weights(frames), 1e-6f);
  }

  @Test
  void anAggregateIsTheMeanOfItsTrialsAndFitsUnseenPointsBetter() {
    Random random = new Random(1);
    List<float[]> points =
        random
            .doubles(300, 0, 2 * Math.PI)
            .mapToObj(
                angle ->
                    new float[] {
                      (float) Math.cos(angle),
                      (float) Math.sin(angle),
                      (float) Math.cos(2 * angle),
                      (float) Math.sin(2 * angle)
                    })
            .toList();
    SplittableRandom starts = new SplittableRandom(1);
    List<DiagonalMixture> trials =
        Stream.generate(() -> DiagonalMixture.train(points.subList(0, 60), 6, starts))
            .limit(4)
            .toList();
    DiagonalMixture aggregate = DiagonalMixture.aggregate(trials);
    double gain = 0;
    for (float[] point : points.subList(60, 300)) {
      double[] each =
          trials.stream().mapToDouble(t -> Arrays.stream(t.joint(point)).sum()).toArray();
      double together = Arrays.stream(aggregate.joint(point)).sum();
      assertEquals(Arrays.stream(each).average().orElseThrow(), together, 1e-6);
      gain += Math.log(together) - Arrays.stream(each).map(Math::log).average().orElseThrow();
    }
    assertTrue(gain > 0.1);
  }

  private static Token token(int phone, double place, Random random) {
    float[] offset = {(float) (place + random.nextGaussian()), (float) random.nextGaussian()};
    return new Token(phone, 5, 1, offset);
  }

  @Test
  void bothConsistencyModelsPreferTokensOfOneSpeaker() {
    Random random = new Random(1);
    List<List<Token>> speakers = new ArrayList<>();
    for (int r = 0; r < 20; r++) {
      int place = r % 2 == 0 ? 3 : -3;
      speakers.add(IntStream.range(0, 40).mapToObj(i -> token(5 + i % 2, place, random)).toList());
    }
    ConsistencyTraining training =
        new ConsistencyTraining(speakers, AcousticModel.standard().phones());
    for (Consistency model : List.of(training.speakerMixtures(), training.aggregated())) {
      // Two kinds of speaker, told apart at once: the pair's information is one bit.
      assertEquals(
          Math.log(2), model.score(List.of(token(5, 3, random), token(6, 3, random))), 0.25);
      assertTrue(model.score(List.of(token(5, 3, random), token(6, -3, random))) < -1);
    }
  }
}
