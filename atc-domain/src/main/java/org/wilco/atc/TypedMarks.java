package org.wilco.atc;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.atc.command.Command;

/** The marks in a typed line that are no words, and yet change what it orders. */
final class TypedMarks {
  private static final Pattern BOUND =
      Pattern.compile(
          "(?i)(?<![a-z-])[<>\u2264\u2265\u00b1~]=? ?(fl ?)?[0-9]+|[0-9]+ ?(kts?|knots|ft)?\\+");

  private TypedMarks() {}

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
