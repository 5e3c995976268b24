package org.wilco.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void marksAndLineEndingsMakeNoDifference(String charset) {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes = (mark + "a\u00a0ü\r\nb\rc\n").getBytes(Charset.forName(charset));
      assertEquals("a ü\nb\nc\n", TextFile.decode(bytes, "file"));
    }
  }

  @Test
  void aCodePageIsNotGuessed() {
    byte[] bytes = "one\nZürich".getBytes(ISO_8859_1);
    assertEquals(
        "file:2: is not UTF-8 text; save the file as UTF-8",
        assertThrows(InputException.class, () -> TextFile.decode(bytes, "file")).getMessage());
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    AtomicFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThrows(InputException.class, () -> AtomicFile.write(file, failing));
    assertEquals("old", TextFile.read(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
