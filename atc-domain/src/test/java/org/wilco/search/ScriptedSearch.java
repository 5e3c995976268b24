package org.wilco.search;

import java.util.ArrayList;
import java.util.List;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.PhoneModels;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Word;
import org.wilco.search.WordGraph.Arc;

/**
 * Writes down what a search with the Gaussian model might have found, with no audio. It stands in
 * this package to make arcs. A word has three phones, lasts 30 frames and fits at 0, unless it is
 * written as {@code word/frames/fit}; {@code _/frames} is a pause.
 */
public final class ScriptedSearch {
  public static final AcousticModel MODEL = AcousticModel.standard();

  private ScriptedSearch() {}

  public static Hypothesis hypothesis(String script, double score, double inGrammar) {
    PhoneModels phones = MODEL.phones();
    List<Word> words = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    int start = 0;
    for (String written : script.split(" ")) {
      String[] parts = written.split("/");
      int end = start + (parts.length > 1 ? Integer.parseInt(parts[1]) : 30);
      double fit = parts.length > 2 ? Double.parseDouble(parts[2]) : 0;
      String word = parts[0].equals("_") ? null : parts[0];
      int phone = word == null ? phones.silence() : phones.indexOf("AA");
      Trace trace = null;
      for (int i = 2; i >= 0; i--) {
        int from = start + i * (end - start) / 3;
        int to = start + (i + 1) * (end - start) / 3;
        trace = new Trace(new Segment(phone, phones.phones().get(phone).hmm(), from, to, 0), trace);
      }
      arcs.add(new Arc(arcs.size(), arcs.size() + 1, word, 0, 0, trace));
      if (word != null) {
        words.add(new Word(word, start / 100.0, end / 100.0, 1, 1, fit));
      }
      start = end;
    }
    return new Hypothesis(words, score, 1, 0, inGrammar, inGrammar, new WordGraph.Path(arcs));
  }

  public static Recognition recognition(Hypothesis... hypotheses) {
    WordGraph graph = new WordGraph(new int[1], List.of(), true);
    return new Recognition(MODEL, new Frames(1), graph, List.of(hypotheses));
  }
}
