package org.wilco.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.network.Position;

class WilcoModelTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/org/wilco/model/version-1");

  @TempDir Path folder;

  static AcousticModel tiny() {
    Topology topology = Topology.of(new double[][] {{0.75, 0.25}});
    List<Phone> phones =
        List.of(
            new Phone("AA", false, new Hmm(topology, 0)),
            new Phone("SIL", true, new Hmm(topology, 1)));
    return new AcousticModel(
        FrontEnd.of(Map.of("-ncep", "2")).with("-feat", "1s_c"),
        PhoneModels.builder(phones).build(),
        SharedCodebooksTest.twoStreams());
  }

  @Test
  void opensAFolderOfVersionOne() {
    AcousticModel model = AcousticModel.read(VERSION_1);
    SharedCodebooks densities = (SharedCodebooks) model.densities();

    assertArrayEquals(SharedCodebooksTest.twoStreams().weights(), densities.weights());
    assertArrayEquals(
        new float[] {1, 2}, ((GaussianCodebook) densities.streams().get(1)).gaussian(1));
    assertEquals(Math.log(0.25), model.phones().phones().get(0).hmm().topology().exit(0), 1e-6);
  }

  @Test
  void theDefaultModelComesBackAsItWas() {
    AcousticModel model = AcousticModel.standard();
    ModelDestination.at(folder).write(model);
    AcousticModel read = AcousticModel.read(folder);

    assertEquals(model.frontEnd().settings(), read.frontEnd().settings());
    Mixtures before = (Mixtures) model.densities();
    Mixtures after = (Mixtures) read.densities();
    assertArrayEquals(before.means(), after.means());
    assertArrayEquals(before.variances(), after.variances());
    assertArrayEquals(before.weights(), after.weights(), 1e-5f);
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int[] context = random.ints(3, 0, model.phones().phones().size()).toArray();
      Position position = Position.values()[random.nextInt(4)];
      assertArrayEquals(states(model, context, position), states(read, context, position));
    }
  }

  private static int[] states(AcousticModel model, int[] context, Position position) {
    Hmm hmm = model.phones().hmm(context[0], context[1], context[2], position);
    return IntStream.range(0, hmm.size()).map(hmm::state).toArray();
  }

  @Test
  void aNewerVersionIsRefused() throws IOException {
    ModelDestination.at(folder).write(tiny());
    Files.writeString(folder.resolve("wilco-model"), "wilco-model 3\n");

    String message =
        assertThrows(InputException.class, () -> AcousticModel.read(folder)).getMessage();
    assertTrue(message.contains("has version 3"), message);
  }

  @Test
  void aCutFileIsReportedByName() throws IOException {
    for (String name : List.of("codebook_0", "codebook_1", "codeword_weights", "wilco-model")) {
      Path model = folder.resolve("cut-" + name.length() + name.charAt(name.length() - 1));
      ModelDestination.at(model).write(tiny());
      byte[] bytes = Files.readAllBytes(model.resolve(name));
      Files.write(model.resolve(name), Arrays.copyOf(bytes, Math.min(9, bytes.length - 1)));

      String message =
          assertThrows(InputException.class, () -> AcousticModel.read(model)).getMessage();
      assertTrue(message.contains(name), message);
    }
  }

  @Test
  void replacingAModelKeepsOnlyTheUsersFiles() throws IOException {
    ModelDestination.at(folder).write(tiny(), draft -> AtomicFile.write(draft.resolve("old"), ""));
    Files.writeString(folder.resolve("notes.txt"), "mine");
    ModelDestination.at(folder).write(tiny());

    assertEquals("mine", Files.readString(folder.resolve("notes.txt")));
    assertFalse(Files.exists(folder.resolve("old")));
  }

  @Test
  void aFailedWriteLeavesTheOldModelAndNothingElse() throws IOException {
    Path model = folder.resolve("model");
    ModelDestination.at(model).write(tiny());

    assertThrows(
        InputException.class,
        () -> ModelDestination.at(model).write(tiny(), draft -> AtomicFile.write(draft, "fails")));
    assertEquals(2, AcousticModel.read(model).densities().stateCount());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(model), files.toList());
    }
  }

  @Test
  void aFolderOfOtherFilesIsRefused() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");

    assertThrows(InputException.class, () -> ModelDestination.at(folder));
  }
}
