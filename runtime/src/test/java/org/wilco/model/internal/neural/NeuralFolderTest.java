package org.wilco.model.internal.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.ModelDestination;
import org.wilco.model.internal.Tuning;

class NeuralFolderTest {
  private final Weights weights = RandomNetwork.weights(new Shape(2, 32, 64, 32), new Random(1));

  @TempDir Path folder;
  private Path network;

  @BeforeEach
  void write() {
    Tuning tuning = Tuning.GAUSSIANS.with("grammar.beam", 12.5);
    ModelDestination.at(folder.resolve("m")).write(NeuralModel.of(weights, tuning));
    network = folder.resolve("m/network");
  }

  @Test
  void aModelComesBackWithItsWeightsAndTuning() {
    AcousticModel model = AcousticModel.read(folder.resolve("m"));
    Weights read = ((NeuralModel) model.densities()).weights();
    assertEquals(weights.shape(), read.shape());
    for (int i = 0; i < weights.arrays().size(); i++) {
      assertArrayEquals(weights.arrays().get(i), read.arrays().get(i), 5e-5f);
    }
    assertEquals(12.5, model.phones().tuning().get("grammar.beam"));
  }

  @Test
  void damageAnywhereIsNamed() throws IOException {
    byte[] whole = Files.readAllBytes(network);
    Random random = new Random(2);
    for (int i = 0; i < 40; i++) {
      int at = i < 26 ? i : random.nextInt(whole.length);
      byte[] changed = whole.clone();
      changed[at] ^= (byte) (1 << random.nextInt(8));
      for (byte[] bad : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
        Files.write(network, bad);
        assertTrue(refusal().startsWith(network + ": "), refusal());
      }
    }
  }

  @Test
  void inVersionOneAWordOpensWithItsFirstState() throws IOException {
    byte[] whole = Files.readAllBytes(network);
    float[] stored = Weights.parse(whole).states();
    int third = stored.length / 3;
    byte[] old = Arrays.copyOf(whole, whole.length - Short.BYTES * third);
    old[7] = 1;
    CRC32 sum = new CRC32();
    sum.update(old, 0, old.length - Integer.BYTES);
    ByteBuffer.wrap(old).putInt(old.length - Integer.BYTES, (int) sum.getValue());

    float[] states = Weights.parse(old).states();
    assertArrayEquals(Arrays.copyOf(stored, 2 * third), Arrays.copyOf(states, 2 * third));
    assertArrayEquals(
        Arrays.copyOf(stored, third), Arrays.copyOfRange(states, 2 * third, 3 * third));
  }

  @Test
  void aLaterVersionAsksForAnUpgrade() throws IOException {
    byte[] bytes = Files.readAllBytes(network);
    bytes[7] = 9;
    Files.write(network, bytes);
    assertEquals(network + ": has version 9, but this Wilco reads up to 2; upgrade it", refusal());
  }

  private String refusal() {
    return assertThrows(InputException.class, () -> AcousticModel.read(folder.resolve("m")))
        .getMessage();
  }
}
