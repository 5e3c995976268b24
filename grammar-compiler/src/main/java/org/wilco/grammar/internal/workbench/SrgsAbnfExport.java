package org.wilco.grammar.internal.workbench;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Repeat;
import org.wilco.grammar.internal.rules.JsgfText;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.InputException;

/** Writes a grammar and its fillings as one file in the ABNF form of SRGS. */
public final class SrgsAbnfExport {
  /** What the standard lets stand without quotes. */
  private static final Pattern BARE = Pattern.compile("[-.:_\\p{L}\\p{Nd}]+");

  private SrgsAbnfExport() {}

  public static String of(FilledGrammar grammar) {
    PortableRules rules = new PortableRules(grammar, PortableRules.Target.SRGS);
    StringBuilder text = new StringBuilder("#ABNF 1.0 UTF-8;\n\nlanguage en-US;\nmode voice;\n");
    text.append("root $" + rules.root() + ";\n");
    Rules.TagFormat tags = rules.tagFormat();
    if (!tags.uri().isEmpty()) {
      text.append("tag-format <" + tags.uri().replaceAll("[<>\n]", "") + ">;\n");
    }
    tags.globals().forEach(global -> text.append(tag(global) + ";\n"));
    rules.leftOut().forEach(note -> text.append("// " + note + "\n"));
    text.append("\npublic ");
    rules.bodies().forEach((name, body) -> text.append("$" + name + " = " + choice(body) + ";\n"));
    return text.toString();
  }

  private static String choice(Expr expr) {
    if (!(expr instanceof Expr.Choice choice) || choice.alternatives().isEmpty()) {
      return sequence(expr);
    }
    return choice.alternatives().stream()
        .map(
            each ->
                (choice.weighted() ? "/" + JsgfText.decimal(each.weight()) + "/ " : "")
                    + sequence(each.expr()))
        .collect(Collectors.joining(" | "));
  }

  private static String sequence(Expr expr) {
    List<Expr> items =
        expr instanceof Expr.Sequence sequence && !expr.isEmpty()
            ? sequence.items()
            : List.of(expr);
    return items.stream().map(SrgsAbnfExport::term).collect(Collectors.joining(" "));
  }

  private static String term(Expr expr) {
    String special = SrgsXmlExport.special(expr);
    if (special != null) {
      return "$" + special;
    } else if (expr instanceof Expr.Word word) {
      return word(word.text());
    } else if (expr instanceof Expr.Reference use) {
      return "$" + use.name;
    } else if (expr instanceof Expr.Tag tag) {
      return tag(tag.text());
    }
    return expr instanceof Repeat repeat ? repeat(repeat) : "(" + choice(expr) + ")";
  }

  private static String repeat(Repeat repeat) {
    boolean even = repeat.again() == Repeat.EVEN;
    if (even && repeat.min() == 0 && repeat.max() == 1) {
      return "[" + choice(repeat.body()) + "]";
    }
    String body = term(repeat.body());
    return (repeat.body() instanceof Repeat ? "(" + body + ")" : body)
        + ("<" + SrgsXmlExport.counts(repeat))
        + (even ? ">" : " /" + JsgfText.decimal(repeat.again()) + "/>");
  }

  private static String word(String word) {
    if (word.contains("\"")) {
      throw unwritable("the word " + word);
    }
    return BARE.matcher(word).matches() ? word : "\"" + word + "\"";
  }

  private static String tag(String text) {
    if (text.contains("}!}")) {
      throw unwritable("the tag " + text);
    }
    return text.contains("}") || text.startsWith("!{") ? "{!{ " + text + " }!}" : "{" + text + "}";
  }

  private static InputException unwritable(String what) {
    return new InputException("ABNF has no way to write " + what + "; use --emit srgs-xml");
  }
}
