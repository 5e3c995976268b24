package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Repeat;
import org.wilco.grammar.internal.rules.JsgfText;

/** Writes a grammar and its fillings as one JSGF file, with one public rule and no counts. */
public final class JsgfExport {
  /** Up to this many optional copies are nested, which leaves them unambiguous. */
  private static final int MOST_NESTED = 8;

  private JsgfExport() {}

  public static String of(FilledGrammar grammar) {
    PortableRules rules = new PortableRules(grammar, PortableRules.Target.JSGF);
    StringBuilder text = new StringBuilder("#JSGF V1.0 UTF-8;\n\ngrammar wilco;\n\n");
    rules.leftOut().forEach(note -> text.append("// " + note + "\n"));
    text.append("public ");
    rules
        .bodies()
        .forEach(
            (name, body) ->
                text.append(
                    "<" + name + "> = " + JsgfText.of(uncounted(body), rules.recursive()) + ";\n"));
    return text.toString();
  }

  private static Expr uncounted(Expr expr) {
    Expr mapped = expr.map(JsgfExport::uncounted);
    return expr instanceof Repeat && mapped instanceof Repeat repeat ? speltOut(repeat) : mapped;
  }

  private static Expr speltOut(Repeat repeat) {
    Expr body = repeat.body();
    if (repeat.max() == Repeat.UNBOUNDED) {
      List<Expr> items = new ArrayList<>(Collections.nCopies(Math.max(0, repeat.min() - 1), body));
      items.add(new Repeat(body, Math.min(1, repeat.min()), Repeat.UNBOUNDED));
      return Expr.sequence(items);
    }
    List<Expr> items = new ArrayList<>(Collections.nCopies(repeat.min(), body));
    for (int left = repeat.max() - repeat.min(); left > 0; left -= MOST_NESTED) {
      Expr options = EMPTY;
      for (int i = 0; i < Math.min(left, MOST_NESTED); i++) {
        options = new Repeat(Expr.sequence(List.of(body, options)), 0, 1);
      }
      items.add(options);
    }
    return Expr.sequence(items);
  }
}
