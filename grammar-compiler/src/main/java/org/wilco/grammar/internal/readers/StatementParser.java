package org.wilco.grammar.internal.readers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.io.Diagnostics;
import org.wilco.io.InputException;
import org.wilco.io.Place;
import org.wilco.io.Source;

/**
 * Runs either notation's ANTLR parser over one file, a statement at a time. It holds the limits,
 * words the syntax errors, and goes on at the next statement after each.
 */
final class StatementParser {
  private static final int MAX_TOKENS = 3_000_000;

  private final Source source;
  private final Parser parser;
  private final TokenStream tokens;
  private final Diagnostics diagnostics;
  private final String operators;

  /** {@code operators} are those that may follow a term, as an error should list them. */
  StatementParser(Source source, Parser parser, String operators, Diagnostics diagnostics) {
    this.source = source;
    this.parser = parser;
    this.operators = operators;
    this.diagnostics = diagnostics;
    tokens = parser.getTokenStream();
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.setBuildParseTree(false);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  /**
   * Gives each statement to {@code good}, and the name of each rule that cannot be read to {@code
   * broken}. Returns whether all could be read.
   */
  <T extends ParserRuleContext> boolean read(
      Supplier<T> statement, Consumer<T> good, Consumer<Token> broken) {
    checkLimits();
    boolean complete = true;
    while (tokens.LA(1) != Token.EOF && !diagnostics.isFull()) {
      int start = tokens.index();
      try {
        good.accept(statement.get());
      } catch (ParseCancellationException e) {
        int at =
            e.getCause() instanceof RecognitionException fault
                ? fault.getOffendingToken().getTokenIndex()
                : tokens.index();
        int resume = nextStatement(start, at);
        report(start, at, resume);
        int name = is(start, "public") && !is(start + 1, "=") ? start + 1 : start;
        if (is(name + 1, "=")) {
          broken.accept(tokens.get(name));
        }
        tokens.seek(resume);
        complete = false;
      }
    }
    return complete && tokens.LA(1) == Token.EOF;
  }

  Place place(Token token) {
    int length = token.getStopIndex() - token.getStartIndex() + 1;
    return new Place(source, token.getLine(), token.getCharPositionInLine() + 1, length);
  }

  /** Reads all tokens. The parser recurses at each bracket, so their depth is checked first. */
  private void checkLimits() {
    Deque<String> closers = new ArrayDeque<>();
    for (; tokens.LA(1) != Token.EOF; tokens.consume()) {
      Token token = tokens.LT(1);
      track(token, closers);
      if (closers.size() > Expr.MAX_NESTING) {
        throw overNestingLimit(token);
      }
      if (tokens.index() == MAX_TOKENS) {
        throw new InputException(source.name() + ": is over the token limit of 3,000,000");
      }
    }
    tokens.seek(0);
  }

  InputException overNestingLimit(Token token) {
    diagnostics.error(place(token), "over the nesting limit of 250 brackets and repetitions");
    return new InputException(diagnostics.toString());
  }

  private static void track(Token token, Deque<String> closers) {
    if (token.getStartIndex() == token.getStopIndex()) {
      switch (token.getText()) {
        case "(" -> closers.push(")");
        case "[" -> closers.push("]");
        case ")", "]" -> closers.poll();
        case ";" -> closers.clear();
        default -> {}
      }
    }
  }

  /** The token after the next semicolon, or the beginning of the next definition if sooner. */
  private int nextStatement(int start, int error) {
    for (int at = Math.max(start, error - 1); at < tokens.size() - 1; at++) {
      if (at >= error && is(at, ";")) {
        return at + 1;
      }
      int begin = at > 0 && is(at - 1, "public") ? at - 1 : at;
      if (begin > start && is(at + 1, "=") && beginsLine(begin)) {
        return begin;
      }
    }
    return tokens.size() - 1;
  }

  private boolean beginsLine(int at) {
    return tokens.get(at - 1).getLine() < tokens.get(at).getLine();
  }

  private void report(int start, int error, int resume) {
    Token found = tokens.get(error);
    String stray = parser.getVocabulary().getSymbolicName(found.getType());
    if ("STRAY".equals(stray)) {
      diagnostics.error(place(found), describeStray(found.getText()));
    } else if (resume <= error && resume > start) {
      Place last = place(tokens.get(resume - 1));
      Place after = new Place(source, last.line(), last.column() + last.length(), 1);
      diagnostics.error(after, "expected " + expected(start, resume) + " after this");
    } else {
      diagnostics.error(
          place(found), "expected " + expected(start, error) + ", not " + quoted(found.getText()));
    }
  }

  private String expected(int start, int error) {
    if (error == start) {
      return "a rule's definition";
    }
    String before = tokens.get(error - 1).getText();
    boolean isJsgf = !operators.contains(".");
    if (isJsgf && error <= start + 2 && !before.equals("=")) {
      boolean ruleName = before.startsWith("<");
      if (is(start, "grammar") || is(start, "import")) {
        return error > start + 1 ? "\";\"" : is(start, "import") ? "a <name>" : "a name";
      }
      return ruleName ? "\"=\"" : "a rule's <name>";
    }
    if (before.startsWith("/") || (isJsgf ? "=|([" : "=.+([").contains(before)) {
      return "a word, a <rule> or a bracket";
    }
    Deque<String> closers = new ArrayDeque<>();
    for (int at = start; at < error; at++) {
      track(tokens.get(at), closers);
    }
    return operators + " or \"" + (closers.isEmpty() ? ";" : closers.peek()) + "\"";
  }

  private static String describeStray(String character) {
    return switch (character) {
      case "\"" -> "this quotation is never closed";
      case "{" -> "this tag is never closed";
      case "<" -> "expected a rule's name, with no spaces, between \"<\" and \">\"";
      case "/" -> "expected a weight such as /2.5/, or a comment that is closed";
      case "^" -> "expected a count such as ^3, ^1..3 or ^1..";
      case "$" -> "expected a slot's name after \"$\"";
      case "|" -> "Roger's notation writes \"+\" for OR; a JSGF file begins with \"#JSGF V1.0;\"";
      default ->
          Character.isISOControl(character.charAt(0))
              ? String.format("unexpected character U+%04X", character.codePointAt(0))
              : "unexpected " + quoted(character);
    };
  }

  private static String quoted(String text) {
    String line = text.lines().findFirst().orElse("");
    return "\"" + (line.length() > 40 ? line.substring(0, 40) + "..." : line) + "\"";
  }

  private boolean is(int at, String text) {
    return at < tokens.size() && tokens.get(at).getText().equalsIgnoreCase(text);
  }
}
