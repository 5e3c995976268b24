package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;
import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.wilco.antlr.AbnfLexer;
import org.wilco.antlr.AbnfParser;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;

/** Reads one file in the ABNF form of SRGS. */
final class AbnfReader {
  private static final SyntaxWording WORDING =
      new SyntaxWording(
          "=|([",
          "a word, a $rule or a bracket",
          "a word, \"|\"",
          AbnfReader::expectedInHeading,
          Map.of(
              "*", "ABNF writes <0-> for any number of times",
              "+", "ABNF writes <1-> for once or more",
              "?", "ABNF writes [ ] around what is optional",
              "$", "expected a rule's name, or a <file>, after \"$\"",
              "<", "expected a repeat such as <1-3>",
              "!", "expected a language such as !en-GB"));

  /** How each declaration is written. */
  private static final Map<String, String> DECLARATIONS =
      Map.of(
          "language", "en-US",
          "mode", "voice",
          "root", "$rule",
          "tag-format", "<semantics/1.0>",
          "base", "<folder/>",
          "lexicon", "<file>",
          "meta", "'name' is 'text'",
          "http-equiv", "'name' is 'text'");

  private static final Set<String> REPEATABLE = Set.of("lexicon", "meta", "http-equiv");

  private final SrgsFile file;
  private final Diagnostics diagnostics;
  private final AbnfParser parser;
  private final StatementParser statements;
  private final Set<String> declared = new HashSet<>();
  private String version = "";

  AbnfReader(SrgsFile file) {
    this.file = file;
    diagnostics = file.context.diagnostics();
    AbnfLexer lexer = new AbnfLexer(CharStreams.fromString(file.source.text()));
    parser = new AbnfParser(new CommonTokenStream(lexer));
    statements = new StatementParser(file.source, parser, WORDING, diagnostics);
  }

  void read() {
    file.complete =
        statements.read(parser::statement, this::statement, broken -> define(broken, VOID, true));
    file.version(version, new Place(file.source, 1, 1, 1));
  }

  private static Optional<String> expectedInHeading(List<String> before) {
    if (before.contains("=")) {
      return Optional.empty();
    }
    String usual = DECLARATIONS.get(before.get(0));
    if (usual != null) {
      return Optional.of(before.size() == 1 ? "something such as " + usual : "\";\"");
    }
    return Optional.of(before.get(before.size() - 1).startsWith("$") ? "\"=\"" : "a rule's $name");
  }

  private void statement(AbnfParser.StatementContext statement) {
    if (statement.header != null) {
      List<String> fields = Words.split(statement.header.getText().replace(';', ' '));
      version = fields.size() > 1 ? fields.get(1) : "";
    } else if (statement.global != null) {
      file.globalTags.add(tagText(statement.global));
    } else if (statement.keyword != null) {
      declaration(statement.keyword, statement.arguments);
    } else {
      boolean isPublic = statement.scope != null && statement.scope.getType() == AbnfLexer.PUBLIC;
      define(statement.name, choice(statement.body), isPublic);
    }
  }

  private void define(Token name, Expr body, boolean isPublic) {
    String text = name.getText();
    file.define(text.substring(text.indexOf('$') + 1), statements.place(name), body, isPublic);
  }

  private void declaration(Token keyword, List<Token> arguments) {
    String name = keyword.getText();
    String usual = DECLARATIONS.get(name);
    Place place = statements.place(keyword);
    if (usual == null) {
      diagnostics.error(place, "expected a rule's $name or a declaration, not \"" + name + "\"");
    } else if (!shape(Words.split(usual))
        .equals(shape(arguments.stream().map(Token::getText).toList()))) {
      diagnostics.error(place, "expected a declaration such as: " + name + " " + usual + ";");
    } else if (!declared.add(name) && !REPEATABLE.contains(name)) {
      diagnostics.error(place, "the " + name + " is already declared");
    } else {
      declare(name, arguments);
    }
  }

  /** A sign for each argument: a word, a rule or a text. The standard's drafts quoted URIs. */
  private static List<Character> shape(List<String> arguments) {
    return arguments.stream()
        .map(text -> "\"<".indexOf(text.charAt(0)) >= 0 ? '\'' : text.charAt(0))
        .map(first -> "$'".indexOf(first) >= 0 ? first : 'w')
        .toList();
  }

  private void declare(String name, List<Token> arguments) {
    String value = arguments.get(0).getText();
    Place place = statements.place(arguments.get(0));
    switch (name) {
      case "language" -> file.language(value, place);
      case "mode" -> file.mode(value, place);
      case "root" -> file.root = new Expr.Reference(value.substring(1), place);
      case "tag-format" -> file.tagFormat = inside(value, 1);
      case "base" -> file.base = inside(value, 1);
      case "lexicon" -> file.lexicon(place);
      case "meta" -> file.meta(inside(value, 1), inside(arguments.get(2).getText(), 1));
      default -> {}
    }
  }

  private Expr choice(AbnfParser.@Nullable ChoiceContext choice) {
    if (choice == null) {
      return EMPTY;
    }
    List<Alternative> alternatives = new ArrayList<>();
    boolean weighted = false;
    for (AbnfParser.SequenceContext sequence : choice.alternatives) {
      List<Expr> items = new ArrayList<>();
      for (AbnfParser.TermContext term : sequence.terms) {
        items.add(term.repeat == null ? primary(term) : repeated(primary(term), term.repeat));
      }
      Token weight = sequence.weight;
      weighted |= weight != null;
      alternatives.add(
          new Alternative(
              Expr.sequence(items),
              weight == null
                  ? 1
                  : file.terms.weight(inside(weight.getText(), 1), statements.place(weight))));
    }
    return Expr.choice(alternatives, weighted);
  }

  /** The operator is such as {@code <1-3>} or {@code <0-1 /0.6/>}. */
  private Expr repeated(Expr body, Token operator) {
    String text = inside(operator.getText(), 1);
    int slash = text.indexOf('/');
    String probability = slash < 0 ? null : text.substring(slash).replace('/', ' ');
    String counts = slash < 0 ? text : text.substring(0, slash);
    return file.repeat(body, counts, probability, statements.place(operator));
  }

  private Expr primary(AbnfParser.TermContext term) {
    if (term.atom == null) {
      return term.option != null ? Expr.repeat(choice(term.option), 0, 1) : choice(term.group);
    }
    String text = term.atom.getText();
    Place place = statements.place(term.atom);
    return switch (term.atom.getType()) {
      case AbnfLexer.TAG -> new Expr.Tag(tagText(term.atom), place);
      case AbnfLexer.QUOTED -> file.token(inside(text, 1), place);
      case AbnfLexer.EXTERNAL -> {
        String[] parts = inside(text.substring(1), 1).split(">~<", -1);
        yield file.reference(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "", place);
      }
      case AbnfLexer.RULE -> {
        Expr special = SrgsFile.special(text.substring(1));
        yield special != null ? special : file.reference("#" + text.substring(1), "", place);
      }
      default -> file.token(text, place);
    };
  }

  private static String tagText(Token tag) {
    return inside(tag.getText(), tag.getText().startsWith("{!{") ? 3 : 1);
  }

  /** Without its delimiters, each of {@code width} characters, and the space within them. */
  private static String inside(String text, int width) {
    return text.length() < 2 * width ? "" : text.substring(width, text.length() - width).strip();
  }
}
