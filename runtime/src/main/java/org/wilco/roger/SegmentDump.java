package org.wilco.roger;

import org.wilco.frontend.FrontEnd;
import org.wilco.recognizer.Recognition;
import org.wilco.search.WordGraph;

/**
 * Roger's segmentation file: a line for each token, with the samples at which it starts and ends.
 */
public final class SegmentDump {
  private static final String SILENCE = "sil";

  private SegmentDump() {}

  /**
   * Samples count at the model's rate, from {@code start} seconds before the utterance. As in
   * TIMIT's labels, each token ends where the next starts, and pauses are the token {@code sil}.
   */
  public static String of(Recognition recognition, double start) {
    FrontEnd frontEnd = recognition.model().frontEnd();
    WordGraph graph = recognition.graph();
    StringBuilder text = new StringBuilder();
    for (WordGraph.Arc arc : recognition.best().path().arcs()) {
      for (int node : new int[] {arc.from(), arc.to()}) {
        double seconds = start + graph.frame(node) * frontEnd.frameSeconds();
        text.append(Math.round(seconds * frontEnd.sampleRate())).append(' ');
      }
      text.append(arc.word() == null ? SILENCE : arc.word()).append('\n');
    }
    return text.toString();
  }
}
