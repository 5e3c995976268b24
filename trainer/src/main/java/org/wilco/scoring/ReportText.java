package org.wilco.scoring;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Lays a report's JSON out for people, with the totals last, where the eye is. */
final class ReportText {
  private static final double SIGNIFICANCE = 0.05;
  private static final int SHOWN_CONFUSIONS = 10;

  /** A column of the speakers' table: its title, and the JSON pointer to its figure. */
  private record Column(String title, String pointer) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("sentences", "/sentences/total"),
          new Column("words", "/words/total"),
          new Column("sub", "/words/substitutions"),
          new Column("del", "/words/deletions"),
          new Column("ins", "/words/insertions"),
          new Column("word err %", "/words/errorRate"),
          new Column("sent err %", "/sentences/errorRate"),
          new Column("commands", "/commands/total"),
          new Column("right %", "/commands/rightRate"),
          new Column("wrong %", "/commands/wrongRate"));

  private final StringJoiner lines = new StringJoiner("\n");

  private ReportText() {}

  static String of(JsonNode report) {
    ReportText text = new ReportText();
    report.path("alignments").forEach(text::fault);
    text.speakers(report);
    text.confusions(report.path("confusions"));
    text.totals(report);
    return text.lines.toString();
  }

  private void fault(JsonNode fault) {
    lines.add(fault.path("audio").asText() + " (" + fault.path("speaker").asText() + ")");
    if (fault.has("words")) {
      lines.add("  said:    " + side(fault.path("words"), 0));
      lines.add("  heard:   " + side(fault.path("words"), 1));
    }
    if (fault.has("said")) {
      lines.add("  meant:   " + clearance(fault.path("said")));
      lines.add("  issued:  " + clearance(fault.path("issued")));
    }
    if (fault.has("reason")) {
      lines.add("  refused: " + fault.path("reason").asText());
    }
    lines.add("");
  }

  /** As sclite shows it: errors in capitals, and stars for a missing word. */
  private static String side(JsonNode pairs, int side) {
    StringJoiner words = new StringJoiner(" ");
    for (JsonNode pair : pairs) {
      String word = pair.path(side).asText();
      String other = pair.path(1 - side).asText();
      int width = Math.max(word.length(), other.length());
      String shown = word.equals(other) ? word : word.toUpperCase(Locale.ROOT);
      words.add(word.isEmpty() ? "*".repeat(width) : shown + " ".repeat(width - word.length()));
    }
    return words.toString().stripTrailing();
  }

  private static String clearance(JsonNode clearance) {
    StringJoiner commands = new StringJoiner(", ").setEmptyValue("no command");
    for (JsonNode command : clearance.path("commands")) {
      StringJoiner fields = new StringJoiner(" ");
      for (var field : command.properties()) {
        if (!field.getKey().equals("confidence")) {
          JsonNode value = field.getValue();
          fields.add(value.isValueNode() ? value.asText() : value.toString());
        }
      }
      commands.add(fields.toString());
    }
    return (clearance.path("callsign").asText() + " " + commands).strip();
  }

  private void speakers(JsonNode report) {
    JsonNode speakers = report.path("speakers");
    List<Column> columns =
        COLUMNS.stream().filter(column -> !report.at(column.pointer).isMissingNode()).toList();
    if (speakers.size() < 2 || columns.isEmpty()) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of("speaker")));
    columns.forEach(column -> rows.get(0).add(column.title));
    for (JsonNode speaker : speakers) {
      List<String> row = new ArrayList<>(List.of(speaker.path("speaker").asText()));
      columns.forEach(column -> row.add(figure(speaker.at(column.pointer))));
      rows.add(row);
    }
    table(rows);
  }

  private void table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringJoiner cells = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        cells.add(i == 0 ? row.get(i) + padding : padding + row.get(i));
      }
      lines.add(cells.toString());
    }
    lines.add("");
  }

  private void confusions(JsonNode confusions) {
    for (int i = 0; i < Math.min(SHOWN_CONFUSIONS, confusions.size()); i++) {
      fill(confusions.path(i), i == 0 ? "Confusions" : "", "{count} x {said} -> {heard}");
    }
    if (!confusions.isEmpty()) {
      lines.add("");
    }
  }

  private void totals(JsonNode report) {
    fill(report, "Utterances", "{utterances}: {accepted} accepted, {failed} failed");
    fill(
        report.path("words"),
        "Word errors",
        "{errorRate}% ({errors} in {total}: {substitutions} substituted, {deletions} deleted,"
            + " {insertions} inserted)");
    fill(report.path("sentences"), "Sentence errors", "{errorRate}% ({errors} of {total})");
    fill(report.path("sentences"), "String accuracy", "{stringAccuracy}%");
    fill(report.path("words"), "Unit accuracy", "{unitAccuracy}% ({percentCorrect}% correct)");
    fill(report.path("oracle"), "Oracle errors", "{errorRate}% ({arcsPerWord} arcs a word)");
    String outcomes =
        "{rightRate}% right, {wrongRate}% wrong, {rejectedRate}% rejected"
            + " ({right}, {wrong} and {rejected} of {total})";
    fill(report.path("commands"), "Commands", outcomes);
    fill(report.path("transmissions"), "Transmissions", outcomes);
    fill(report.path("callsigns"), "Callsigns", outcomes);
    JsonNode test = report.path("matchedPairs");
    fill(
        test,
        "Matched pairs",
        "{errors} errors against {otherErrors} in {segments} segments: " + verdict(test));
  }

  private static String verdict(JsonNode test) {
    double p = test.path("p").asDouble();
    boolean better = test.path("errors").asInt() < test.path("otherErrors").asInt();
    return (p >= SIGNIFICANCE ? "no clear difference" : better ? "better" : "worse")
        + (p < 0.001 ? " (p < 0.001)" : String.format(Locale.ROOT, " (p = %.3f)", p));
  }

  /** Adds a line in which each <code>{field}</code> is that of {@code node}, if there is a node. */
  private void fill(JsonNode node, String label, String template) {
    if (!node.isMissingNode()) {
      StringBuilder text = new StringBuilder();
      String[] parts = template.split("[{}]", -1);
      for (int i = 0; i < parts.length; i++) {
        text.append(i % 2 == 0 ? parts[i] : figure(node.path(parts[i])));
      }
      lines.add(String.format(Locale.ROOT, "%-17s%s", label, text));
    }
  }

  private static String figure(JsonNode node) {
    return node.isDouble() ? String.format(Locale.ROOT, "%.2f", node.asDouble()) : node.asText("-");
  }
}
