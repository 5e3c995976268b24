package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void drawsLongWorkOnATerminalAndWipesItOff() {
    String bar = "Training [##########----------] 2/4, 1:00 left";
    assertEquals("\r" + bar + "\r\r" + " ".repeat(bar.length()) + "\r", shown(true, 30_000));
  }

  @Test
  void drawsNothingForShortWorkOrIntoAFile() {
    assertEquals("", shown(true, 500));
    assertEquals("", shown(false, 30_000));
  }

  private static String shown(boolean terminal, long millis) {
    StringWriter err = new StringWriter();
    AtomicLong now = new AtomicLong();
    try (Progress bar = new Progress(new PrintWriter(err), "Training", 4, terminal, now::get)) {
      bar.step();
      now.set(millis);
      bar.step();
    }
    return err.toString();
  }
}
