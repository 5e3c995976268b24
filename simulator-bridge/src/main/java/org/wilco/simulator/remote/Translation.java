package org.wilco.simulator.remote;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Radio;
import org.wilco.simulator.Answer;

/** What the translations into BlueSky's and openScope's command lines share. */
final class Translation {
  /** The conditions that let a command be flown at once, and need nothing later. */
  private static final Set<Condition.Kind> IMMEDIATE =
      Set.of(
          Condition.Kind.WHEN_READY,
          Condition.Kind.WHEN_ABLE,
          Condition.Kind.IF_ABLE,
          Condition.Kind.UNTIL_ADVISED,
          Condition.Kind.UNTIL_ESTABLISHED,
          Condition.Kind.UNTIL_CLEAR_OF_TRAFFIC);

  private Translation() {}

  /** The command without its condition, if that lets it be flown at once. */
  static Command immediate(Command command) {
    return command instanceof Conditional conditional
            && IMMEDIATE.contains(conditional.condition().kind())
        ? conditional.command()
        : command;
  }

  /** Whether the pilot only notes it. Neither simulator has air pressure. */
  static boolean isOnlyNoted(Command command) {
    return command.isAdvisory() || command instanceof Radio.Altimeter;
  }

  static Answer unsupported(String simulator, Command command) {
    return Answer.unable(simulator + " cannot fly \"" + command.phrase() + "\"");
  }

  /** The value to assign, given that "or less" and "or greater" may be met already. */
  static long bounded(double asked, @Nullable Bound bound, @Nullable Double present) {
    if (bound == null || present == null) {
      return Math.round(asked);
    }
    return Math.round(bound == Bound.OR_LESS ? Math.min(asked, present) : Math.max(asked, present));
  }
}
