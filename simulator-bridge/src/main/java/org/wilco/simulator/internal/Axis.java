package org.wilco.simulator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.ChangeSpeedBy;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Ground;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.RouteClearance;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Answer;

/**
 * What a command controls. The order is that in which the parts of a clearance must reach an
 * autopilot, so that none undoes another: a level ends a rate, and a heading ends an approach.
 */
public enum Axis {
  /** What is broken off or planned, before anything is steered. */
  PLAN,
  COURSE,
  HOLD,
  LEVEL,
  CROSSING,
  RATE,
  SPEED,
  RUNWAY,
  OTHER,
  FREQUENCY;

  public static final Answer TOO_LATE = Answer.unable("not sent, as it would be late");

  public static Axis of(Command command) {
    if (command instanceof Conditional conditional) {
      return of(conditional.command());
    } else if (command instanceof Plain plain) {
      return ofPlain(plain);
    } else if (command instanceof Lateral) {
      return command instanceof Lateral.Hold ? HOLD : COURSE;
    } else if (command instanceof Vertical.Cross cross) {
      return cross.level() == null ? SPEED : CROSSING;
    } else if (command instanceof Vertical.Rate || command instanceof Vertical.Expedite) {
      return RATE;
    } else if (command instanceof Vertical) {
      return LEVEL;
    } else if (command instanceof ChangeSpeed || command instanceof ChangeSpeedBy) {
      return SPEED;
    } else if (command instanceof Airport) {
      return RUNWAY;
    } else if (command instanceof RouteClearance || command instanceof Ground) {
      return PLAN;
    }
    return command instanceof Radio.Contact ? FREQUENCY : OTHER;
  }

  private static Axis ofPlain(Plain command) {
    return switch (command) {
      case GO_AROUND, CANCEL_APPROACH, CANCEL_TAKEOFF, LEAVE_HOLD -> PLAN;
      case PRESENT_HEADING -> COURSE;
      case PRESENT_LEVEL -> LEVEL;
      case NORMAL_RATE -> RATE;
      case PRESENT_SPEED,
          PRESENT_SPEED_OR_GREATER,
          PRESENT_SPEED_OR_LESS,
          NORMAL_SPEED,
          MINIMUM_SPEED,
          MAXIMUM_SPEED,
          FINAL_APPROACH_SPEED ->
          SPEED;
      default -> OTHER;
    };
  }

  /** Sends commands in the order of their axes, and answers in the order given. */
  public static List<Answer> sendInOrder(List<Command> commands, Function<Command, Answer> send) {
    return send(commands, Comparator.comparing(Axis::of), send);
  }

  public static List<Answer> sendAsSpoken(List<Command> commands, Function<Command, Answer> send) {
    return send(commands, Comparator.comparing(unused -> OTHER), send);
  }

  /** After a command that gets no answer, the rest would come late, and are not sent. */
  private static List<Answer> send(
      List<Command> commands, Comparator<Command> order, Function<Command, Answer> send) {
    List<Answer> answers = new ArrayList<>(Collections.nCopies(commands.size(), TOO_LATE));
    Comparator<Integer> byCommand = Comparator.comparing(commands::get, order);
    for (int index : IntStream.range(0, commands.size()).boxed().sorted(byCommand).toList()) {
      answers.set(index, Unable.answer(() -> send.apply(commands.get(index))));
      if (answers.get(index).status() == Answer.Status.UNKNOWN) {
        break;
      }
    }
    return answers;
  }

  /** Whether a new command on this axis takes the place of one that waits on {@code other}. */
  boolean replaces(Axis other) {
    return switch (this) {
      case COURSE, HOLD -> other == COURSE || other == HOLD;
      case LEVEL -> other == LEVEL || other == CROSSING;
      case CROSSING -> other == LEVEL;
      case RATE, SPEED, RUNWAY, FREQUENCY -> other == this;
      case PLAN, OTHER -> false;
    };
  }
}
