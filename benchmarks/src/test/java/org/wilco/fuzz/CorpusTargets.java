package org.wilco.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.wilco.corpus.Manifest;
import org.wilco.io.AtomicFile;
import org.wilco.language.Bigram;
import org.wilco.language.SentenceList;
import org.wilco.lexicon.Lexicon;
import org.wilco.scoring.Evaluation;

/** The readers of corpora, and of language models. No recording that they name is opened. */
final class CorpusTargets {
  private CorpusTargets() {}

  /** An ARPA file, or else {@code sentences}. Either model must come back from its own text. */
  static void languageModel(FuzzInput input) throws IOException {
    Path folder = input.write();
    Bigram model =
        input.has("sentences")
            ? Bigram.estimate(SentenceList.read(folder.resolve("sentences")))
            : Bigram.read(folder.resolve(FuzzInput.MAIN));
    Oracle.require(!Double.isNaN(model.perplexity(List.of(List.of("a", "b")))), "no perplexity");
    Path written = folder.resolve("written.arpa");
    AtomicFile.write(written, model.toArpa());
    List<String> again = Oracle.mustTake(() -> Bigram.read(written)).vocabulary();
    Oracle.require(again.equals(model.vocabulary()), "the words changed when it was written");
    model.network(Lexicon.standard());
  }

  /** JSON Lines, or else a corpus's folder; and any {@code results} of a run on it. */
  static void manifest(FuzzInput input) throws IOException {
    Path folder = input.write();
    boolean isFile = input.bytes(FuzzInput.MAIN).length > 0;
    Manifest manifest = Manifest.read(isFile ? folder.resolve(FuzzInput.MAIN) : folder);
    if (input.has("results")) {
      Evaluation evaluation = Evaluation.read(manifest, folder.resolve("results"));
      evaluation.report().withAlignments().toJson();
      evaluation.report().describe();
      evaluation.ctm();
    }
  }
}
