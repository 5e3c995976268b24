package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.adaptation.Adaptation;
import org.wilco.model.AcousticModel;
import org.wilco.testing.Voice;

class AdaptCommandTest {
  private static final String TEXT = "one two three four";

  @TempDir Path folder;
  private Path grammar;

  @BeforeEach
  void speak() throws IOException {
    Voice.SLT.say(TEXT, folder.resolve("a.wav"));
    Voice.RMS.say(TEXT, folder.resolve("b.wav"));
    grammar = Files.writeString(folder.resolve("g.grammar"), "(one + two + three + four)^4");
  }

  /** Each line is a recording, then its speaker. */
  private Path manifest(String text, String... lines) throws IOException {
    String line = "{\"audio\":\"%s.wav\",\"speaker\":\"%s\",\"text\":\"%s\"}";
    return Files.write(
        folder.resolve("m.jsonl"),
        Stream.of(lines).map(l -> line.formatted(l.split(" ")[0], l.split(" ")[1], text)).toList());
  }

  private Run recognize(Path manifest, Object... flags) {
    Stream<Object> common =
        Stream.of("recognize", "--json", "--grammar", grammar, "--manifest", manifest);
    return Run.wilco(Stream.concat(common, Stream.of(flags)).toArray());
  }

  @Test
  void enrolsAndReportsWhatItLeavesOut() throws IOException {
    Path profile = folder.resolve("p");
    Run run =
        Run.wilco(
            "adapt", "--json", "--manifest", manifest(TEXT, "a x", "gone x"), "--profile", profile);
    assertEquals(0, run.status());
    assertEquals(1, run.json().get(0).get("utterances").asInt());
    assertTrue(run.err().contains("gone.wav") && run.err().contains("left out"), run.err());
  }

  @Test
  void aProfileLearnsOnlyFromItsOwnerAndNotWithNone() throws IOException {
    Path profile = folder.resolve("p");
    Run.wilco("adapt", "--manifest", manifest(TEXT, "a x"), "--profile", profile);
    byte[] enrolled = Files.readAllBytes(profile);
    assertEquals(0, recognize(manifest(TEXT, "b y"), "--profile", profile).status());
    assertEquals(
        0, recognize(manifest(TEXT, "a x"), "--profile", profile, "--adapt", "none").status());
    assertArrayEquals(enrolled, Files.readAllBytes(profile));
    recognize(manifest(TEXT, "b y", "a x"), "--profile", profile);
    assertEquals(2, Adaptation.of(AcousticModel.neural()).read(profile).utterances());
  }

  @Test
  void severalSpeakersGetAFolderWhateverTheirNames() throws IOException {
    Path profiles = folder.resolve("profiles");
    Run.wilco("adapt", "--manifest", manifest(TEXT, "a x", "b ../y"), "--profile", profiles);
    try (Stream<Path> files = Files.list(profiles)) {
      assertEquals(
          List.of("..%2Fy.profile", "x.profile"),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @Test
  void speakersAreKeptApartAndTheTextIsNotRead() throws IOException {
    List<JsonNode> alone = recognize(manifest(TEXT, "a x", "a x")).json();
    List<JsonNode> mixed = recognize(manifest("four", "a x", "b y", "a x"), "--threads", 2).json();
    assertEquals(alone.get(1), mixed.get(2));
  }

  @Test
  void badFlagsAndFilesGetAClearError() throws IOException {
    Path manifest = manifest(TEXT, "a x");
    assertRefused(recognize(manifest, "--adapt", "magic"), "no such method; use none, auto,");
    assertRefused(recognize(manifest, "--profile", grammar), "is not a Wilco profile");
    assertRefused(recognize(manifest, "--priors", grammar), "is not a Wilco priors");
    assertRefused(recognize(manifest, "--adapt", "instant", "--profile", "p"), "has no profile");
    Path profile = folder.resolve("p");
    assertRefused(
        Run.wilco("adapt", "--manifest", manifest("", "a x"), "--profile", profile),
        "no recording to learn from");
    assertFalse(Files.exists(profile));
  }

  private static void assertRefused(Run run, String message) {
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }
}
