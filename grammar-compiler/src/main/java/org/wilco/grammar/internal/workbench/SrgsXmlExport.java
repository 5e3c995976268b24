package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.workbench.Markup.escaped;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Repeat;
import org.wilco.grammar.internal.rules.JsgfText;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.InputException;

/** Writes a grammar and its fillings as one file in the XML form of SRGS. */
public final class SrgsXmlExport {
  private final StringBuilder xml = new StringBuilder();
  private int depth;

  private SrgsXmlExport() {}

  public static String of(FilledGrammar grammar) {
    SrgsXmlExport export = new SrgsXmlExport();
    export.grammar(new PortableRules(grammar, PortableRules.Target.SRGS));
    return export.xml.toString();
  }

  private void grammar(PortableRules rules) {
    Rules.TagFormat tags = rules.tagFormat();
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line("<grammar xmlns=\"http://www.w3.org/2001/06/grammar\" version=\"1.0\" xml:lang=\"en-US\"");
    String format = tags.uri().isEmpty() ? "" : attribute("tag-format", tags.uri());
    line("    mode=\"voice\"" + attribute("root", rules.root()) + format + ">");
    depth++;
    rules.leftOut().forEach(note -> line("<!-- " + escaped(note).replace("-", "_") + " -->"));
    tags.globals().forEach(global -> line(tag(global)));
    rules
        .bodies()
        .forEach(
            (name, body) -> {
              String scope = name.equals(rules.root()) ? attribute("scope", "public") : "";
              element("rule", attribute("id", name) + scope, body);
            });
    depth--;
    line("</grammar>");
  }

  private void element(String name, String attributes, Expr content) {
    List<Expr> items =
        content instanceof Expr.Sequence sequence && !content.isEmpty()
            ? sequence.items()
            : List.of(content);
    if (items.stream().allMatch(item -> leaf(item) != null)) {
      String leaves = items.stream().map(SrgsXmlExport::leaf).collect(Collectors.joining(" "));
      line("<" + name + attributes + ">" + leaves + "</" + name + ">");
      return;
    }
    line("<" + name + attributes + ">");
    depth++;
    items.forEach(this::expansion);
    depth--;
    line("</" + name + ">");
  }

  private void expansion(Expr expr) {
    String leaf = leaf(expr);
    if (leaf != null) {
      line(leaf);
    } else if (expr instanceof Repeat repeat) {
      String again =
          repeat.again() == Repeat.EVEN
              ? ""
              : attribute("repeat-prob", JsgfText.decimal(repeat.again()));
      element("item", attribute("repeat", counts(repeat)) + again, repeat.body());
    } else if (expr instanceof Expr.Choice choice) {
      line("<one-of>");
      depth++;
      for (Expr.Alternative each : choice.alternatives()) {
        String weight = attribute("weight", JsgfText.decimal(each.weight()));
        element("item", choice.weighted() ? weight : "", each.expr());
      }
      depth--;
      line("</one-of>");
    } else {
      element("item", "", expr);
    }
  }

  /** Null for what has other expressions in it. */
  private static @Nullable String leaf(Expr expr) {
    String special = special(expr);
    if (special != null) {
      return "<ruleref" + attribute("special", special) + "/>";
    } else if (expr instanceof Expr.Reference use) {
      return "<ruleref" + attribute("uri", "#" + use.name) + "/>";
    } else if (expr instanceof Expr.Word word) {
      String text = escaped(writable(word.text()));
      return word.text().contains("\"") ? "<token>" + text + "</token>" : text;
    }
    return expr instanceof Expr.Tag tag ? tag(tag.text()) : null;
  }

  /** The name of the special rule that stands for an expression in both forms, if one does. */
  static @Nullable String special(Expr expr) {
    Expr repeated = expr instanceof Repeat repeat ? repeat.body() : expr;
    if (repeated instanceof Expr.Garbage) {
      return "GARBAGE";
    } else if (expr instanceof Expr.Choice choice && choice.alternatives().isEmpty()) {
      return "VOID";
    }
    return expr.isEmpty() ? "NULL" : null;
  }

  /** As both forms write them. */
  static String counts(Repeat repeat) {
    if (repeat.max() == Repeat.UNBOUNDED) {
      return repeat.min() + "-";
    }
    return repeat.min() + (repeat.min() == repeat.max() ? "" : "-" + repeat.max());
  }

  /** A script keeps its lines, since a comment in it runs to the end of one. */
  private static String tag(String text) {
    String script = writable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return "<tag>" + script + "</tag>";
  }

  private static String writable(String text) {
    OptionalInt unfit =
        text.chars().filter(c -> (c < ' ' && c != '\n' && c != '\t') || c >= 0xfffe).findFirst();
    if (unfit.isPresent()) {
      throw new InputException(
          "XML has no way to write the character U+%04X".formatted(unfit.getAsInt()));
    }
    return text;
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + escaped(value) + "\"";
  }

  private void line(String text) {
    xml.append("  ".repeat(depth)).append(text).append('\n');
  }
}
