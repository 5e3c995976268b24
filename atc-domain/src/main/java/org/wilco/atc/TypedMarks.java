package org.wilco.atc;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;

/** The marks in a typed line that are no words, and yet change what it orders. */
final class TypedMarks {
  static final String LOOSE_CONDITION =
      "it is not clear which instruction a condition belongs to; put it before its own";

  private static final Pattern BOUND =
      Pattern.compile(
          "(?i)(?<![a-z-])[<>\u2264\u2265\u00b1~]=? ?(fl ?)?[0-9]+|[0-9]+ ?(kts?|knots|ft)?\\+");

  private static final Pattern CLAUSE_END = Pattern.compile("[,;](?![0-9])|(?<=\\w)\\.\\s");

  private TypedMarks() {}

  /**
   * Whether {@code whole} flies at once an order that has a condition in its own clause. The words
   * of "turn left at DIXIE, descend" give the condition to the descent, and the comma to the turn.
   */
  static boolean takesConditionAway(String line, Result whole, Function<String, Result> parser) {
    List<Command> commands = commands(whole).toList();
    return commands.stream().anyMatch(Conditional.class::isInstance)
        && CLAUSE_END.matcher(line).find()
        && CLAUSE_END
            .splitAsStream(line)
            .flatMap(clause -> commands(parser.apply(clause)))
            .anyMatch(
                command ->
                    command instanceof Conditional waiting
                        && !waiting.isAdvisory()
                        && !commands.contains(waiting)
                        && commands.contains(waiting.command()));
  }

  private static Stream<Command> commands(Result result) {
    return result.clearances().stream().flatMap(clearance -> clearance.commands().stream());
  }

  /** Why a line whose words mean {@code meaning} must be refused, if it must. */
  static Optional<String> objection(String line, Meaning meaning) {
    List<Command> commands = meaning.commands().map(Meaning.Said::value).toList();
    Matcher bound = BOUND.matcher(line);
    if (commands.stream().allMatch(Command::isAdvisory)) {
      return Optional.empty();
    } else if (bound.find()) {
      return Optional.of("\"" + bound.group() + "\" may be a limit; put that in words");
    }
    boolean isAsked = line.strip().endsWith("?") && !commands.get(commands.size() - 1).isAdvisory();
    return isAsked ? Optional.of("the instruction is put as a question") : Optional.empty();
  }
}
