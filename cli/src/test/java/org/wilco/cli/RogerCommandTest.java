package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.audio.Audio;
import org.wilco.io.AtomicFile;
import org.wilco.testing.Peer;
import org.wilco.testing.Voice;

class RogerCommandTest {
  @TempDir static Path folder;
  private static Path raw;

  @BeforeAll
  static void writeTask() throws IOException {
    Files.writeString(folder.resolve("task"), "sil.(UA+NW).(7+9).(7+9).sil");
    Files.writeString(
        folder.resolve("task.tran"),
        "UA y uw n ay dx ix dcl d\nNW n ao r th w eh s tcl t\n7 s eh v ax n\n9 n ay n\n");
    Path wav = Voice.RMS.say("united seven nine", folder.resolve("said.wav"));
    raw = folder.resolve("said.raw");
    Peer.named("sox").run(wav, "-B", "-r", 22_050, raw);
  }

  @Test
  void runsAParameterFileDumpsSegmentsAndNamesIdleSettings() throws IOException {
    Run run =
        run("SegmentDump = 1 ; tokens and samples\nRecBuffSize=20\nPreEmph=0.9\nBeamThreshhold=0");

    assertEquals("UA 7 9", run.json().get(0).path("text").asText());
    List<String> notes = run.err().lines().toList();
    assertEquals(3, notes.size(), run.err());
    assertTrue(notes.get(0).contains("task.parm:5: RecBuffSize has no effect"), run.err());
    assertTrue(notes.get(1).endsWith("did you mean \"BeamThreshold\"?"), run.err());
    assertTrue(notes.get(2).contains("task.parm:6: PreEmph has no effect"), run.err());
    String[] dump = Files.readString(folder.resolve("said.seg")).split("\\s");
    assertEquals(List.of("0", "sil", dump[1], "UA"), List.of(dump[0], dump[2], dump[3], dump[5]));
    int samples = Audio.read(folder.resolve("said.wav")).samples().length;
    assertEquals(samples, Integer.parseInt(dump[dump.length - 2]), 320);
  }

  @Test
  void givesAResultEveryMaxObsLenFrames() {
    assertEquals(1.0, run("MaxObsLen=100").json().get(1).path("start").asDouble());
  }

  @ParameterizedTest
  @CsvSource({
    "BeamThreshold=wide, task.parm:4: BeamThreshold must be a number",
    "SilThresh=20, task.parm:4: SilThresh stands alone",
    "SegmentDump, task.parm:4: expected a setting",
    "HmDictFile=gone.dic, gone.dic: no such file"
  })
  void saysWhichSettingIsWrong(String setting, String expected) {
    Run run = run(setting);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(expected), run.err());
  }

  private static Run run(String settings) {
    Path file = folder.resolve("task.parm");
    AtomicFile.write(file, "SampleRate=22050\nFsnFile=task\nTransFile=task.tran\n" + settings);
    return Run.wilco("roger", "run", "--parameters", file, "--dumps", folder, "--json", raw);
  }
}
