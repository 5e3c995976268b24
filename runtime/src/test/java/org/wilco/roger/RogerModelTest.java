package org.wilco.roger;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wilco.audio.Audio;
import org.wilco.frontend.FrontEnd;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.network.Position;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognizer;
import org.wilco.roger.RogerModel.Format;
import org.wilco.testing.Checkout;
import org.wilco.testing.Voice;

class RogerModelTest {
  private static final Path FIXTURE = Checkout.path("runtime/src/test/resources/roger-v1");
  private static final AcousticModel STANDARD = AcousticModel.standard();

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Format.class)
  void aModelWrittenAndReadBackRecognizesTheSameWords(Format format) {
    AcousticModel model = new AcousticModel(STANDARD.frontEnd(), somePhones(), oneStream(39));
    Audio audio = Audio.read(Voice.RMS.say("turn left seven zero", folder.resolve("x.wav")));
    RogerModel.write(model, folder.resolve("roger"), format);

    Hypothesis before = best(model, audio);
    Hypothesis after = best(RogerModel.read(folder.resolve("roger")), audio);

    assertEquals("turn left seven zero", before.text());
    assertEquals(before.text(), after.text());
    assertEquals(before.score(), after.score(), 0.1);
  }

  @Test
  void monophonesOnRogersFrontEndNeedNothingButRogersFiles() throws IOException {
    FrontEnd frontEnd = RogerModel.frontEnd();
    PhoneModels phones = PhoneModels.builder(STANDARD.phones().phones()).build();
    RogerModel.write(new AcousticModel(frontEnd, phones, oneStream(26)), folder, Format.BINARY);

    assertFalse(Files.exists(folder.resolve(Extensions.FILE)));
    assertTrue(Files.readString(folder.resolve("roger.parm")).contains("WindowSize=20\n"));
    assertEquals(frontEnd.settings(), RogerModel.read(folder).frontEnd().settings());
  }

  @Test
  void refusesToWriteAModelOfSeveralStreams() {
    assertThrows(InputException.class, () -> RogerModel.write(STANDARD, folder, Format.TEXT));
  }

  @Test
  void opensVersionOneOfItsExtensionsAndRefusesANewerOne() throws IOException {
    AcousticModel model = RogerModel.read(FIXTURE);
    assertEquals(1, model.frontEnd().width());
    assertTrue(model.phones().hasTriphones());

    Files.writeString(folder.resolve(Extensions.FILE), "Version 2\n");
    String message = assertThrows(InputException.class, () -> RogerModel.read(folder)).getMessage();
    assertTrue(message.endsWith("it needs a newer Wilco"), message);
  }

  @Test
  void theSilenceGateZeroesOnlyLongQuietRuns() {
    float[] gated = new SilenceGate(5, 3).apply(new float[] {1, -2, 9, 3, -4, 5, -6, 1});
    assertArrayEquals(new float[] {1, -2, 9, 0, 0, 0, -6, 1}, gated);
  }

  private static Hypothesis best(AcousticModel model, Audio audio) {
    Grammar grammar = Grammar.of("turn . (left + right) . (zero + two + seven + nine)^1..");
    return Recognizer.builder().model(model).grammar(grammar).build().recognize(audio).best();
  }

  /** The default model's phones, and its triphones of the vowel in "left" and "seven". */
  private static PhoneModels somePhones() {
    PhoneModels all = STANDARD.phones();
    PhoneModels.Builder some = PhoneModels.builder(all.phones());
    for (List<String> context : List.of(List.of("L", "F"), List.of("S", "V"))) {
      int left = all.indexOf(context.get(0));
      int right = all.indexOf(context.get(1));
      Hmm hmm = all.hmm(all.indexOf("EH"), left, right, Position.INTERNAL);
      some.triphone(all.indexOf("EH"), left, right, Position.INTERNAL, hmm);
    }
    return some.build();
  }

  /** For each state of the default model, one Gaussian with its mixtures' mean and variance. */
  private static Mixtures oneStream(int width) {
    Mixtures tied = (Mixtures) STANDARD.densities();
    MixtureShape shape = tied.shape();
    float[] weights = tied.weights();
    float[] tiedMeans = tied.means();
    float[] tiedVariances = tied.variances();
    int states = somePhones().stateCount();
    float[] means = new float[states * width];
    float[] variances = new float[means.length];
    for (int i = 0; i < means.length; i++) {
      int stream = i % width / 13;
      for (int g = 0; g < shape.gaussians(); g++) {
        float weight = weights[shape.weightIndex(i / width, stream) + g];
        int at = shape.meanIndex(tied.codebookOf(i / width), stream, g) + i % 13;
        means[i] += weight * tiedMeans[at];
        variances[i] += weight * (tiedVariances[at] + tiedMeans[at] * tiedMeans[at]);
      }
      variances[i] -= means[i] * means[i];
    }
    int[] own = IntStream.range(0, states).toArray();
    return Mixtures.of(
        new MixtureShape(states, 1, width), means, variances, own, new float[states]);
  }
}
