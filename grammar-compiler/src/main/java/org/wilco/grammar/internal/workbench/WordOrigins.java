package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.Parse;
import org.wilco.grammar.internal.compiler.Assembler;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.SentenceParser;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.grammar.internal.compiler.TaggedAutomaton;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Spelling;

/**
 * Finds where the words of a sentence are written, since one word may stand in many rules. It
 * parses with a copy of the grammar whose only tags are marks before its words, and around its
 * slots.
 */
public final class WordOrigins {
  /** Begins the text of a mark. No file can hold it, and so no tag of a filling. */
  private static final String MARK = "\0";

  /**
   * Where a word is written.
   *
   * @param rule its name; {@code $name} for a slot's filling; empty for a Roger file's sentence
   * @param line 0 if it is not known
   */
  public record Origin(String rule, String file, int line) {
    @Override
    public String toString() {
      String place = line == 0 ? file : file + ":" + line;
      return rule.isEmpty()
          ? place
          : (rule.startsWith("$") ? "slot " : "rule ") + rule + ", " + place;
    }
  }

  /** It stands before a word; or at the beginning or the end of a slot. */
  private record Mark(Origin origin, boolean endsSlot) {}

  private final Set<String> wanted;
  private final List<Mark> marks = new ArrayList<>();
  private final @Nullable TaggedAutomaton marked;

  /** Only these {@code words} can be asked about, which keeps the copy small. */
  public WordOrigins(FilledGrammar grammar, Collection<String> words) {
    wanted = words.stream().map(Spelling::fold).collect(Collectors.toSet());
    Rules rules = grammar.template().rules();
    marked = rules == null || words.isEmpty() ? null : assemble(rules).filled(grammar.fillings());
  }

  private TaggedAutomaton assemble(Rules rules) {
    Recursion recursion = new Recursion(rules.all(), new Diagnostics());
    Rule sentence = new Rule("", Place.allOf(rules.source()), rules.sentence());
    Symbols symbols = new Symbols();
    Automaton raw =
        new Assembler(symbols, recursion)
            .assemble(marked(sentence.body, sentence), rule -> marked(recursion.body(rule), rule));
    return new TaggedAutomaton(symbols, raw);
  }

  private Expr marked(Expr expr, Rule rule) {
    if (expr instanceof Expr.Word word && wanted.contains(Spelling.fold(word.text()))) {
      return Expr.sequence(List.of(mark(rule.name, word.place(), false), word));
    }
    if (expr instanceof Expr.Slot slot) {
      String name = "$" + slot.name();
      return Expr.sequence(
          List.of(mark(name, rule.place, false), slot, mark(name, rule.place, true)));
    }
    return expr instanceof Expr.Tag ? EMPTY : expr.map(part -> marked(part, rule));
  }

  private Expr mark(String rule, Place place, boolean endsSlot) {
    marks.add(new Mark(new Origin(rule, place.source().name(), place.line()), endsSlot));
    return new Expr.Tag(MARK + (marks.size() - 1), place);
  }

  /**
   * By the index of each word, in the likeliest reading of a sentence that is spelt as the grammar
   * does. A saved network has none.
   */
  public Map<Integer, Origin> of(List<String> sentence) {
    Map<Integer, Origin> origins = new HashMap<>();
    if (marked == null) {
      return origins;
    }
    SentenceParser parser = new SentenceParser(marked.tagged(), marked.symbols());
    if (parser.parse(marked.symbols().matchWithSlots(sentence)) instanceof Parse.Accepted parse) {
      int previous = 0;
      for (Parse.Tag tag : parse.tags()) {
        if (tag.text().startsWith(MARK)) {
          Mark mark = marks.get(Integer.parseInt(tag.text().substring(MARK.length())));
          int end = tag.position() + (mark.endsSlot ? 0 : 1);
          for (int word = mark.endsSlot ? previous : tag.position(); word < end; word++) {
            origins.put(word, mark.origin);
          }
          previous = tag.position();
        }
      }
    }
    return origins;
  }
}
