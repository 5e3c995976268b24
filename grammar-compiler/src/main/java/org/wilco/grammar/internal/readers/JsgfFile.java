package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.wilco.antlr.JsgfLexer;
import org.wilco.antlr.JsgfParser;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Diagnostics;
import org.wilco.io.Source;

/** The statements of one JSGF file, with its references not yet linked. */
final class JsgfFile {
  private static final SyntaxWording WORDING =
      new SyntaxWording(
          "=|([",
          "a word, a <rule> or a bracket",
          "a word, \"|\"",
          JsgfFile::expectedInHeading,
          Map.of());

  final Source source;
  final Map<String, Rule> rules = new LinkedHashMap<>();
  final Set<String> publicNames = new LinkedHashSet<>();
  final List<Reference> imports = new ArrayList<>();
  final boolean complete;

  private final StatementParser statements;
  private final TermReader terms;
  private final Diagnostics diagnostics;
  private String name = "";

  JsgfFile(Source source, ReaderContext context) {
    this.source = source;
    diagnostics = context.diagnostics();
    JsgfLexer lexer = new JsgfLexer(CharStreams.fromString(source.text()));
    JsgfParser parser = new JsgfParser(new CommonTokenStream(lexer));
    statements = new StatementParser(source, parser, WORDING, diagnostics);
    terms = new TermReader(statements, context);
    complete =
        statements.read(
            parser::statement,
            this::statement,
            broken -> {
              terms.define(broken, VOID, rules);
              publicNames.add(TermReader.ruleName(broken));
            });
  }

  /** The full name that the file declares, such as {@code com.acme.digits}. */
  String name() {
    return name;
  }

  /** Whether {@code qualifier} is this grammar's full name, or the last part of it. */
  boolean isNamed(String qualifier) {
    return name.equals(qualifier) || name.endsWith("." + qualifier);
  }

  List<Reference> references() {
    return terms.references();
  }

  private static Optional<String> expectedInHeading(List<String> before) {
    String last = before.get(before.size() - 1);
    if (before.size() > 2 || last.equals("=")) {
      return Optional.empty();
    }
    boolean imports = before.get(0).equalsIgnoreCase("import");
    if (imports || before.get(0).equalsIgnoreCase("grammar")) {
      return Optional.of(before.size() > 1 ? "\";\"" : imports ? "a <name>" : "a name");
    }
    return Optional.of(last.startsWith("<") ? "\"=\"" : "a rule's <name>");
  }

  private void statement(JsgfParser.StatementContext statement) {
    if (statement.header != null) {
      List<String> fields = Words.split(statement.header.getText().replace(';', ' '));
      if (fields.size() > 1 && !fields.get(1).matches("[vV]?1(\\.0)?")) {
        diagnostics.error(statements.place(statement.header), "only JSGF V1.0 is known");
      }
    } else if (statement.grammarName != null) {
      name = statement.grammarName.getText();
    } else if (statement.imported != null) {
      String imported = TermReader.ruleName(statement.imported);
      imports.add(new Reference(imported, statements.place(statement.imported)));
    } else {
      terms.define(statement.name, choice(statement.body), rules);
      if (statement.visible != null) {
        publicNames.add(TermReader.ruleName(statement.name));
      }
    }
  }

  private Expr choice(JsgfParser.ChoiceContext choice) {
    List<Alternative> alternatives = new ArrayList<>();
    boolean weighted = false;
    for (JsgfParser.SequenceContext sequence : choice.alternatives) {
      List<Expr> items = new ArrayList<>();
      for (JsgfParser.TermContext term : sequence.terms) {
        items.add(terms.withSuffixes(primary(term), term.suffixes));
      }
      weighted |= sequence.weight != null;
      alternatives.add(new Alternative(Expr.sequence(items), terms.weight(sequence.weight)));
    }
    return Expr.choice(alternatives, weighted);
  }

  private Expr primary(JsgfParser.TermContext term) {
    if (term.atom != null) {
      return terms.atom(term.atom);
    }
    return term.group != null ? choice(term.group) : Expr.repeat(choice(term.option), 0, 1);
  }
}
