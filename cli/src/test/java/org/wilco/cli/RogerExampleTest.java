package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.testing.Checkout;
import org.wilco.testing.Voice;

class RogerExampleTest {
  private static final Path GRAMMAR = Checkout.path("examples/roger/ats.grammar");
  private static final Path TRANSCRIPTIONS = Checkout.path("examples/roger/ats.tran");

  @TempDir Path folder;

  @Test
  void itIsPlainRogerAndNeedsNoGuess() throws IOException {
    assertTrue(Files.readString(GRAMMAR).matches("[\\w'.+()\\s]*"));
    Run run = Run.wilco("compile", GRAMMAR, "--transcriptions", TRANSCRIPTIONS, "--strict");
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void speechComesOutInRogersTokens() {
    Run run =
        Run.wilco(
            "recognize",
            "--json",
            "--grammar",
            GRAMMAR,
            "--transcriptions",
            TRANSCRIPTIONS,
            Voice.SLT.say(
                "shamrock eight sixteen climb to flight level three one zero",
                folder.resolve("a.wav")),
            Voice.RMS.say(
                "delta niner twelve resume own navigation via j f k", folder.resolve("b.wav")),
            Voice.AWB.say(
                "united two ten contact new york center one three two point five",
                folder.resolve("c.wav")));
    assertEquals(
        List.of(
            "EIN 8_16 climb 2 flight_level 3 1 0",
            "DAL 9 12 resume own navigation via j_f_k",
            "UAL 2 10 contact n_y_center 1 3 2 point 5"),
        run.json().stream().map(result -> result.get("text").asText()).toList());
  }
}
