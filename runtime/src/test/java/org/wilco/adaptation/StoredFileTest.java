package org.wilco.adaptation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureView;
import org.wilco.model.Mixtures;

class StoredFileTest {
  private static final Adaptation TOY = Adaptation.of(Toy.MODEL);

  @TempDir Path folder;

  private static Path fixture(String name) throws URISyntaxException {
    return Path.of(StoredFileTest.class.getResource(name).toURI());
  }

  private String refusal(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("p"), bytes);
    return assertThrows(InputException.class, () -> TOY.read(file)).getMessage();
  }

  @Test
  void opensAProfileOfVersionOne() throws URISyntaxException {
    Profile profile = TOY.read(fixture("version-1.profile"));
    assertEquals("toy", profile.name());
    assertEquals(1, profile.utterances());
    assertEquals(6, profile.seconds(), 1e-6);
    assertEquals(2, ((Mixtures) profile.model(Toy.MODEL).densities()).means()[4], 0.2);
  }

  @Test
  void opensPriorsOfVersionOne() throws URISyntaxException {
    Priors priors = Priors.find(Toy.MODEL, Toy.MIXTURES, fixture("version-1.priors")).orElseThrow();
    assertEquals(4.5, priors.tree().leafModel(3).means()[4], 1);
    assertArrayEquals(new float[] {0.25f, 0.25f, 0.5f}, priors.interpolationWeights(3)[Toy.A]);
    assertArrayEquals(
        new double[] {6, 0, 6, 0, 6, 0}, priors.references().meanOf(leaf -> leaf == 3 ? 1 : 0));
    assertEquals(1, priors.aggregated().pairs().size());
  }

  @Test
  void theShippedPriorsPassTheChecksOfAUsersOwn() throws URISyntaxException {
    AcousticModel model = AcousticModel.standard();
    Mixtures mixtures = MixtureView.of(model.densities()).mixtures();
    Path file = Path.of(Priors.class.getResource("en-us.priors").toURI());
    assertEquals(
        Priors.find(model, mixtures, null).orElseThrow().tree().nodeCount(),
        Priors.find(model, mixtures, file).orElseThrow().tree().nodeCount());
  }

  @Test
  void refusesANewerVersionAndOtherFiles() throws IOException {
    assertTrue(refusal("wilco profile 2\nxyz".getBytes(UTF_8)).contains("has version 2"));
    assertTrue(refusal("wilco priors 1\n".getBytes(UTF_8)).contains("is not a Wilco profile"));
    assertTrue(refusal(new byte[0]).contains("is not a Wilco profile"));
  }

  @Test
  void refusesAProfileOfAnotherModelOrMethod() throws URISyntaxException {
    Path file = fixture("version-1.profile");
    Adaptation moved = Adaptation.of(Toy.MODEL.with(Toy.MIXTURES.withMeans(Toy.ones(12))));
    Adaptation mllr = Adaptation.of(Toy.MODEL, Method.MLLR, null);
    assertTrue(
        assertThrows(InputException.class, () -> moved.read(file))
            .getMessage()
            .contains("belongs to another acoustic model"));
    assertTrue(
        assertThrows(InputException.class, () -> mllr.read(file))
            .getMessage()
            .contains("was made with --adapt auto, not mllr"));
  }

  @Test
  void noticesEveryCutAndEveryDamagedByte() throws IOException, URISyntaxException {
    byte[] whole = Files.readAllBytes(fixture("version-1.profile"));
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 0x55;
      refusal(damaged);
      refusal(Arrays.copyOf(whole, at));
    }
  }

  @Property(tries = 200, seed = "7")
  void valuesComeBackAsTheyWerePacked(
      @ForAll int whole, @ForAll float number, @ForAll byte[] bytes) {
    Unpacker in = new Unpacker(new Packer().whole(whole).number(number).bytes(bytes).toBytes());
    assertEquals(whole, in.whole());
    assertEquals(number, in.number());
    assertArrayEquals(bytes, in.bytes());
  }

  @Test
  void packedStatisticsAreWithinHalfAStepAndDoNotDriftWhenPackedAgain() {
    PackedStatistics packing = new PackedStatistics(Toy.MIXTURES, 0.25f);
    UnaryOperator<Statistics> repack =
        statistics -> {
          Packer out = new Packer();
          packing.write(statistics, out);
          Statistics back = new Statistics(Toy.MIXTURES);
          packing.read(new Unpacker(out.toBytes()), 1, back);
          return back;
        };
    Statistics exact = Toy.sample(100, (phone, x) -> x[1] += phone).statistics();
    Statistics once = repack.apply(exact);
    for (int g = 0; g < 6; g++) {
      assertEquals(exact.gaussians[g][2] / 100, once.gaussians[g][2] / 100, 0.125 / 10 + 1e-5);
      assertArrayEquals(once.gaussians[g], repack.apply(once).gaussians[g]);
    }
    assertArrayEquals(exact.states[Toy.A], once.states[Toy.A], 1e-3f);
  }
}
