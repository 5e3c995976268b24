package org.wilco.training.internal.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ai.djl.ndarray.NDManager;
import ai.djl.util.Utils;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest;
import org.wilco.frontend.Frames;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.neural.Biphones;
import org.wilco.model.internal.neural.NeuralModel;
import org.wilco.model.internal.neural.Shape;
import org.wilco.model.internal.neural.StepFeatures;
import org.wilco.model.internal.neural.Weights;
import org.wilco.testing.Checkout;
import org.wilco.testing.Voice;
import org.wilco.training.Trainer;

class NeuralTrainerTest {
  private static final String[] SENTENCES = {
    "turn left heading two seven zero",
    "climb to flight level one nine five",
    "squawk four six eight"
  };

  @TempDir static Path folder;
  private static Path manifest;

  /** Keeps the lines that a user would see. */
  private static final class Log implements Trainer.Listener {
    final List<String> lines = new ArrayList<>();

    @Override
    public void finished(String step, boolean resumed) {
      lines.add((resumed ? "resumed " : "") + step);
      System.out.println(step);
    }

    List<Double> losses(String after) {
      return lines.stream()
          .filter(line -> line.contains(after))
          .map(line -> Double.valueOf(line.replaceAll(".*" + after + " ([0-9.]+).*", "$1")))
          .toList();
    }
  }

  @BeforeAll
  static void speak() throws IOException {
    assumeTrue(
        Torch.isInstalled() || System.getenv("WILCO_REQUIRE_PEERS") != null,
        "PyTorch is not installed; mvn -Ptorch fetches it");
    List<String> lines = new ArrayList<>(List.of("{\"audio\":\"lost.wav\",\"text\":\"roger\"}"));
    for (Voice voice : Voice.values()) {
      for (String text : SENTENCES) {
        Path wav = voice.say(text, folder.resolve(lines.size() + ".wav"));
        lines.add(
            "{\"audio\":\"%s\",\"speaker\":\"%s\",\"text\":\"%s\"}"
                .formatted(wav.getFileName(), voice, text));
      }
    }
    manifest = Files.write(folder.resolve("spoken.jsonl"), lines);
  }

  /** The run that is killed. */
  public static void main(String[] args) {
    train(Path.of(args[0]), null, Path.of(args[1]), new Log());
  }

  private static Trainer.Result train(Path manifest, AcousticModel base, Path model, Log log) {
    NeuralRecipe recipe =
        new NeuralRecipe(
            List.of(new NeuralRecipe.Source(Manifest.read(manifest), 2)),
            Set.of("RMS"),
            null,
            Lexicon.standard(),
            base,
            new Shape(2, 32, 64, 32),
            base == null ? 16 : 4,
            base == null ? 0.02 : 0);
    return new NeuralTrainer(recipe, 1, log).train(model);
  }

  @Test
  void aRunThatIsKilledGoesOnToTheSameNetwork() throws IOException {
    Log whole = new Log();
    Trainer.Result result = train(manifest, null, folder.resolve("whole"), whole);
    assertEquals(9, result.utterances());
    assertEquals(List.of("lost.wav"), result.skipped().stream().map(s -> s.name()).toList());
    List<Double> heldOut = whole.losses("held out");
    assertTrue(heldOut.get(3) < 0.7 * heldOut.get(0), whole.lines.toString());

    Path killed = folder.resolve("killed");
    killAfterItsFirstCheckpoint(killed);
    assertFalse(Files.exists(killed));
    Log resumed = new Log();
    train(manifest, null, killed, resumed);
    assertTrue(resumed.lines.get(0).startsWith("resumed Aligning"), resumed.lines.toString());
    assertTrue(resumed.lines.get(1).startsWith("resumed Update"), resumed.lines.toString());
    assertEquals(-1, Files.mismatch(folder.resolve("whole/network"), killed.resolve("network")));
    assertFalse(Files.exists(folder.resolve("killed.training")));
    assertTrue(Utils.isOfflineMode());
  }

  private static void killAfterItsFirstCheckpoint(Path model) throws IOException {
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                NeuralTrainerTest.class.getName(),
                manifest.toString(),
                model.toString())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader lines = run.inputReader()) {
      assertTrue(lines.lines().anyMatch(line -> line.startsWith("Update")));
      run.destroyForcibly().onExit().join();
    }
  }

  @Test
  void fineTuningStartsFromWhatTheModelKnowsAndLearnsMore() {
    Log log = new Log();
    train(manifest, AcousticModel.neural(), folder.resolve("tuned"), log);
    List<Double> losses = log.losses("held out");
    assertTrue(losses.get(0) < 0.25 && losses.get(3) < losses.get(0), log.lines.toString());
    assertEquals(
        AcousticModel.neural().phones().tuning().toText(),
        AcousticModel.read(folder.resolve("tuned")).phones().tuning().toText());
  }

  @Test
  void javaScoresTheShippedModelAsPyTorchDoes() {
    AcousticModel model = AcousticModel.neural();
    Audio audio = Audio.read(Checkout.path("examples/clearance.wav")).resampled(16_000);
    Frames features = model.frontEnd().cepstra(audio.samples());
    int steps = features.count();
    float[] stacked = new float[steps * Inputs.WIDTH];
    for (int i = 0; i < stacked.length; i++) {
      int step = i / Inputs.WIDTH + i % Inputs.WIDTH / StepFeatures.WIDTH - 1;
      stacked[i] = step < 0 || step == steps ? 0 : features.get(step, i % StepFeatures.WIDTH);
    }
    StateScorer scorer = model.densities().newScorer();
    scorer.start(features);
    try (NDManager manager = Torch.Loader.open(1)) {
      TorchNetwork network = new TorchNetwork(manager, ((NeuralModel) model.densities()).weights());
      float[] scores = network.scores(stacked, steps);
      for (int i = 0; i < scores.length; i++) {
        assertEquals(scores[i], scorer.score(i % Biphones.STATES, i / Biphones.STATES), 1e-3);
      }
    }
  }

  @Test
  void statesThatNoPathUsesTakeNoLikelihoodFromTheOthers() {
    Weights weights = InitialWeights.of(new Shape(1, 32, 32, 32));
    float[] before = likelihoods(weights);
    Random random = new Random(1);
    for (int i = 0; i < weights.states().length; i++) {
      weights.states()[i] += Biphones.isUsed(i / 32) ? 0 : 50 * (float) random.nextGaussian();
    }
    assertArrayEquals(before, likelihoods(weights), 1e-8f);
    assertTrue(before[Biphones.entered(1, 2, true)] > 1e-5);
    assertEquals(0, before[Biphones.OPENINGS + Biphones.first(Biphones.ANY, 2)]);
  }

  private static float[] likelihoods(Weights weights) {
    float[] inputs = new float[Inputs.WIDTH];
    Arrays.fill(inputs, 1);
    float[] row = new float[Biphones.STATES];
    try (NDManager manager = Torch.Loader.open(1)) {
      new TorchNetwork(manager, weights).assess(inputs, 1, (given, unused) -> given.get(row));
    }
    return row;
  }

  @Test
  void trainingSeesTheFeaturesThatRecognitionDoes() {
    Audio audio = Audio.read(folder.resolve("1.wav"));
    int steps = 40;
    float[] samples = Arrays.copyOf(audio.samples(), steps * StepFeatures.SAMPLES + 240);
    Frames features = AcousticModel.neural().frontEnd().cepstra(samples);
    float[] inputs = Inputs.clean(new Batches.Batch(steps, List.of(new Piece(samples, List.of()))));
    assertEquals(steps, features.count());
    for (int i = 0; i < steps * StepFeatures.WIDTH; i++) {
      int step = i / StepFeatures.WIDTH;
      int at = step * Inputs.WIDTH + StepFeatures.WIDTH + i % StepFeatures.WIDTH;
      assertEquals(features.get(step, i % StepFeatures.WIDTH), inputs[at], 1e-5);
    }
  }
}
