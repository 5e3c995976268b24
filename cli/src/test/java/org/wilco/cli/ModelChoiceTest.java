package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.adaptation.Adaptation;
import org.wilco.adaptation.Profile;
import org.wilco.atc.AtcRecognizer;
import org.wilco.audio.Audio;
import org.wilco.io.AtomicFile;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.testing.Checkout;

/** The two models agree on the example's words, but not on their times and confidences. */
class ModelChoiceTest {
  private static final Path CLIP = Checkout.path("examples/clearance.wav");
  private static final Path MANIFEST = Checkout.path("examples/clearances.jsonl");

  @TempDir Path folder;

  private static JsonNode recognize(Object... flags) {
    Run run =
        Run.wilco(
            Stream.concat(Stream.of("recognize", "--json", CLIP), Stream.of(flags)).toArray());
    assertEquals(0, run.status(), run.err());
    assertEquals("DAL4130", run.json().get(0).path("callsign").asText(), run.out());
    return run.json().get(0);
  }

  @Test
  void theNeuralModelIsTheDefaultAndBothHaveNames() {
    JsonNode neural = recognize("--model", "neural");
    assertEquals(neural, recognize());
    assertNotEquals(neural, recognize("--model", "sphinx"));
  }

  @Test
  void aFlagForGaussiansGetsThem() {
    assertEquals(recognize("--adapt", "mllr", "--model", "sphinx"), recognize("--adapt", "mllr"));
    assertEquals(
        recognize("--adapt", "none", "--selection", "16,1", "--model", "sphinx"),
        recognize("--adapt", "none", "--selection", "16,1"));
    Run run = Run.wilco("recognize", CLIP, "--model", "neural", "--adapt", "mllr");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("--adapt mllr is for Gaussian models"), run.err());
  }

  @Test
  void aProfileForGaussiansIsHeardWithThemInFilesAndLive() {
    Path profiles = folder.resolve("profiles");
    Run.wilco("adapt", "--manifest", MANIFEST, "--profile", profiles, "--model", "sphinx");
    Path profile = profiles.resolve("rms.profile");
    assertEquals(
        recognize("--profile", profile, "--adapt", "none", "--model", "sphinx"),
        recognize("--profile", profile, "--adapt", "none"));

    Profile stored = Adaptation.of(AcousticModel.neural()).read(profile);
    AtcRecognizer atc = AtcRecognizer.builder().model(AcousticModel.neural()).build();
    Audio audio = Audio.read(CLIP);
    try (RecognitionStream stream = atc.recognizer().newStream(stored, audio.sampleRate())) {
      stream.accept(audio.samples());
      assertTrue(atc.finish(stream, stored).isAccepted());
    }
    stored.save(profile);
    assertEquals(2, Adaptation.of(AcousticModel.standard()).read(profile).utterances());
  }

  @Test
  void whatNeedsGaussiansRefusesTheNetworkPlainly() {
    Path out = folder.resolve("out");
    for (Object[] command :
        new Object[][] {
          {"priors", "--manifest", MANIFEST, "-o", out, "--model", "neural"},
          {"train", "--manifest", MANIFEST, "-o", out, "--recipe", "further", "--model", "neural"},
          {"roger", "export", "neural", "-o", out},
          {"recognize", CLIP, "--adapt", "none", "--selection", "16", "--model", "neural"},
          {"recognize", CLIP, "--priors", MANIFEST, "--model", "neural"}
        }) {
      Run run = Run.wilco(command);
      assertEquals(2, run.status(), command[0] + run.out());
      assertTrue(run.err().contains("Gaussian") || run.err().contains("mixtures"), run.err());
      assertFalse(run.err().contains("a fault in Wilco"), run.err());
      assertFalse(Files.exists(out));
    }
  }

  @Test
  void theNeuralRecipeChecksItsFlagsAndSaysWhatItLacks() {
    assertRefused("--gaussians is not for the neural recipe", "neural", "--gaussians", 4);
    assertRefused("--updates is not for the continuous recipe", "continuous", "--updates", 4);
    assertRefused("one number for each --manifest", "neural", "--weights", "1,2");
    assertRefused("multiples of 32", "neural", "--shape", "2,30,64,32");
    assertRefused("only a neural model can be fine-tuned", "neural", "--model", "sphinx");
    assertRefused("needs PyTorch", "neural", "--model", "neural");
  }

  private void assertRefused(String cause, String recipe, Object flag, Object value) {
    Path out = folder.resolve("m");
    Run run =
        Run.wilco("train", "--manifest", MANIFEST, "-o", out, "--recipe", recipe, flag, value);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void theNetworkAlignsAsTheGaussiansDoAndSpots() {
    Path words = folder.resolve("words.gram");
    AtomicFile.write(words, "#JSGF V1.0; grammar w; public <w> = <level> | squawk | runway;");
    Path level = folder.resolve("level.grammar");
    AtomicFile.write(level, "flight . level");
    Run spotted = Run.wilco("spot", "--json", "--grammar", words, "--slot", "level=" + level, CLIP);
    assertTrue(spotted.out().contains("flight level"), spotted.out() + spotted.err());
    assertFalse(
        spotted.out().contains("squawk") || spotted.out().contains("runway"), spotted.out());

    JsonNode neural =
        Run.wilco("align", "--json", "--manifest", MANIFEST).json().get(0).get("words");
    JsonNode sphinx =
        Run.wilco("align", "--json", "--manifest", MANIFEST, "--model", "sphinx")
            .json()
            .get(0)
            .get("words");
    assertEquals(19, neural.size());
    for (int i = 0; i < neural.size(); i++) {
      assertEquals(
          sphinx.get(i).get("start").asDouble(), neural.get(i).get("start").asDouble(), 0.12);
    }
  }
}
