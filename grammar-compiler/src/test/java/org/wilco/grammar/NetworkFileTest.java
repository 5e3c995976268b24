package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.grammar.internal.readers.GrammarFiles;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;

/**
 * The fixture is {@code UA . (left {L} + /3/ direct . $fix)}, with {@code UA y uw n ay tcl t ix dcl
 * d}.
 */
class NetworkFileTest {
  private static final String FIXTURE = "version-1.wnet";

  @TempDir Path folder;

  @Test
  void versionOneKeepsItsTagsSlotsAndPronunciations() {
    Grammar saved = Grammar.read(NetworkFileTest.class, FIXTURE);
    assertEquals(Set.of("fix"), saved.slots());
    assertEquals(List.of("L"), ((Parse.Accepted) saved.parse("ua left")).meaning());
    Lexicon united = Lexicon.standard().with("UA Y UW N AY T IH D\nUA Y UW N AY T AH D", "test");
    Grammar filled = saved.fill(Map.of("fix", Grammar.of("dixie")));
    Map<List<String>, Double> spoken =
        NetworkPaths.of(filled.network(Lexicon.standard()), united, 3);
    assertEquals(Set.of(List.of("UA", "left"), List.of("UA", "direct", "dixie")), spoken.keySet());
    assertEquals(Math.log(4), spoken.get(List.of("UA", "left")), 1e-3);
  }

  @Test
  void aTranscriptionOverrulesASavedPronunciation() {
    Lexicon letters = Lexicon.standard().with("UA Y UW EY", "test");
    Grammar saved = Grammar.read(NetworkFileTest.class, FIXTURE);
    assertEquals(1, NetworkPaths.of(saved.network(letters), letters, 3).size());
  }

  @Test
  void aNewerVersionIsRefusedByName() throws IOException {
    byte[] bytes = fixture();
    bytes[11] = 2;
    assertTrue(refusal(bytes).contains("is a version 2 network"));
  }

  @Test
  void anyChangedByteAndAnyCutIsNoticed() throws IOException {
    for (int at = 12; at < fixture().length; at += 7) {
      byte[] changed = fixture();
      changed[at] ^= 0x10;
      assertTrue(refusal(changed).contains("damaged"));
      assertTrue(refusal(Arrays.copyOf(fixture(), at - 6)).contains("damaged"));
    }
  }

  private static byte[] fixture() {
    return new GrammarFiles.ClassPath(NetworkFileTest.class).read(FIXTURE);
  }

  private String refusal(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("network"), bytes);
    return assertThrows(InputException.class, () -> Grammar.read(file)).getMessage();
  }
}
