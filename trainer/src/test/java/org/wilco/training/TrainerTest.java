package org.wilco.training;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.recognizer.Recognizer;
import org.wilco.training.Recipe.Alignment;
import org.wilco.training.Recipe.Clustering;
import org.wilco.training.Recipe.Kind;
import org.wilco.training.Recipe.Step;

class TrainerTest {
  private static final Recipe DEFAULT = Recipe.of(Kind.CONTINUOUS);

  @TempDir static Path audio;
  private static List<Entry> clean;
  private static List<Entry> unheard;
  private static Manifest untidy;
  private static Trainer.Result reference;

  @TempDir Path folder;

  @BeforeAll
  static void trainOnAnUntidyCorpus() {
    clean = Tones.corpus(audio, 36, 1);
    unheard = Tones.corpus(audio, 8, 2);
    Path moo = audio.resolve("moo.wav");
    Tones.say("moo moo moo", new Random(3)).writeWav(moo);
    List<Entry> entries = new ArrayList<>(clean);
    entries.add(Tones.entry(audio.resolve("missing.wav"), "see"));
    entries.add(Entry.of(clean.get(0).audio()));
    entries.add(Tones.entry(clean.get(1).audio(), "see ".repeat(25).strip()));
    entries.add(Tones.entry(moo, "she ease see"));
    entries.add(
        Tones.entry(clean.get(2).audio(), "<s> [breath] " + clean.get(2).text() + ". </s>"));
    untidy = new Manifest(entries);
    reference = new Trainer(DEFAULT).threads(1).train(untidy, audio.resolve("reference"));
  }

  private static Recognizer recognizer(Path model, String grammar) {
    return Recognizer.builder()
        .model(AcousticModel.read(model))
        .grammar(Grammar.of(grammar))
        .build();
  }

  private static long wrong(Path model, List<Entry> entries) {
    Recognizer recognizer = recognizer(model, "(" + String.join(" + ", Tones.WORDS) + ")^1..");
    return entries.stream()
        .filter(entry -> !recognizer.recognize(entry.read()).best().text().equals(entry.text()))
        .count();
  }

  private static Map<Path, ByteBuffer> files(Path model) throws IOException {
    Map<Path, ByteBuffer> files = new TreeMap<>();
    try (Stream<Path> listed = Files.list(model)) {
      for (Path file : listed.toList()) {
        files.put(file.getFileName(), ByteBuffer.wrap(Files.readAllBytes(file)));
      }
    }
    return files;
  }

  @Test
  void theDefaultRecipeLearnsFromAFlatStart() {
    assertEquals(0, wrong(audio.resolve("reference"), unheard));
    assertEquals(8000, reference.model().frontEnd().sampleRate());
  }

  static Stream<Recipe> otherRecipes() {
    return Stream.of(
        new Recipe(
            Kind.CONTINUOUS,
            Alignment.VITERBI,
            Clustering.BINARY_SPLIT,
            Set.of(Step.TRIPHONES),
            2,
            0),
        new Recipe(Kind.DISCRETE, Alignment.BAUM_WELCH, Clustering.K_MEANS, Set.of(), 0, 0),
        Recipe.of(Kind.SEMI_CONTINUOUS));
  }

  @ParameterizedTest
  @MethodSource("otherRecipes")
  void everyOtherRecipeLearnsToo(Recipe recipe) {
    new Trainer(recipe).train(new Manifest(clean), folder);

    assertEquals(0, wrong(folder, unheard));
  }

  @Test
  void utterancesThatCannotServeAreSkippedWithTheirReasons() {
    List<String> reasons = reference.skipped().stream().map(Trainer.Skipped::reason).toList();
    List<String> expected = List.of("no such file", "no text", "too short", "does not sound like");

    assertEquals(expected.size(), reasons.size(), reasons.toString());
    for (int i = 0; i < reasons.size(); i++) {
      assertTrue(reasons.get(i).contains(expected.get(i)), reasons.get(i));
    }
    assertEquals(clean.size() + 1, reference.utterances());
  }

  @Test
  void aPhoneThatTheCorpusLacksIsHeardAsItsNearest() {
    Recognizer recognizer = recognizer(audio.resolve("reference"), "knee + sue + she");

    assertEquals("M", reference.standIns().get("N"));
    assertEquals("knee", recognizer.recognize(Tones.say("me", new Random(4))).best().text());
  }

  @Test
  void anInterruptedRunGoesOnToTheSameBytesOnOtherThreads() throws IOException {
    Path model = folder.resolve("model");
    interruptAfter(3, untidy, model);
    assertFalse(Files.exists(model));

    List<Boolean> resumed = new ArrayList<>();
    Trainer.Result result =
        new Trainer(DEFAULT).threads(2).listener(noting(resumed)).train(untidy, model);

    assertEquals(List.of(true, true, true, false), resumed.subList(0, 4));
    assertEquals(reference.skipped(), result.skipped());
    assertEquals(files(audio.resolve("reference")), files(model));
    assertFalse(Files.exists(folder.resolve("model.training")));
  }

  @Test
  void stepsOfAnotherCorpusAreNotResumed() {
    Path model = folder.resolve("model");
    interruptAfter(1, new Manifest(clean.subList(0, 1)), model);

    List<Boolean> resumed = new ArrayList<>();
    new Trainer(DEFAULT).listener(noting(resumed)).train(new Manifest(clean.subList(1, 2)), model);

    assertEquals(Set.of(false), Set.copyOf(resumed));
  }

  private static void interruptAfter(int steps, Manifest manifest, Path model) {
    Trainer.Listener interrupter =
        new Trainer.Listener() {
          private int done;

          @Override
          public void finished(String step, boolean resumed) {
            if (++done == steps) {
              throw new CancellationException();
            }
          }
        };
    Trainer trainer = new Trainer(DEFAULT).threads(3).listener(interrupter);
    assertThrows(CancellationException.class, () -> trainer.train(manifest, model));
  }

  private static Trainer.Listener noting(List<Boolean> resumedSteps) {
    return new Trainer.Listener() {
      @Override
      public void finished(String step, boolean resumed) {
        resumedSteps.add(resumed);
      }
    };
  }

  @Test
  void trainingFurtherTeachesAModelAHigherVoice() {
    Path base = audio.resolve("reference");
    List<Entry> higher = new ArrayList<>();
    for (Entry entry : clean.subList(0, 24)) {
      Path file = folder.resolve(entry.name());
      new Audio(entry.read().samples(), 9000).writeWav(file);
      higher.add(Tones.entry(file, entry.text()));
    }
    Path further = folder.resolve("further");
    new Trainer(Recipe.of(Kind.FURTHER))
        .base(AcousticModel.read(base))
        .train(new Manifest(higher.subList(0, 16)), further);

    List<Entry> rest = higher.subList(16, 24);
    assertTrue(wrong(further, rest) < wrong(base, rest));
  }

  @Test
  void trainingTheDefaultModelFurtherMovesOnlyThePhonesHeard() {
    AcousticModel start = AcousticModel.standard();
    Manifest few = new Manifest(clean.subList(0, 3));
    AcousticModel end = new Trainer(Recipe.of(Kind.FURTHER)).train(few, folder).model();

    assertArrayEquals(means(start, "K"), means(end, "K"));
    assertFalse(Arrays.equals(means(start, "SIL"), means(end, "SIL")));
  }

  private static float[] means(AcousticModel model, String phone) {
    Mixtures mixtures = (Mixtures) model.densities();
    int codebook = model.phones().indexOf(phone);
    return Arrays.copyOfRange(
        mixtures.means(),
        mixtures.shape().meanIndex(codebook, 0, 0),
        mixtures.shape().meanIndex(codebook + 1, 0, 0));
  }

  @Test
  void aCorpusOfNothingUsableLeavesNothingBehind() throws IOException {
    Manifest untranscribed = new Manifest(List.of(Entry.of(clean.get(0).audio())));

    assertThrows(
        InputException.class, () -> new Trainer(DEFAULT).train(untranscribed, folder.resolve("m")));
    assertEquals(Map.of(), files(folder));
  }
}
