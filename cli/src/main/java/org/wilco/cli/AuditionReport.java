package org.wilco.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wilco.bridge.internal.audition.Audition;
import org.wilco.bridge.internal.audition.Hearing;
import org.wilco.grammar.internal.workbench.WordOrigins.Origin;

/** Prints what {@code validate --speak} found. */
record AuditionReport(Audition audition, List<String> voices) {
  private static final int MOST_PAIRS = 30;
  private static final int MOST_LINES = 10;

  /** For each line that was misheard, a row for each text that it was heard as. */
  Map<Integer, List<String>> failures() {
    Map<Integer, Map<String, String>> voicesByText = new TreeMap<>();
    for (Hearing hearing : audition.hearings()) {
      if (hearing.confused()) {
        String text =
            (hearing.text().isEmpty() ? "nothing" : '"' + hearing.text() + '"')
                + (hearing.accepted() ? ", and accepted" : ", but refused");
        voicesByText
            .computeIfAbsent(hearing.line(), unused -> new LinkedHashMap<>())
            .merge(text, hearing.voice(), (some, next) -> some + ", " + next);
      }
    }
    Map<Integer, List<String>> rows = new TreeMap<>();
    voicesByText.forEach(
        (line, texts) ->
            rows.put(
                line,
                texts.entrySet().stream()
                    .map(each -> each.getValue() + ": heard as " + each.getKey())
                    .toList()));
    return rows;
  }

  void writeJson(int line, JsonGenerator json) throws IOException {
    if (audition.hearings(line).isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("heard");
    for (Hearing hearing : audition.hearings(line)) {
      json.writeStartObject();
      json.writeStringField("voice", hearing.voice());
      json.writeStringField("text", hearing.text());
      json.writeStringField("status", hearing.accepted() ? "accepted" : "rejected");
      if (hearing.confused()) {
        json.writeArrayFieldStart("confusions");
        for (Hearing.Pair pair : hearing.pairs()) {
          json.writeStartObject();
          writeJson("said", pair.said(), json);
          writeJson("heard", pair.heard(), json);
          json.writeEndObject();
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeJson(String name, Hearing.Stretch stretch, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("words", stretch.words());
    Origin origin = stretch.origin();
    if (origin != null) {
      if (!origin.rule().isEmpty()) {
        json.writeStringField("rule", origin.rule());
      }
      json.writeStringField("file", origin.file());
      if (origin.line() > 0) {
        json.writeNumberField("line", origin.line());
      }
    }
    json.writeEndObject();
  }

  /** {@code good} is the number of sentences that could have been said. */
  void summarize(long good, PrintWriter out) {
    List<Hearing> all = audition.hearings();
    long confused = all.stream().filter(Hearing::confused).count();
    long doubted = all.stream().filter(h -> !h.confused() && !h.accepted()).count();
    out.printf(
        Locale.ROOT,
        "spoken: %,d of %,d good sentences, by %s%n",
        audition.sentences(),
        good,
        String.join(", ", voices));
    out.printf(
        Locale.ROOT,
        "heard: %,d right, %,d right but refused, %,d confused%n",
        all.size() - confused - doubted,
        doubted,
        confused);
    List<Audition.Confusion> confusions = audition.confusions();
    confusions.stream().limit(MOST_PAIRS).forEach(confusion -> out.println(row(confusion)));
    if (confusions.size() > MOST_PAIRS) {
      out.println("  and " + (confusions.size() - MOST_PAIRS) + " more pairs; --json has all");
    }
    out.println(
        "warning: real voices are harder than these; try the grammar with its speakers too");
  }

  private static String row(Audition.Confusion confusion) {
    List<Integer> lines = confusion.hearings().stream().map(Hearing::line).distinct().toList();
    int times = confusion.hearings().size();
    return "  "
        + confusion.pair()
        + (times == 1 ? ": once" : ": " + times + " times")
        + (lines.size() == 1 ? ", in line " : ", in lines ")
        + lines.stream().limit(MOST_LINES).map(String::valueOf).collect(joining(", "))
        + (lines.size() > MOST_LINES ? ", ..." : "");
  }
}
