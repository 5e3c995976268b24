package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.lexicon.Lexicon;
import org.wilco.testing.Peer;
import org.wilco.testing.Voice;

/** The exports, read by the tools that they are for. */
class ExchangeTest {
  private static final Lexicon LEXICON = Lexicon.standard();
  private static final int GRAMMARS = Integer.getInteger("wilco.grammars", 12);

  @TempDir Path folder;

  @Test
  void theWordAcceptorIsWhatOpenFstMakesOfAnIndependentOne() throws IOException {
    Path symbols = write("symbols", "<eps> 0\nred 1\ngreen 2\nblue 3\n");
    for (int seed = 0; seed < GRAMMARS; seed++) {
      RandomGrammar random = new RandomGrammar(seed, false, seed % 2 == 0, seed % 4 != 0);
      Path ours = compiled(Export.WORD_FST.of(Grammar.of(random.jsgf()), LEXICON), symbols, "ours");
      Path theirs = minimized(compiled(random.acceptor(), symbols, "theirs"));
      Peer.named("fstequivalent").run(ours, theirs);
      assertEquals(lines(theirs), lines(ours), random.jsgf());
    }
  }

  @Test
  void openFstCannotShrinkAWeightedAcceptor() throws IOException {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      Grammar grammar =
          Grammar.of(new RandomGrammar(seed, true, seed % 2 == 0, seed % 4 != 0).jsgf());
      Path symbols = write("symbols", Export.SYMBOLS.of(grammar, LEXICON));
      Path ours = compiled(Export.WORD_FST.of(grammar, LEXICON), symbols, "ours");
      Path theirs = minimized(ours);
      Peer.named("fstequivalent").run("--random", "--npath=20", "--delta=0.01", ours, theirs);
      assertTrue(lines(ours) <= 1.25 * lines(theirs), "seed " + seed);
    }
  }

  @Test
  void thePhoneTransducerTakesEachPronunciationToItsWord() throws IOException {
    Grammar grammar = Grammar.of("(read + reed + red) . sil . it");
    Path symbols = write("symbols", Export.SYMBOLS.of(grammar, LEXICON));
    String tables = "--isymbols=" + symbols;
    Path network = folder.resolve("network");
    Path text = write("network.txt", Export.PHONE_FST.of(grammar, LEXICON));
    Peer.named("fstcompile").run(tables, "--osymbols=" + symbols, text, network);
    Path heard = compiled("0 1 R\n1 2 IY\n2 3 D\n3 4 IH\n4 5 T\n5\n", symbols, "heard");
    Path words = folder.resolve("words");
    Peer.named("fstcompose").run(heard, network, words);
    Peer.named("fstproject").run("--project_type=output", words, words);
    Path expected = compiled("0 1 read\n0 1 reed\n1 2 it\n2\n", symbols, "expected");
    Peer.named("fstequivalent").run(minimized(words), expected);
  }

  @Test
  void pocketSphinxDecodesWithTheJsgfAndTheDictionary() throws IOException {
    Grammar grammar =
        Grammar.of(
                """
                digit = 1 {one} + 2 + 3 + 9 ;
                number = <number> . <digit> + <digit> ;
                sil . (/2/ UA + Speedbird + $more) . <digit>^2..3 . ({up} climb . flight_level . <number>
                    + direct . $fix . [now] + hold . (here + <GARBAGE>) + /0/ never)
                """)
            .fill(
                Map.of("fix", Grammar.ofPhrases(List.of(Phrase.of("wavey"), Phrase.of("dixie")))));
    Lexicon lexicon = LEXICON.with("UA y uw n ay tcl t ix dcl d", "test");
    Voice.RMS.say("united one two climb flight level three nine one", folder.resolve("a.wav"));
    Voice.SLT.say("speed bird nine three two direct wavy now", folder.resolve("b.wav"));
    Voice.RMS.say("united two two hold here", folder.resolve("c.wav"));
    Path hypotheses = folder.resolve("hypotheses");
    Peer.named("pocketsphinx_batch")
        .run(
            "-hmm",
            Peer.file("/usr/share/pocketsphinx/model/en-us/en-us"),
            "-jsgf",
            write("export.gram", Export.JSGF.of(grammar, lexicon)),
            "-dict",
            write("export.dict", Export.DICT.of(grammar, lexicon)),
            "-ctl",
            write("files", "a\nb\nc\n"),
            "-cepdir",
            folder,
            "-cepext",
            ".wav",
            "-adcin",
            "yes",
            "-adchdr",
            44,
            "-hyp",
            hypotheses);
    assertEquals(
        List.of(
            "UA 1 2 climb flight_level 3 9 1",
            "Speedbird 9 3 2 direct wavey now",
            "UA 2 2 hold here"),
        Files.readAllLines(hypotheses).stream()
            .map(line -> line.replaceAll(" *\\(.*", ""))
            .toList());
  }

  @Test
  void sphinxReadsTheSameSentencesFromTheJsgf() throws IOException {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      RandomGrammar random = RandomGrammar.any(seed);
      Path jsgf = write("random.gram", Export.JSGF.of(Grammar.of(random.roger()), LEXICON));
      Path fsg = folder.resolve("random.fsg");
      Peer.named("sphinx_jsgf2fsg").run("-jsgf", jsgf, "-fsg", fsg);
      Grammar theirs = Grammar.of(asRules(Files.readAllLines(fsg)));
      List<List<String>> accepted = RandomGrammar.strings();
      accepted.removeIf(words -> !theirs.parse(words).accepted());
      assertEquals(random.sentences(), Set.copyOf(accepted), Files.readString(jsgf));
    }
  }

  /** Sphinx's finite-state grammar, with a rule for each state. */
  private static String asRules(List<String> fsg) {
    Map<String, String> rules = new HashMap<>();
    String sentence = "";
    for (String line : fsg) {
      List<String> fields = Words.split(line + " <NULL>");
      switch (fields.get(0)) {
        case "START_STATE" -> sentence = "<" + fields.get(1) + ">";
        case "FINAL_STATE" -> rules.merge(fields.get(1), " + <NULL>", String::concat);
        case "TRANSITION" -> {
          rules.merge(
              fields.get(1), " + " + fields.get(4) + ".<" + fields.get(2) + ">", String::concat);
          rules.putIfAbsent(fields.get(2), "");
        }
        default -> {}
      }
    }
    StringBuilder text = new StringBuilder();
    rules.forEach((state, body) -> text.append(state + " = <VOID>" + body + ";\n"));
    return text + sentence;
  }

  @Test
  void anAuthorsTextStaysTextInThePageAndTheGraph() {
    Grammar grammar = Grammar.of("a&b = \"<script>\" {\"</text>} + \"q\\\"\\\\\" ; <a&b>");
    String page = Export.HTML.of(grammar, LEXICON);
    assertFalse(page.contains("<script") || page.contains("http"));
    assertTrue(page.contains("&lt;script&gt;") && page.contains("{&quot;&lt;/text&gt;}"));
    assertTrue(
        page.contains("<a href=\"#rule1\" class=\"rule\">") && page.contains("id=\"rule1\""));
    assertTrue(
        Export.DOT.of(grammar, LEXICON).contains("0 -> 1 [label=\"<script>\\nq\\\"\\\\\"];"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path compiled(String acceptor, Path symbols, String name) throws IOException {
    Path fst = folder.resolve(name);
    Peer.named("fstcompile")
        .run("--acceptor", "--isymbols=" + symbols, write("text", acceptor), fst);
    return fst;
  }

  private Path minimized(Path fst) {
    Path result = folder.resolve("minimal");
    Peer.named("fstrmepsilon").run(fst, result);
    Peer.named("fstdeterminize").run(result, result);
    Peer.named("fstminimize").run("--delta=0.001", result, result);
    return result;
  }

  /** Arcs and final states. */
  private static long lines(Path fst) {
    return Peer.named("fstprint").run(fst).lines().count();
  }
}
