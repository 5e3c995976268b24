package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.wilco.antlr.RogerLexer;
import org.wilco.antlr.RogerParser;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;
import org.wilco.io.TextFile;

/** Reads a file in Roger's notation, and those it includes, which all share one set of names. */
final class RogerReader {
  private static final int MAX_INCLUDE_DEPTH = 50;
  private static final SyntaxWording WORDING =
      new SyntaxWording(
          "=.+([",
          "a word, a <rule> or a bracket",
          "\".\", \"+\"",
          before -> Optional.empty(),
          Map.of(
              "^", "expected a count such as ^3, ^1..3 or ^1..",
              "$", "expected a slot's name after \"$\"",
              "|",
                  "Roger's notation writes \"+\" for OR; a JSGF file begins with \"#JSGF V1.0;\""));

  private final ReaderContext context;
  private final GrammarFiles grammarFiles;
  private final Diagnostics diagnostics;
  private final Map<String, Rule> rules = new LinkedHashMap<>();
  private final List<Expr.Reference> references = new ArrayList<>();
  private final Set<String> finished = new HashSet<>();

  /** The files being read, the outermost first: their names by their identities. */
  private final Map<String, String> open = new LinkedHashMap<>();

  private boolean complete = true;

  private RogerReader(ReaderContext context) {
    this.context = context;
    grammarFiles = context.files();
    diagnostics = context.diagnostics();
  }

  static Rules read(Source source, ReaderContext context) {
    RogerReader reader = new RogerReader(context);
    Expr sentence = reader.new File(source).read();
    if (sentence == null && reader.complete) {
      reader.diagnostics.error(
          Place.allOf(source),
          "has no sentence; end the file with what may be said, such as: yes + no");
    }
    for (Expr.Reference use : reader.references) {
      Rule rule = reader.rules.get(use.name);
      use.link(rule != null ? rule : new Terms(context).undefined(use, reader.rules.keySet()));
    }
    List<Rule> all = List.copyOf(reader.rules.values());
    boolean complete = reader.complete && sentence != null;
    return new Rules(source, all, all, sentence == null ? VOID : sentence, complete);
  }

  private void include(Source from, String relative, Place place) {
    String name = grammarFiles.resolve(from.name(), relative);
    String identity = grammarFiles.identity(name);
    if (finished.contains(identity)) {
      return;
    }
    if (open.containsKey(identity)) {
      List<String> names = new ArrayList<>(open.values());
      List<String> cycle = names.subList(names.indexOf(open.get(identity)), names.size());
      diagnostics.error(place, "include cycle: " + String.join(" -> ", cycle) + " -> " + name);
    } else if (open.size() > MAX_INCLUDE_DEPTH) {
      diagnostics.error(place, "over the include depth limit of 50");
      complete = false;
    } else {
      byte[] bytes = grammarFiles.read(name);
      if (bytes == null) {
        diagnostics.error(place, "cannot include " + name + ": no such file");
        complete = false;
      } else {
        new File(new Source(name, TextFile.decode(bytes, name))).read();
      }
    }
  }

  private final class File {
    private final Source source;
    private final RogerParser parser;
    private final StatementParser statements;
    private final TermReader terms;
    private @Nullable Expr sentence;

    File(Source source) {
      this.source = source;
      RogerLexer lexer = new RogerLexer(CharStreams.fromString(source.text()));
      parser = new RogerParser(new CommonTokenStream(lexer));
      statements = new StatementParser(source, parser, WORDING, diagnostics);
      terms = new TermReader(statements, context);
    }

    /** Defines the file's rules, and returns its sentence if it has one. */
    @Nullable Expr read() {
      String identity = grammarFiles.identity(source.name());
      open.put(identity, source.name());
      boolean all =
          statements.read(
              parser::statement, this::statement, name -> terms.define(name, VOID, rules));
      complete &= all;
      references.addAll(terms.references());
      open.remove(identity);
      finished.add(identity);
      return sentence;
    }

    private void statement(RogerParser.StatementContext statement) {
      if (statement.file != null) {
        include(
            source,
            TermReader.unescaped(statement.file.getText()),
            statements.place(statement.file));
      } else if (statement.name != null) {
        terms.define(statement.name, choice(statement.body), rules);
      } else {
        sentence = choice(statement.body);
      }
    }

    private Expr choice(RogerParser.ChoiceContext choice) {
      int silencesBefore = terms.silences();
      List<Alternative> alternatives = new ArrayList<>();
      boolean weighted = false;
      for (RogerParser.SequenceContext sequence : choice.alternatives) {
        weighted |= sequence.weight != null;
        alternatives.add(new Alternative(sequence(sequence), terms.weight(sequence.weight)));
      }
      boolean merge = terms.silences() > silencesBefore && alternatives.size() > 1;
      return Expr.choice(
          merge ? TermReader.merged(alternatives, weighted) : alternatives, weighted);
    }

    private Expr sequence(RogerParser.SequenceContext sequence) {
      List<Expr> items = new ArrayList<>();
      for (RogerParser.ItemContext item : sequence.items) {
        for (Token tag : item.tags) {
          items.add(terms.tag(tag));
        }
        if (item.body != null) {
          items.add(terms.withSuffixes(primary(item.body), item.body.suffixes));
        }
      }
      return Expr.sequence(items);
    }

    private Expr primary(RogerParser.TermContext term) {
      if (term.atom == null) {
        return term.group != null ? choice(term.group) : Expr.repeat(choice(term.option), 0, 1);
      }
      return term.atom.getType() == RogerLexer.SLOT
          ? new Expr.Slot(term.atom.getText().substring(1))
          : terms.atom(term.atom);
    }
  }
}
