package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.audio.Audio;
import org.wilco.testing.Voice;

class ListenCommandTest {
  @TempDir Path folder;

  /** Two clearances with pauses, in noise that grows louder between them; 16 kHz with no header. */
  private byte[] twoClearances() {
    float[] first =
        Audio.read(
                Voice.SLT.say(
                    "delta four one three zero turn left heading three two five",
                    folder.resolve("a.wav")))
            .samples();
    float[] second =
        Audio.read(
                Voice.SLT.say(
                    "speedbird one one five squawk four seven two six", folder.resolve("b.wav")))
            .samples();
    float[] all = new float[16 * 16_000];
    System.arraycopy(first, 0, all, 16_000, first.length);
    System.arraycopy(second, 0, all, 11 * 16_000, second.length);
    ByteBuffer raw = ByteBuffer.allocate(2 * all.length).order(ByteOrder.LITTLE_ENDIAN);
    Random random = new Random(1);
    for (int i = 0; i < all.length; i++) {
      raw.putShort(
          (short) (all[i] + 10 * Math.pow(12, (double) i / all.length) * random.nextGaussian()));
    }
    return raw.array();
  }

  @Test
  void cutsStandardInputAtItsPauses() {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(twoClearances()));
    try {
      List<JsonNode> results = Run.wilco("listen", "--json", "-").json();
      assertEquals(
          List.of("DAL4130", "BAW115"),
          results.stream().map(result -> result.path("callsign").asText()).toList());
      assertEquals(11, results.get(1).get("start").asDouble(), 0.5);
    } finally {
      System.setIn(original);
    }
  }

  @Test
  void fliesASimulatorAndPrintsTheReadback() throws IOException {
    Run run =
        Run.wilco(
            "listen",
            "--simulator",
            "builtin",
            Files.write(folder.resolve("radio"), twoClearances()));
    assertTrue(
        run.out().contains("pilot: left heading three two five, delta four one three zero"),
        run.out());
    assertEquals("", run.err());
  }

  @Test
  void saysSoWhenThereIsNoMicrophone() {
    Run run = Run.wilco("listen", "--device", "none by this name");
    assertEquals(Wilco.BAD_INPUT, run.status());
    assertTrue(run.err().startsWith("no microphone"), run.err());
  }
}
