package org.wilco.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.io.InputException;
import org.wilco.io.internal.Warnings;
import org.wilco.network.Position;
import org.wilco.testing.Peer;

class SphinxModelTest {
  private static final List<String> FILES =
      List.of("feat.params", "mdef", "means", "variances", "sendump", "transition_matrices");

  @TempDir Path folder;

  @Test
  void standardModelHasItsPublishedSize() {
    AcousticModel model = AcousticModel.standard();
    MixtureShape shape = ((Mixtures) model.densities()).shape();

    assertEquals(42, model.phones().phones().size());
    assertEquals(5126, model.phones().stateCount());
    assertEquals(16_128, shape.codebooks() * shape.streams() * shape.gaussians());
  }

  @Test
  void standardModelListsTheTriphonesOfThePeersCopy() {
    PhoneModels text = AcousticModel.standard().phones();
    PhoneModels binary =
        AcousticModel.read(Peer.file("/usr/share/pocketsphinx/model/en-us/en-us")).phones();

    int listed = 0;
    for (int i = 0; i < 42 * 42 * 42; i++) {
      for (Position position : Position.values()) {
        Hmm hmm = text.listed(i % 42, i / 42 % 42, i / 42 / 42, position);
        assertArrayEquals(
            states(hmm), states(binary.listed(i % 42, i / 42 % 42, i / 42 / 42, position)));
        listed += hmm == null ? 0 : 1;
      }
    }
    assertEquals(137_053, listed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mdef", "means", "variances", "sendump", "transition_matrices"})
  void fileCutShortIsNamed(String file) throws IOException {
    copyStandardModel();
    byte[] bytes = Files.readAllBytes(folder.resolve(file));
    Files.write(folder.resolve(file), Arrays.copyOf(bytes, bytes.length / 2));

    String message = refusal();

    assertTrue(message.contains(file + ": ") && message.contains("cut short"), message);
  }

  @Test
  void missingFileIsNamed() throws IOException {
    copyStandardModel();
    Files.delete(folder.resolve("means"));

    assertTrue(refusal().endsWith("it has no file means"));
  }

  @Test
  void frontEndThatDoesNotFitIsRefused() throws IOException {
    copyStandardModel();
    Files.writeString(folder.resolve("feat.params"), "-feat 1s_c_d\r\n");

    assertTrue(refusal().endsWith("gives 26 features, but its densities take 39"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-logspec yes",
        "-smoothspec yes",
        "-ceplen 12",
        "-lda other.lda",
        "-mllr speaker",
        "-fbtype log_linear",
        "-warp_type cubic",
        "-warp_params fast"
      })
  void settingThatIsNotObeyedIsRefusedByName(String setting) throws IOException {
    copyStandardModel();
    Files.writeString(folder.resolve("feat.params"), setting);

    String message = refusal();

    assertTrue(message.contains("feat.params: " + setting.split(" ")[0] + " is "), message);
  }

  @Test
  void quotedSettingIsKeptAndUnknownOneIsWarnedOf() {
    byte[] text = "-warp_params \"1.1 4000\" # a comment\n-topn 4\n-colour red".getBytes(UTF_8);
    try (Warnings warnings = Warnings.to(warning -> {})) {
      Map<String, String> settings = FeatParams.settings(text, "f");

      assertEquals("1.1 4000", settings.get("-warp_params"));
      assertEquals(settings, FeatParams.settings(FeatParams.text(settings).getBytes(UTF_8), "f"));
      assertEquals(
          "[f:3: warning: -colour is no setting of Sphinx's features, and has no effect]",
          warnings.given().toString());
    }
  }

  private String refusal() {
    return assertThrows(InputException.class, () -> AcousticModel.read(folder)).getMessage();
  }

  private void copyStandardModel() throws IOException {
    for (String file : FILES) {
      try (InputStream in = AcousticModel.class.getResourceAsStream("en-us/" + file)) {
        Files.copy(in, folder.resolve(file));
      }
    }
  }

  private static int[] states(Hmm hmm) {
    return hmm == null ? null : IntStream.range(0, hmm.size()).map(hmm::state).toArray();
  }
}
