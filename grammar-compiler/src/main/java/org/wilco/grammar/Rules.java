package org.wilco.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wilco.io.Source;

/**
 * A grammar as it was written, with its references linked.
 *
 * @param source the file that was named, as against those it includes
 * @param all the rules of all files, in written order
 * @param sentence a Roger file's last expression, or the choice of a JSGF file's public rules
 * @param complete whether every statement could be read
 */
record Rules(Source source, List<Rule> all, Expr sentence, boolean complete) {
  /** The rules that the sentence uses, directly or not, the nearest first. */
  List<Rule> used() {
    List<Rule> used = new ArrayList<>();
    Set<Rule> seen = new HashSet<>();
    for (int next = -1; next < used.size(); next++) {
      for (Expr.Reference reference : (next < 0 ? sentence : used.get(next).body).references()) {
        if (seen.add(reference.rule())) {
          used.add(reference.rule());
        }
      }
    }
    return used;
  }

  /** The sentence, and the bodies of the rules that it uses. */
  List<Expr> usedBodies() {
    List<Expr> bodies = new ArrayList<>(List.of(sentence));
    used().forEach(rule -> bodies.add(rule.body));
    return bodies;
  }
}
