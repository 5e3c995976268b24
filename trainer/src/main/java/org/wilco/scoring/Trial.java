package org.wilco.scoring;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.scoring.EntryResults.Issued;

/** One entry held against its answer. What the entry does not tell is not scored. */
record Trial(Entry entry, EntryResults answer, @Nullable WordAlignment alignment, Score score) {
  /** These must agree, also in being absent. Other fields count where the manifest gives them. */
  private static final List<String> ONTOLOGY =
      List.of("type", "value", "unit", "qualifier", "condition");

  static Trial of(Entry entry, EntryResults answer) {
    WordAlignment alignment =
        entry.text() == null
            ? null
            : WordAlignment.of(folded(entry.words()), folded(answer.words()));
    Outcomes commands = commands(entry, answer);
    Score score =
        new Score(
            alignment == null ? WordCounts.NONE : alignment.counts(),
            commands,
            entry.commands() == null ? Outcomes.NONE : transmission(commands),
            callsign(entry, answer));
    return new Trial(entry, answer, alignment, score);
  }

  static List<String> folded(List<String> words) {
    return words.stream().map(Spelling::fold).toList();
  }

  String speaker() {
    String speaker = entry.speaker();
    return speaker == null ? "unknown" : speaker;
  }

  boolean hasFault() {
    return score.words().errors() > 0
        || score.transmissions().right() < score.transmissions().total()
        || score.callsigns().right() < score.callsigns().total();
  }

  /**
   * Each command issued but not said is wrong. One said but not issued, nor replaced, is rejected.
   */
  private static Outcomes commands(Entry entry, EntryResults answer) {
    String json = entry.commands();
    if (json == null) {
      return Outcomes.NONE;
    }
    JsonNode said = EntryResults.parse(json, entry.name());
    if (!said.isArray()) {
      throw new InputException(entry.name() + ": \"commands\" must be a list, in square brackets");
    }
    String callsign = entry.callsign();
    List<Issued> unmatched = new ArrayList<>(answer.commands());
    int right = 0;
    for (JsonNode command : said) {
      for (int i = 0; i < unmatched.size(); i++) {
        Issued issued = unmatched.get(i);
        if ((callsign == null || callsign.equalsIgnoreCase(issued.callsign()))
            && agree(command, issued.command())) {
          unmatched.remove(i);
          right++;
          break;
        }
      }
    }
    int wrong = unmatched.size();
    return new Outcomes(said.size(), right, wrong, Math.max(0, said.size() - right - wrong));
  }

  private static boolean agree(JsonNode said, JsonNode issued) {
    if (said.isObject() && issued.isObject()) {
      Set<String> fields = new LinkedHashSet<>(ONTOLOGY);
      said.fieldNames().forEachRemaining(fields::add);
      fields.removeIf(field -> field.equals("confidence"));
      return fields.stream().allMatch(field -> agree(said.path(field), issued.path(field)));
    } else if (said.isNumber() && issued.isNumber()) {
      return Math.abs(said.asDouble() - issued.asDouble()) < 1e-9;
    } else if (said.isTextual() && issued.isTextual()) {
      return said.asText().equalsIgnoreCase(issued.asText());
    }
    return said.equals(issued) || (said.isNull() && issued.isMissingNode());
  }

  /** A part of a clearance, flown without the rest, is as wrong as a wrong command. */
  private static Outcomes transmission(Outcomes commands) {
    if (commands.wrong() == 0 && commands.right() == commands.total()) {
      return Outcomes.RIGHT;
    }
    return commands.wrong() == 0 && commands.right() == 0 ? Outcomes.REJECTED : Outcomes.WRONG;
  }

  private static Outcomes callsign(Entry entry, EntryResults answer) {
    String said = entry.callsign();
    if (said == null) {
      return Outcomes.NONE;
    } else if (answer.callsign().isEmpty()) {
      return Outcomes.REJECTED;
    }
    return said.equalsIgnoreCase(answer.callsign()) ? Outcomes.RIGHT : Outcomes.WRONG;
  }
}
