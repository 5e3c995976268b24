package org.wilco.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArrivingLinesTest {
  @Test
  void pipedLinesAreReadInAnyUnicodeEncoding() {
    for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE)) {
      List<String> lines = new ArrayList<>();
      byte[] bytes = "zürich\r\n\r\nlast".getBytes(charset);
      ArrivingLines.read(new ByteArrayInputStream(bytes), "pipe", lines::add);
      assertEquals(List.of("zürich", "", "last"), lines);
    }
  }

  @Test
  void legacyLinesGetOneWarningWithItsPlace() {
    byte[] bytes = "one\nZürich\nGenève".getBytes(ISO_8859_1);
    List<String> lines = new ArrayList<>();
    try (Warnings warnings = Warnings.to(warning -> {})) {
      ArrivingLines.read(new ByteArrayInputStream(bytes), "in", lines::add);
      assertEquals(List.of(2), warnings.given().stream().map(Warnings.Warning::line).toList());
    }
    assertEquals(List.of("one", "Zürich", "Genève"), lines);
  }
}
