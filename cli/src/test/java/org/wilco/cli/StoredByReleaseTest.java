package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Opens what the commands of release 1.0.0 stored, and expects the results that it got from them.
 *
 * <p>All speech is flite's, with three of five words to an utterance. {@code mixtures}, with its
 * priors, is {@code train --gaussians 2 --without speed-copies} on 25 utterances of each of four
 * voices. {@code semi-continuous} is that recipe with {@code --codewords 16 --without diphones} on
 * those of the voice rms, the profiles are {@code adapt} on three of them, and the clip is a new
 * one in that voice.
 */
class StoredByReleaseTest {
  /** In nats, for rounding that differs between kernels. */
  private static final double TOLERANCE = 0.01;

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(
            Objects.requireNonNull(
                StoredByReleaseTest.class.getResourceAsStream("stored-by-1.0.0.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()));
        } else {
          Files.copy(zip, folder.resolve(entry.getName()));
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "stored-by-1.0.0.txt", delimiter = '\t')
  void aFileGivesTheWordsAndScoresThatItGaveThen(String name, String words, String numbers) {
    String[] result = new StoredFiles(folder).result(name).split("\t");
    assertEquals(words, result[0]);
    assertArrayEquals(values(numbers), values(result[1]), TOLERANCE);
  }

  @Test
  void aStoredProfileGoesOnLearning(@TempDir Path work) throws IOException {
    Path profile = Files.copy(folder.resolve("mixtures.auto.profile"), work.resolve("profile"));
    Path manifest = work.resolve("m.jsonl");
    Files.copy(folder.resolve("clip.wav"), work.resolve("clip.wav"));
    Files.writeString(manifest, "{\"audio\":\"clip.wav\",\"text\":\"hold right stop left\"}");
    Path model = folder.resolve("mixtures");
    Run run =
        Run.wilco(
            "adapt", "--manifest", manifest, "--model", model, "--profile", profile, "--json");
    assertEquals(0, run.status(), run.err());
    assertEquals(4, run.json().get(0).get("utterances").asInt());
  }

  private static double[] values(String numbers) {
    return Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
