package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.workbench.Markup.escaped;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Expr.Repeat;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Place;
import org.wilco.io.Source;

/** A page with a railroad diagram of each rule. It needs no script and no other file. */
public final class RailroadPage {
  private static final int PAGE_WIDTH = 1000;
  private static final int LEAST_WIDTH = 400;

  /** More alternatives than this, if all are plain, are set as a table. */
  private static final int MOST_STACKED = 12;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; --ink: #1d2733; --dim: #5d6b7a; --paper: #fff;
        --word: #e2f4e6; --rule: #e1ecfb; --slot: #fdeccd; --link: #1558b0; }
      @media (prefers-color-scheme: dark) { :root { --ink: #dfe6ee; --dim: #98a6b5; --paper: #14191f;
        --word: #1c3a27; --rule: #1c3150; --slot: #4a3714; --link: #8ab8ff; } }
      body { margin: 0; display: flex; color: var(--ink); background: var(--paper);
        font: 15px/1.5 system-ui, sans-serif; }
      nav { position: sticky; top: 0; flex: none; box-sizing: border-box; width: 14rem; height: 100vh;
        overflow: auto; padding: 1.5rem 1rem; border-right: 1px solid #8884; }
      nav a { display: block; overflow: hidden; text-overflow: ellipsis; }
      @media print, (max-width: 50rem) { nav { display: none; } }
      main { min-width: 0; flex: 1; padding: 0 2rem 50vh; }
      section { overflow-x: auto; padding: .8rem 0; border-top: 1px solid #8884; break-inside: avoid; }
      section:target h2 { background: var(--slot); }
      h2 { margin: 0; font-size: 1.1rem; width: fit-content; }
      p { margin: 0 0 .6rem; color: var(--dim); font-size: .85rem; }
      a { color: var(--link); text-decoration: none; }
      a:hover { text-decoration: underline; }
      path, rect { fill: none; stroke: var(--dim); stroke-width: 1.4; }
      text { fill: var(--ink); font: 13px ui-monospace, monospace; text-anchor: middle; }
      .word rect { fill: var(--word); } .rule rect { fill: var(--rule); }
      .slot rect { fill: var(--slot); } .tag rect { stroke-dasharray: 3 3; stroke-width: 1; }
      .tag text, .note { fill: var(--dim); } .note { font-size: 11px; } .table { stroke-width: 1; }
      </style>
      """;

  private final Map<Rule, String> ids = new HashMap<>();
  private final Map<Rule, Set<Rule>> users = new HashMap<>();

  private RailroadPage(List<Rule> rules) {
    for (Rule rule : rules) {
      ids.put(rule, "rule" + ids.size());
      for (Reference use : rule.body.references()) {
        users.computeIfAbsent(use.rule(), unused -> new LinkedHashSet<>()).add(rule);
      }
    }
  }

  public static String of(Rules grammar) {
    List<Rule> rules = new ArrayList<>();
    rules.add(new Rule("The sentence", Place.allOf(grammar.source()), grammar.sentence()));
    rules.addAll(grammar.listed());
    RailroadPage page = new RailroadPage(rules);
    String title = escaped(fileName(grammar.source()));
    StringBuilder html = new StringBuilder(HEAD);
    html.append("<title>").append(title).append("</title></head>\n<body><nav>\n");
    rules.forEach(rule -> html.append(page.link(rule)).append('\n'));
    html.append("</nav><main><h1>").append(title).append("</h1>\n");
    html.append("<p>Follow the line from left to right. Round boxes are words, square ones are");
    html.append(" rules, amber ones are slots or unknown speech, and dashed ones are tags.</p>\n");
    rules.forEach(rule -> html.append(page.section(rule)));
    return html.append("</main></body></html>\n").toString();
  }

  private static String fileName(Source source) {
    String name = source.name();
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  private String link(Rule rule) {
    return "<a href=\"#" + ids.get(rule) + "\">" + escaped(rule.name) + "</a>";
  }

  private String section(Rule rule) {
    List<String> notes = new ArrayList<>();
    if (rule.place.line() > 0) {
      notes.add(escaped(fileName(rule.place.source())) + ", line " + rule.place.line());
    }
    Set<Rule> usedBy = users.getOrDefault(rule, Set.of());
    if (!usedBy.isEmpty()) {
      notes.add("used by " + usedBy.stream().map(this::link).collect(Collectors.joining(", ")));
    }
    return "<section id=\""
        + ids.get(rule)
        + "\"><h2>"
        + escaped(rule.name)
        + "</h2>"
        + ("<p>" + String.join("; ", notes) + "</p>")
        + (track(rule.body, PAGE_WIDTH).svg(rule.name) + "</section>\n");
  }

  private RailroadTrack track(Expr expr, int room) {
    int inside = Math.max(LEAST_WIDTH, room - 5 * RailroadTrack.BEND);
    if (expr instanceof Expr.Word word) {
      return RailroadTrack.box(word.text(), "word", "");
    } else if (expr instanceof Expr.Tag tag) {
      return RailroadTrack.box("{" + tag.text() + "}", "tag", "");
    } else if (expr instanceof Expr.Slot slot) {
      return RailroadTrack.box("$" + slot.name(), "slot", "");
    } else if (expr instanceof Reference use) {
      return use.rule().builtIn
          ? track(use.rule().body, room)
          : RailroadTrack.box(use.name, "rule", ids.getOrDefault(use.rule(), ""));
    } else if (expr instanceof Expr.Sequence sequence) {
      return sequence(sequence.items(), room, inside);
    } else if (expr instanceof Expr.Choice choice) {
      return choice(choice, inside);
    } else if (expr instanceof Repeat repeat) {
      RailroadTrack body = track(repeat.body(), inside);
      RailroadTrack once = repeat.max() == 1 ? body : body.looped(count(repeat));
      return repeat.min() == 0 ? RailroadTrack.stack(List.of(RailroadTrack.NONE, once)) : once;
    }
    return RailroadTrack.box("unknown speech", "slot", "");
  }

  private static String count(Repeat repeat) {
    if (repeat.max() == Repeat.UNBOUNDED) {
      return repeat.min() > 1 ? repeat.min() + " or more" : "";
    }
    int min = Math.max(1, repeat.min());
    return (min == repeat.max() ? "" : min + " to ") + repeat.max() + " times";
  }

  private RailroadTrack sequence(List<Expr> items, int room, int inside) {
    List<RailroadTrack> tracks = new ArrayList<>();
    for (Expr item : items) {
      tracks.add(track(item, inside));
    }
    RailroadTrack line = RailroadTrack.row(tracks);
    if (line.width() <= room) {
      return line;
    }
    List<RailroadTrack> rows = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= tracks.size(); to++) {
      if (to == tracks.size() || RailroadTrack.row(tracks.subList(from, to + 1)).width() > inside) {
        rows.add(RailroadTrack.row(tracks.subList(from, to)));
        from = to;
      }
    }
    return RailroadTrack.folded(rows);
  }

  private RailroadTrack choice(Expr.Choice choice, int inside) {
    if (choice.alternatives().isEmpty()) {
      return RailroadTrack.box("never", "slot", "");
    }
    double total = choice.alternatives().stream().mapToDouble(Alternative::weight).sum();
    boolean plain = true;
    List<RailroadTrack> branches = new ArrayList<>();
    for (Alternative alternative : choice.alternatives()) {
      RailroadTrack branch = track(alternative.expr(), choice.weighted() ? inside - 50 : inside);
      plain &= branch.down() == RailroadTrack.HALF_BOX && branch.up() == RailroadTrack.HALF_BOX;
      if (choice.weighted()) {
        branch =
            RailroadTrack.row(
                List.of(RailroadTrack.note(share(alternative.weight(), total)), branch));
      }
      branches.add(branch);
    }
    return plain && branches.size() > MOST_STACKED
        ? RailroadTrack.table(branches, inside)
        : RailroadTrack.stack(branches);
  }

  private static String share(double weight, double total) {
    double percent = weight == 0 ? 0 : 100 * weight / total;
    if (percent > 0 && percent < 0.1) {
      return "<0.1%";
    }
    return String.format(
        Locale.ROOT, percent >= 10 && percent <= 99 ? "%.0f%%" : "%.1f%%", percent);
  }
}
