package org.wilco.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.compiler.NetworkFile;
import org.wilco.grammar.internal.readers.GrammarFiles;
import org.wilco.grammar.internal.readers.ReaderContext;
import org.wilco.grammar.internal.workbench.Ambiguities;
import org.wilco.grammar.internal.workbench.JunitReport;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.io.internal.TextDecoder;
import org.wilco.io.internal.Warnings;
import org.wilco.lexicon.Lexicon;

/**
 * Jazzer's target: any bytes, read as a grammar, a transcription file, a sentence list and a saved
 * network, must give a result or an {@link InputException}.
 */
public final class GrammarFuzzer {
  private static final Grammar SMALL = Grammar.of("a{x} . [b + b-a + $c + <GARBAGE>]*");

  /** Larger grammars only slow the fuzzer down. */
  private static final int MOST_ARCS = 300;

  private GrammarFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Lists.fuzzerTestOneInput(bytes);
    Grammars.fuzzerTestOneInput(bytes);
  }

  /** The target for encodings, transcriptions and sentence lists alone. */
  public static final class Lists {
    public static void fuzzerTestOneInput(byte[] bytes) {
      refusable(
          () -> Lexicon.standard().with(TextDecoder.decodeList(bytes, "fuzz"), "fuzz").lookUp("a"));
      refusable(
          () ->
              JunitReport.of(
                  "fuzz",
                  new Validation(SMALL, TextFile.decode(bytes, "fuzz"), "fuzz").verdicts(),
                  verdict -> Optional.of(verdict.explanation())));
    }
  }

  /** The target for grammars and networks alone. */
  public static final class Grammars {
    /** Put before each input, to keep the fuzzer in one notation. */
    private static final byte[] HEADER = System.getProperty("wilco.header", "").getBytes(UTF_8);

    public static void fuzzerTestOneInput(byte[] bytes) {
      byte[] file =
          ByteBuffer.allocate(HEADER.length + bytes.length).put(HEADER).put(bytes).array();
      ReaderContext context = new ReaderContext(new GrammarFiles.None());
      refusable(() -> exercise(Grammar.load(signed(file), "fuzz", context)));
    }
  }

  private static void exercise(Grammar grammar) {
    CompiledGrammar compiled = grammar.filled().template().compiled();
    if (compiled.tagged().arcCount() + compiled.words().arcCount() > MOST_ARCS) {
      return;
    }
    Statistics.of(grammar);
    new Ambiguities(compiled).found();
    new Validation(grammar, "a b\n$c", "list").unusedRules();
    for (Export export : Export.values()) {
      refusable(() -> export.of(grammar, Lexicon.standard()));
    }
    refusable(() -> grammar.network(Lexicon.standard()));
    if (grammar.filled().template().rules() != null && !compiled.words().isVoid()) {
      for (Export notation : List.of(Export.JSGF, Export.SRGS_XML, Export.SRGS_ABNF)) {
        Grammar exported = mustCompile(notation.of(grammar, Lexicon.standard()));
        new Generator(grammar).cover(sentence -> check(grammar, exported, sentence));
        new Generator(grammar).sample(2, 1, sentence -> check(grammar, exported, sentence));
      }
    }
  }

  private static Grammar mustCompile(String export) {
    try {
      return Grammar.of(export);
    } catch (InputException e) {
      throw e.getMessage().contains(" limit ") ? e : new IllegalStateException(export, e);
    }
  }

  private static void check(Grammar grammar, Grammar exported, String sentence) {
    boolean plain = !sentence.contains("$") && !sentence.contains("<unk>");
    if (plain && !(grammar.parse(sentence).accepted() && exported.parse(sentence).accepted())) {
      throw new IllegalStateException("generated but refused: " + sentence);
    }
  }

  /** Gives a network its right checksum, so that changes reach the reader behind it. */
  private static byte[] signed(byte[] bytes) {
    if (!NetworkFile.begins(bytes)) {
      return bytes;
    }
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return ByteBuffer.wrap(bytes.clone())
        .putInt(bytes.length - Integer.BYTES, (int) crc.getValue())
        .array();
  }

  private static void refusable(Runnable work) {
    Warnings unheard = Warnings.to(warning -> {});
    try (unheard) {
      work.run();
    } catch (InputException e) {
      if (e.getMessage().isBlank()) {
        throw new IllegalStateException("a refusal with no reason", e);
      }
    }
  }
}
