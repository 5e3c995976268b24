package org.wilco.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;

class PublishedCorpusTest {
  @TempDir Path root;

  @Test
  void readsLibriSpeechFromItsRootOrASubset() {
    write("dev/19/198/19-198.trans.txt", "19-198-0000 IT'S HERE\r\n\r\n19-198-0001 THE END\r\n");
    write("dev/19/198/._19-198.trans.txt", "left by a Mac");
    List<String> expected =
        List.of(
            "dev/19/198/19-198-0000.flac 19 null it's here",
            "dev/19/198/19-198-0001.flac 19 null the end");
    assertEquals(expected, read(root));
    assertEquals(expected, read(root.resolve("dev")));
  }

  @Test
  void readsCommonVoicesProseAsWords() {
    write(
        "validated.tsv",
        "\uFEFFclient_id\tpath\tsentence_id\tsentence\tgender\n"
            + "ab\tone.mp3\t7\t\"Don’t,\" said 'Zoë' - twenty-one!\tfemale_feminine\n"
            + "cd\ttwo.mp3\t8\tYes.\n");
    List<String> expected =
        List.of("clips/one.mp3 ab f don't said zoë twenty one", "clips/two.mp3 cd null yes");
    assertEquals(expected, read(root));
    assertEquals(expected, read(root.resolve("validated.tsv")));
  }

  @Test
  void aBadRowOrHeaderIsNamed() {
    Path table = write("train.tsv", "path\tsentence\none.mp3\n");
    assertEquals(
        table + ":2: has no path or no sentence", Manifest.read(table).entries().get(0).error());
    write("train.tsv", "file\ttext\n");
    assertEquals(
        table + ":1: a Common Voice table needs the columns \"path\" and \"sentence\"",
        assertThrows(InputException.class, () -> Manifest.read(table)).getMessage());
  }

  @Test
  void readsSpeechCommandsByFolderOrFileName() {
    write("left/0a7c_nohash_0.wav", "");
    write("_unknown_/nine_b1f8_nohash_1.wav", "");
    write("_background_noise_/pink_noise.wav", "");
    assertEquals(
        List.of(
            "_unknown_/nine_b1f8_nohash_1.wav b1f8 null nine",
            "left/0a7c_nohash_0.wav 0a7c null left"),
        read(root));
  }

  private Path write(String name, String text) {
    AtomicFile.write(root.resolve(name), text);
    return root.resolve(name);
  }

  private List<String> read(Path path) {
    return Manifest.read(path).entries().stream()
        .map(e -> "%s %s %s %s".formatted(name(e.audio()), e.speaker(), e.gender(), e.text()))
        .toList();
  }

  private String name(Path file) {
    return root.relativize(file).toString().replace('\\', '/');
  }
}
