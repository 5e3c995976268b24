package org.wilco.corpus;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.audio.Audio;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;

class ManifestTest {
  @TempDir Path folder;

  @Test
  void readsEveryFieldAsWindowsSavesIt() throws IOException {
    String line =
        "{'audio':'clips\\\\a.wav','speaker':24,'gender':'Female','text':' say  again','x':[{}],"
            + "'callsign':'DAL41','commands':[{'type':'IDENT'}],'traffic':{'fixes':[]}}\r\n\r\n";
    Path file = Files.writeString(folder.resolve("m.jsonl"), line.replace('\'', '"'), UTF_16);
    Entry expected =
        new Entry(
            "clips\\a.wav",
            folder.resolve("clips/a.wav"),
            null,
            "24",
            "f",
            "say again",
            "DAL41",
            "[{\"type\":\"IDENT\"}]",
            "{\"fixes\":[]}",
            null);
    assertEquals(List.of(expected), Manifest.read(file).entries());
    for (String form : List.of("# a remark\n// another\n%s", "[\n  %s]\n")) {
      Files.writeString(file, form.formatted(line.replace('\'', '"')));
      assertEquals(List.of(expected), Manifest.read(file).entries());
    }
  }

  @Test
  void anArrayKeepsItsGoodEntriesAndPlacesItsFaults() throws IOException {
    String array = "[{'audio':\n'a.wav'},\n7,\n{'audio':'b.wav'}\n{'audio':'c.wav'}]";
    Path file = Files.writeString(folder.resolve("m.json"), array.replace('\'', '"'));
    assertEquals(
        List.of("a.wav", file + ":3", "b.wav", file + ":5"),
        Manifest.read(file).entries().stream().map(Entry::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.wav                           | must be one JSON object
          {"audio":"a.wav"                | stops before it is complete
          {"audio":a.wav}                 | not valid JSON at column
          {"text":"hello"}                | "audio" is missing
          {"audio":["a.wav"]}             | must be a string
          {"audio":"a","audio":"b"}       | stands twice
          {"audio":"a"} {"audio":"b"}     | more after the object
          {"audio":"a","start":3,"end":2} | cannot run from 3.0 s to 2.0 s
          """)
  void aBadLineNamesItsPlaceAndTheRestGoOn(String line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("m.jsonl"), "\n" + line + "\n{\"audio\":\"b\"}");
    List<Entry> entries = Manifest.read(file).entries();
    String error = assertThrows(InputException.class, entries.get(0)::read).getMessage();
    assertTrue(error.startsWith(file + ":2: ") && error.contains(cause), error);
    assertNull(entries.get(1).error());
  }

  @Property(tries = 50, seed = "1")
  void keepsTheJsonOfTrafficAsWritten(
      @ForAll @Size(max = 4)
          List<@CharRange(from = ' ', to = '~') @StringLength(max = 9) String> names)
      throws IOException {
    String traffic = new ObjectMapper().writeValueAsString(Map.of("callsigns", names));
    Path file = Files.createTempFile("manifest", ".jsonl");
    Files.writeString(file, "{\"traffic\": " + traffic + " ,\"audio\":\"a\"}");
    String read = Manifest.read(file).entries().get(0).traffic();
    Files.delete(file);
    assertEquals(traffic, read);
  }

  @Test
  void readsAKaldiFolderAndRunsNoCommand() throws IOException {
    float[] ramp = new float[24_000];
    for (int i = 0; i < ramp.length; i++) {
      ramp[i] = i;
    }
    new Audio(ramp, 8000).writeWav(folder.resolve("wav/tape.wav"));
    Path data = Files.createDirectories(folder.resolve("data/train"));
    Files.writeString(data.resolve("wav.scp"), "tape wav/tape.wav\npiped sox a.sph -t wav - |\n");
    Files.writeString(data.resolve("segments"), "u1 tape 1.5 2\nu2 piped 0 1\nu3 tape 2.5 -1\n");
    Files.writeString(data.resolve("text"), "u1\tsay again\n");
    Files.writeString(data.resolve("utt2spk"), "u1 s1\n");
    Files.writeString(data.resolve("spk2gender"), "s1 m\n");

    List<Entry> entries = Manifest.read(data).entries();

    Entry first = entries.get(0);
    assertEquals(
        List.of("u1", "s1", "m", "say again"),
        List.of(first.name(), first.speaker(), first.gender(), first.text()));
    assertEquals(12_000, first.read().samples()[0]);
    assertEquals(0.5, first.read().seconds());
    assertTrue(entries.get(1).error().contains("never runs"));
    assertEquals(0.5, entries.get(2).read().seconds());
  }
}
