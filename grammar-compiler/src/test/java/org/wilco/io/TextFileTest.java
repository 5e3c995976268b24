package org.wilco.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.io.internal.Warnings;

class TextFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void marksAndLineEndingsMakeNoDifference(String charset) {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes =
          (mark + "a\u00a0ü\r\n\u001b[1;32mb\u001b[0m\rc\n").getBytes(Charset.forName(charset));
      assertEquals("a ü\nb\nc\n", TextFile.decode(bytes, "file"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Windows-1252, Zürich;Genève, Zürich",
    "windows-1252, Windows-1252, o’clock – “go” 90° à €5, o’clock",
    "windows-1252, Windows-1252, DÉJÀ VU, DÉJÀ",
    "windows-1252, Windows-1252, Þórshöfn Færøerne, Þórshöfn",
    "x-MacRoman, Mac OS Roman, Zürich;Genève, Zürich",
    "x-MacRoman, Mac OS Roman, Málaga, Málaga",
    "IBM850, DOS code page 850, Zürich;Genève, Zürich",
    "windows-1250, Windows-1250, Łódź Wrocław, Łódź"
  })
  void aCodePageIsGuessedWithAWarning(String charset, String title, String text, String word) {
    byte[] bytes = ("one\r\n" + text).getBytes(Charset.forName(charset));
    List<String> told = new ArrayList<>();
    try (Warnings warnings = Warnings.to(warning -> told.add(warning.toString()))) {
      assertEquals("one\n" + text, TextFile.decode(bytes, "file"));
      TextFile.decode(bytes, "file");
      assertEquals(1, warnings.given().size());
    }
    assertTrue(told.get(0).startsWith("file:2: warning: "), told.get(0));
    assertTrue(told.get(0).contains(title + ", as in \"" + word + "\""), told.get(0));
  }

  @Test
  void utf8StaysAsItIsBesideLegacyText() {
    String asBytes = new String("\ufeff東京\nGenève ".getBytes(UTF_8), ISO_8859_1) + "Zürich";
    try (Warnings warnings = Warnings.to(warning -> {})) {
      assertEquals("東京\nGenève Zürich", TextFile.decode(asBytes.getBytes(ISO_8859_1), "file"));
      assertEquals(2, warnings.given().get(0).line());
    }
  }

  @Test
  void theBytesOverruleAnOutdatedHeader() {
    assertEquals("Zürich", TextFile.decode("Zürich".getBytes(UTF_8), "file", ISO_8859_1));
    byte[] windows = "o’clock".getBytes(Charset.forName("windows-1252"));
    assertEquals("o’clock", TextFile.decode(windows, "file", ISO_8859_1));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Шереметьево", "Shift_JIS, 東京国際空港", "GBK, 北京首都", "ISO-8859-7, Αθήνα"})
  void anotherScriptIsNotGuessed(String charset, String text) {
    byte[] bytes = ("one\n" + text).getBytes(Charset.forName(charset));
    assertEquals(
        "file:2: is not UTF-8 text; save the file as UTF-8",
        assertThrows(InputException.class, () -> TextFile.decode(bytes, "file")).getMessage());
  }

  @Test
  void aPictureIsNoText() {
    byte[] bytes = "\u0089PNG\r\n\u001a\n\0\0\0\rIHDR".getBytes(ISO_8859_1);
    assertEquals(
        "file: is not a text file, for it has a zero byte",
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
