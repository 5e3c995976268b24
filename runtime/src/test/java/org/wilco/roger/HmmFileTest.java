package org.wilco.roger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.io.InputException;
import org.wilco.model.Hmm;
import org.wilco.model.Mixtures;
import org.wilco.roger.HmmFile.Gaussian;
import org.wilco.roger.HmmFile.Transition;
import org.wilco.roger.RogerModel.Format;

class HmmFileTest {
  private static final String TEXT =
      """
      Name          tiny
      Type          Continuous
      DistribParam  1
      Size          2
      Transitions   1 0
      #From  To  Probability  Distribution
      1      1   7.5e-01      1
      1      2   2.5e-01      2
      Distribution 1
      -1.5e+00  4.0e+00
      Distribution 2
      3.0e-01  1.0e+02
      """;
  private static final HmmFile TINY =
      new HmmFile(
          "tiny",
          1,
          2,
          List.of(new Transition(0, 0, 0.75, 0), new Transition(0, 1, 0.25, 1)),
          List.of(gaussian(-1.5, 4), gaussian(0.3, 100)));

  @TempDir Path folder;

  @Test
  void readsTextWhoseHeaderMiscountsItsTransitions() throws IOException {
    assertEquals(TINY, HmmFile.read(Files.writeString(folder.resolve("x"), TEXT)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void readsTheBinaryLayoutOfTheThesis(int base) throws IOException {
    assertEquals(TINY, HmmFile.read(Files.write(folder.resolve("x"), binary(base))));
  }

  @Test
  void convertsBetweenTheFormatsWithoutLoss() throws IOException {
    Path file = Files.write(folder.resolve("x"), binary(1));
    RogerModel.convert(file, file, Format.TEXT);
    RogerModel.convert(file, file, Format.BINARY);
    assertEquals(ByteBuffer.wrap(binary(1)), ByteBuffer.wrap(Files.readAllBytes(file)));
  }

  @ParameterizedTest
  @CsvSource({
    "Continuous, Discrete, :2: the type is Discrete",
    "7.5e-01, high, ':7: \"high\" is not a number'",
    "1      2, 1 3, : transition 2 leaves the model",
    "Distribution 2, Distribution 9, : transition 2 names a distribution that is not there",
    "4.0e+00, 0, : a distribution has the mean -1.5 and the variance 0.0",
    "3.0e-01  1.0e+02, '', ':12: expected a mean and a variance, but the file ends'"
  })
  void saysWhereTextIsWrong(String good, String bad, String expected) throws IOException {
    Path file = Files.writeString(folder.resolve("x"), TEXT.replace(good, bad));
    String message = assertThrows(InputException.class, () -> HmmFile.read(file)).getMessage();
    assertTrue(message.startsWith(file + expected), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 1028, 1036, 1084})
  void refusesABinaryHeaderThatLies(int offset) throws IOException {
    byte[] bytes = ByteBuffer.wrap(binary(1)).putInt(offset, Integer.MAX_VALUE).array();
    Path file = Files.write(folder.resolve("x"), bytes);
    assertThrows(InputException.class, () -> HmmFile.read(file));
  }

  @Property(tries = 50, seed = "1")
  void movingDensitiesToStatesAndBackKeepsTheLikelihood(@ForAll long seed) {
    Random random = new Random(seed);
    HmmFile file = randomHmm(random);
    double[] frames = random.doubles(4).toArray();
    double expected = overAllPaths(file, 0, frames);

    HmmImporter importer = new HmmImporter(1);
    Hmm hmm = importer.add(file);
    Mixtures densities = importer.densities();
    HmmFile exported = new HmmExporter(densities).export("x", hmm);

    assertEquals(1, forward(hmm, densities, frames) / expected, 1e-4);
    assertEquals(1, overAllPaths(exported, 0, frames) / expected, 1e-4);
  }

  /** Three states, with skips, steps back, mixtures, and perhaps a loop on the last. */
  private static HmmFile randomHmm(Random random) {
    List<Transition> transitions = new ArrayList<>(List.of(new Transition(0, 0, 0.2, 0)));
    transitions.add(new Transition(0, 2, 0.1, 1));
    for (int i = 0; i < 6; i++) {
      int[] picks = random.ints(3, 0, 3).toArray();
      transitions.add(new Transition(picks[0], picks[1], random.nextDouble() / 9, picks[2]));
    }
    List<Gaussian> gaussians = random.doubles(3).mapToObj(x -> gaussian(x, 0.5 + x)).toList();
    return new HmmFile("x", 1, 3, transitions, gaussians);
  }

  private static double overAllPaths(HmmFile file, int state, double[] frames) {
    if (frames.length == 0) {
      return state == file.size() - 1 ? 1 : 0;
    }
    double sum = 0;
    for (Transition each : file.transitions()) {
      if (each.from() == state) {
        Gaussian gaussian = file.distributions().get(each.distribution());
        double variance = gaussian.variances()[0];
        double distance = Math.pow(frames[0] - gaussian.means()[0], 2) / variance;
        double density = Math.exp(-distance / 2) / Math.sqrt(2 * Math.PI * variance);
        double[] rest = Arrays.copyOfRange(frames, 1, frames.length);
        sum += each.probability() * density * overAllPaths(file, each.to(), rest);
      }
    }
    return sum;
  }

  private static double forward(Hmm hmm, Mixtures densities, double[] frames) {
    double[] reach = new double[hmm.size()];
    Arrays.setAll(reach, s -> Math.exp(hmm.topology().entry(s)));
    double exit = 0;
    for (double frame : frames) {
      double[] next = new double[hmm.size()];
      exit = 0;
      for (int s = 0; s < next.length; s++) {
        float[] features = {(float) frame};
        double here =
            reach[s] * Math.exp(densities.posteriors(hmm.state(s), features, new float[9]));
        exit += here * Math.exp(hmm.topology().exit(s));
        for (int to = 0; to < next.length; to++) {
          next[to] += here * Math.exp(hmm.topology().move(s, to));
        }
      }
      reach = next;
    }
    return exit;
  }

  private static byte[] binary(int base) {
    ByteBuffer out = ByteBuffer.allocate(1120).put(new byte[] {'t', 'i', 'n', 'y'}).position(1024);
    out.putInt(2).putInt(1).putInt(2).putInt(2);
    out.putInt(base).putInt(base).putDouble(0.75).putInt(base);
    out.putInt(base).putInt(base + 1).putDouble(0.25).putInt(base + 1);
    out.putInt(0).putInt(2);
    return out.putDouble(-1.5).putDouble(4).putDouble(0.3).putDouble(100).array();
  }

  private static Gaussian gaussian(double mean, double variance) {
    return new Gaussian(new double[] {mean}, new double[] {variance});
  }
}
