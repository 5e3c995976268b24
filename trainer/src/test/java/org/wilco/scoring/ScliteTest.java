package org.wilco.scoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.testing.Peer;

/** Holds the scoring to NIST's tools, on sentences of so few words that alignments often tie. */
class ScliteTest {
  private final Random random = new Random(1);
  @TempDir Path folder;

  @Test
  void everySentenceHasSclitesCounts() throws IOException {
    Evaluation run = run(manifest(2000), 0.7);
    Matcher scores =
        Pattern.compile("-(\\d+)\\)\\s+Scores: \\(#C #S #D #I\\) ([\\d ]+)")
            .matcher(sclite(run, "a", "pralign", "stdout"));
    int sentences = 0;
    for (; scores.find(); sentences++) {
      WordCounts ours = run.trials().get(Integer.parseInt(scores.group(1)) - 1).score().words();
      assertEquals(
          scores.group(2),
          "%d %d %d %d"
              .formatted(
                  ours.correct(), ours.substitutions(), ours.deletions(), ours.insertions()));
    }
    assertEquals(2000, sentences);
  }

  @Test
  void theMatchedPairsTestIsThatOfScStats() throws IOException {
    Manifest manifest = manifest(300);
    Evaluation first = run(manifest, 0.15);
    Evaluation second = run(manifest, 0.19);
    String both = sclite(first, "a", "sgml", "stdout") + sclite(second, "b", "sgml", "stdout");
    Path input = Files.writeString(folder.resolve("both.sgml"), both);
    String report =
        Peer.named("sh")
            .run("-c", "sctk sc_stats -p -t mapsswe -v -n - < \"$0\"", input)
            .replaceAll("\\s+", " ");
    MatchedPairs ours = MatchedPairs.of(first.trials(), second.trials());
    Matcher theirs = Pattern.compile("# segs: (\\d+)\\).*?Z Stat: ([-.\\d]+)").matcher(report);
    assertTrue(theirs.find(), report);
    assertEquals(Integer.parseInt(theirs.group(1)), ours.segments());
    assertEquals(Double.parseDouble(theirs.group(2)), ours.z(), 0.001);
  }

  private String sclite(Evaluation run, String name, String report, String to) throws IOException {
    Path said = Files.writeString(folder.resolve("said.trn"), run.referenceTrn());
    Path heard = Files.writeString(folder.resolve(name + ".trn"), run.hypothesisTrn());
    return Peer.named("sctk")
        .run(
            "sclite", "-r", said, "trn", "-h", heard, "trn", name, "-i", "spu_id", "-f", 0, "-o",
            report, to);
  }

  private Manifest manifest(int size) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      String text =
          random.ints(random.nextInt(14)).mapToObj(n -> word()).collect(Collectors.joining(" "));
      entries.add(
          new Entry("u" + i, folder, null, "s_" + i % 3, null, text, null, null, null, null));
    }
    return new Manifest(entries);
  }

  /** Substitutes, deletes or inserts at each word with the chance {@code noise}. */
  private Evaluation run(Manifest manifest, double noise) {
    List<String> results = new ArrayList<>();
    for (Entry entry : manifest.entries()) {
      StringBuilder text = new StringBuilder();
      for (String word : entry.words()) {
        List<String> faults = List.of(word(), "", word + " " + word(), word() + " " + word);
        text.append(random.nextDouble() < noise ? faults.get(random.nextInt(4)) : word).append(' ');
      }
      results.add(
          "{\"audio\":\"%s\",\"status\":\"accepted\",\"text\":\"%s\"}"
              .formatted(entry.name(), text));
    }
    return Evaluation.of(manifest, results, "run");
  }

  private String word() {
    return List.of("one", "ONE", "two", "three", "o'clock", "left").get(random.nextInt(6));
  }
}
