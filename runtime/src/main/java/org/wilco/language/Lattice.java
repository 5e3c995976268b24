package org.wilco.language;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wilco.io.Spelling;
import org.wilco.recognizer.Recognition;
import org.wilco.search.WordGraph;
import org.wilco.search.WordGraph.Arc;

/** A recognition's word graph as other tools take it: as a file, and by the best it could do. */
public final class Lattice {
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  private final WordGraph graph;
  private final double frameSeconds;
  private final double start;

  /** {@code start} is the utterance's place in its recording, in seconds. */
  public Lattice(Recognition recognition, double start) {
    graph = recognition.graph();
    frameSeconds = recognition.model().frontEnd().frameSeconds();
    this.start = start;
  }

  /**
   * HTK's standard lattice format, with words on the arcs and natural logarithms. The language
   * weight and the penalties are already in {@code l}, so a path's score is the plain sum.
   */
  public String toHtk(String utterance) {
    StringBuilder text = new StringBuilder("VERSION=1.0\nUTTERANCE=" + escaped(utterance));
    text.append("\nlmscale=1.0 wdpenalty=0.0\n");
    text.append("N=" + graph.nodeCount() + " L=" + graph.arcs().size() + "\n");
    for (int node = 0; node < graph.nodeCount(); node++) {
      double seconds = start + graph.frame(node) * frameSeconds;
      text.append(String.format(Locale.ROOT, "I=%d t=%.2f\n", node, seconds));
    }
    int number = 0;
    for (Arc arc : graph.arcs()) {
      String word = arc.word();
      text.append("J=" + number++ + " S=" + arc.from() + " E=" + arc.to());
      text.append(" W=" + (word == null ? "!NULL" : escaped(word)));
      text.append(String.format(Locale.ROOT, " a=%.3f l=%.3f\n", arc.acoustic(), arc.language()));
    }
    return text.toString();
  }

  /** In HTK's strings a backslash protects a space, itself, and a quote that comes first. */
  private static String escaped(String text) {
    return text.replaceAll("^['\"]|[\\\\\\s]", "\\\\$0");
  }

  /** The number of arcs that carry a word. */
  public long wordArcs() {
    return graph.arcs().stream().filter(arc -> arc.word() != null).count();
  }

  /**
   * The fewest substitutions, deletions and insertions by which any path through {@code lattices},
   * one after another, differs from the words said.
   */
  public static int oracleErrors(List<Lattice> lattices, List<String> said) {
    List<String> words = said.stream().map(Spelling::fold).toList();
    int[] errors = new int[words.size() + 1];
    Arrays.setAll(errors, deleted -> deleted);
    for (Lattice lattice : lattices) {
      errors = lattice.traverse(errors, words);
    }
    return errors[words.size()];
  }

  /**
   * Item {@code i} of a node's row is the fewest errors on reaching it with {@code i} words said.
   */
  private int[] traverse(int[] first, List<String> said) {
    int[][] rows = new int[graph.nodeCount()][first.length];
    for (int[] row : rows) {
      Arrays.fill(row, UNREACHED);
    }
    rows[0] = first;
    for (Arc arc : graph.arcs()) {
      int[] from = rows[arc.from()];
      int[] to = rows[arc.to()];
      String written = arc.word();
      String word = written == null ? null : Spelling.fold(written);
      for (int i = 0; i < to.length; i++) {
        to[i] = Math.min(to[i], from[i] + (word == null ? 0 : 1));
        if (i > 0 && word != null) {
          int paired = from[i - 1] + (word.equals(said.get(i - 1)) ? 0 : 1);
          to[i] = Math.min(to[i], Math.min(paired, to[i - 1] + 1));
        }
      }
    }
    return rows[rows.length - 1];
  }
}
