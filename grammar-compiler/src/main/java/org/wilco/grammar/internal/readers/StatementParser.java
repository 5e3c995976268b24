package org.wilco.grammar.internal.readers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
 * Runs a notation's ANTLR parser over one file, a statement at a time. It holds the limits, words
 * the syntax errors, and goes on at the next statement after each.
 */
final class StatementParser {
  private static final int MAX_TOKENS = 3_000_000;

  /** The lexer looks to the end of the file for the close of each such tag or comment. */
  private static final int MOST_UNCLOSED = 20;

  private final Source source;
  private final Parser parser;
  private final TokenStream tokens;
  private final Diagnostics diagnostics;
  private final SyntaxWording wording;

  StatementParser(Source source, Parser parser, SyntaxWording wording, Diagnostics diagnostics) {
    this.source = source;
    this.parser = parser;
    this.wording = wording;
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
        int name = isScope(start) && !is(start + 1, "=") ? start + 1 : start;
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
    int unclosed = 0;
    for (; tokens.LA(1) != Token.EOF; tokens.consume()) {
      Token token = tokens.LT(1);
      track(token, closers);
      if (closers.size() > Expr.MAX_NESTING) {
        throw overNestingLimit(token);
      }
      if (isStray(token) && "{/".contains(token.getText()) && ++unclosed > MOST_UNCLOSED) {
        diagnostics.error(place(token), "over the limit of 20 tags and comments left open");
        throw new InputException(diagnostics.toString());
      }
      requireWithinTokenLimit(tokens.index() + 1, source);
    }
    tokens.seek(0);
  }

  static void requireWithinTokenLimit(int count, Source source) {
    if (count > MAX_TOKENS) {
      throw new InputException(source.name() + ": is over the token limit of 3,000,000");
    }
  }

  private boolean isStray(Token token) {
    return "STRAY".equals(parser.getVocabulary().getSymbolicName(token.getType()));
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
      int begin = at > 0 && isScope(at - 1) ? at - 1 : at;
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
    if (isStray(found)) {
      diagnostics.error(place(found), wording.stray(found.getText()));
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
    List<String> all =
        IntStream.range(start, error).mapToObj(at -> tokens.get(at).getText()).toList();
    Optional<String> inHeading = wording.heading().apply(all);
    if (inHeading.isPresent()) {
      return inHeading.get();
    }
    String before = all.get(all.size() - 1);
    if (before.startsWith("/") || wording.openers().contains(before)) {
      return wording.term();
    }
    Deque<String> closers = new ArrayDeque<>();
    for (int at = start; at < error; at++) {
      track(tokens.get(at), closers);
    }
    return wording.operators() + " or \"" + (closers.isEmpty() ? ";" : closers.peek()) + "\"";
  }

  private static String quoted(String text) {
    String line = text.lines().findFirst().orElse("");
    return "\"" + (line.length() > 40 ? line.substring(0, 40) + "..." : line) + "\"";
  }

  private boolean isScope(int at) {
    return is(at, "public") || is(at, "private");
  }

  private boolean is(int at, String text) {
    return at < tokens.size() && tokens.get(at).getText().equalsIgnoreCase(text);
  }
}
