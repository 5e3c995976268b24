package org.wilco.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Recognizer;
import org.wilco.search.SearchSettings;
import org.wilco.testing.Peer;

/** Bigrams, lattices, spotting and alignment, on one spoken sentence. */
class SpokenLanguageTest {
  private static final String SAID =
      "please turn left heading three seven zero and report the field";
  private static Audio audio;
  private static Recognition recognition;

  /** The synthesizer's own record: each phone and its end, as {@code pau:0.2 p:0.31}. */
  private static String[] spokenPhones;

  @BeforeAll
  static void speakAndRecognize(@TempDir Path folder) {
    Path wav = folder.resolve("said.wav");
    spokenPhones =
        Peer.named("flite").run("-voice", "slt", "-psdur", "-t", SAID, "-o", wav).split("\\s+");
    audio = Audio.read(wav);
    Bigram model =
        Bigram.estimate(
            List.of(
                words("please turn right heading three zero seven and report"),
                words("turn left to the field"),
                words("report the heading to eleven")));
    recognition =
        Recognizer.builder()
            .network(model.network(Lexicon.standard()))
            .search(SearchSettings.DEFAULT.withGraphBeam(80))
            .build()
            .recognize(audio);
  }

  @Test
  void aBigramRecognizesPairsThatItNeverSaw() {
    assertEquals(SAID, recognition.best().text());
  }

  @Test
  void theOracleErrorIsThatOfTheBestPathInTheLatticeFile() {
    Lattice lattice = new Lattice(recognition, 0);
    List<List<String>> paths = paths(lattice.toHtk("said"));
    assertTrue(paths.size() > 1 && paths.contains(words(SAID)));
    for (String other : List.of(SAID, "", "turn right heading to seven", "the the " + SAID)) {
      int least = paths.stream().mapToInt(path -> edits(path, words(other))).min().orElseThrow();
      assertEquals(least, Lattice.oracleErrors(List.of(lattice), words(other)), other);
    }
    assertEquals(0, Lattice.oracleErrors(List.of(lattice, lattice), words(SAID + " " + SAID)));
  }

  @Test
  void spotsWordsAndRulesAndNothingElse() {
    assertEquals(List.of("left report"), spotted("sil . <GARBAGE> . left . <GARBAGE> . report"));
    assertEquals(List.of("left", "report"), spotted("left + report + squawk + altimeter"));
    assertEquals(
        List.of("heading three seven zero"),
        spotted("digit = zero + one + two + three + seven ; [heading . <digit>^3]"));
  }

  @Test
  void alignsPhonesWhereTheSynthesizerPutThem() {
    ForcedAlignment alignment =
        ForcedAlignment.of(audio, words(SAID), AcousticModel.standard(), Lexicon.standard());
    List<ForcedAlignment.Phone> phones =
        alignment.words().stream().flatMap(word -> word.phones().stream()).toList();
    List<Double> ends = new ArrayList<>();
    for (String phone : spokenPhones) {
      if (!phone.startsWith("pau")) {
        ends.add(Double.parseDouble(phone.substring(phone.indexOf(':') + 1)));
      }
    }
    assertEquals(ends.size(), phones.size());
    double error = 0;
    for (int i = 0; i < ends.size(); i++) {
      error += Math.abs(ends.get(i) - phones.get(i).end()) / ends.size();
    }
    assertTrue(error < 0.03, error + " s");
  }

  @Test
  void refusesToAlignWordsThatCannotFit() {
    Audio moment = new Audio(new float[1600], 16_000);
    assertThrows(
        InputException.class,
        () ->
            ForcedAlignment.of(moment, words(SAID), AcousticModel.standard(), Lexicon.standard()));
  }

  private static List<String> spotted(String grammar) {
    Spotter spotter =
        new Spotter(Grammar.of(grammar), AcousticModel.standard(), Lexicon.standard());
    return spotter.spot(audio, 0.5).stream().map(Spotter.Hit::text).toList();
  }

  /** The different word sequences of an HTK lattice whose arcs are sorted by their starts. */
  private static List<List<String>> paths(String htk) {
    Map<Integer, List<String>> reaching = new HashMap<>(Map.of(0, List.of("")));
    for (String line : htk.lines().filter(each -> each.startsWith("J=")).toList()) {
      String[] fields = line.split(" ?\\w=", -1);
      String word = fields[4].equals("!NULL") ? "" : " " + fields[4];
      List<String> texts = new ArrayList<>();
      reaching.get(Integer.valueOf(fields[2])).forEach(text -> texts.add(text + word));
      texts.addAll(reaching.getOrDefault(Integer.valueOf(fields[3]), List.of()));
      reaching.put(Integer.valueOf(fields[3]), texts.stream().distinct().toList());
    }
    return reaching.get(reaching.size() - 1).stream().map(SpokenLanguageTest::words).toList();
  }

  private static int edits(List<String> one, List<String> other) {
    int[][] edits = new int[one.size() + 1][other.size() + 1];
    for (int i = 0; i <= one.size(); i++) {
      for (int j = 0; j <= other.size(); j++) {
        edits[i][j] = i + j;
        if (i > 0 && j > 0) {
          int paired = edits[i - 1][j - 1] + (one.get(i - 1).equals(other.get(j - 1)) ? 0 : 1);
          edits[i][j] = Math.min(paired, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        }
      }
    }
    return edits[one.size()][other.size()];
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" "));
  }
}
