package org.wilco.simulator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Place;

/**
 * Takes one aircraft's clearances: flies what is for now, holds what is for later, and releases
 * that when its condition is seen to be met. It is for one thread at a time.
 */
public final class Agenda {
  private static final int MAX_HELD = 8;

  /** A turn towards a fix is far enough round when the shorter way is the same by this much. */
  private static final double WELL_ROUND = 120;

  private final Cockpit cockpit;
  private final List<Held> held = new ArrayList<>();

  /** A command that was read back, and could not be flown when its time came. */
  public record Lapse(Command command, Answer answer) {}

  /** A wait, and the command that is flown after it, if there is one. */
  private static final class Held {
    final Predicate<Situation> isDue;
    final @Nullable Command command;
    final @Nullable Condition condition;
    boolean isOver;

    Held(Predicate<Situation> isDue, @Nullable Command command, @Nullable Condition condition) {
      this.isDue = isDue;
      this.command = command;
      this.condition = condition;
    }
  }

  /** What became of one command, and how a "then" that follows can tell that it is done. */
  private record Outcome(Answer answer, Predicate<Situation> isDone) {
    static Outcome refused(Unable refusal) {
      return new Outcome(refusal.answer(), now -> false);
    }
  }

  public Agenda(Cockpit cockpit) {
    this.cockpit = cockpit;
  }

  public boolean isEmpty() {
    return held.isEmpty();
  }

  /** Whether something is still to be flown, beyond the lifting of a speed or a rate. */
  public boolean holdsCommands() {
    return held.stream()
        .anyMatch(one -> one.command != null && one.command != Rewording.ending(one.command));
  }

  /** Gives an answer for each command. One that is taken replaces what was held on its axis. */
  public List<Answer> take(List<Command> clearance) {
    List<Held> earlier = List.copyOf(held);
    List<Command> steps = Rewording.sequenced(clearance);
    List<Answer> answers = give(steps);
    for (int i = 0; i < steps.size(); i++) {
      Command step = steps.get(i);
      if (answers.get(i).isAccepted()) {
        earlier.stream().filter(old -> replaces(step, old)).forEach(this::end);
      }
    }
    return answers;
  }

  /** Whether a command would be taken now, as far as can be told without flying it. */
  public Answer check(Command command) {
    if (command instanceof Conditional conditional) {
      return check(conditional.command());
    }
    return Unable.answer(
        () -> cockpit.check(flyable(command, List.of(command), cockpit.situation())));
  }

  /** Flies what has become due. */
  public List<Lapse> release(Situation now) {
    List<Held> due = held.stream().filter(one -> Unable.holds(one.isDue, now)).toList();
    List<Command> commands = end(due);
    List<Answer> answers = give(commands);
    return IntStream.range(0, commands.size())
        .filter(i -> !answers.get(i).isAccepted())
        .mapToObj(i -> new Lapse(commands.get(i), answers.get(i)))
        .toList();
  }

  /** Gives up all that is held. */
  public List<Lapse> abandon(Answer reason) {
    return end(List.copyOf(held)).stream().map(command -> new Lapse(command, reason)).toList();
  }

  /**
   * Flies the plain commands together. The conditions are judged after that, as they may rest on
   * it, and a change of frequency comes last.
   */
  private List<Answer> give(List<Command> steps) {
    List<Outcome> outcomes = new ArrayList<>(Collections.nCopies(steps.size(), null));
    flyTogether(steps, outcomes, step -> Axis.of(step) != Axis.FREQUENCY);
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Conditional conditional) {
        try {
          outcomes.set(i, hold(conditional, i == 0 ? null : outcomes.get(i - 1)));
        } catch (Unable refusal) {
          boolean isLate = outcomes.stream().anyMatch(Agenda::wasUnanswered);
          outcomes.set(
              i,
              refusal.isUntold() && !isLate
                  ? passOn(conditional, refusal)
                  : Outcome.refused(refusal));
        }
      }
    }
    flyTogether(steps, outcomes, step -> Axis.of(step) == Axis.FREQUENCY);
    return outcomes.stream().map(Outcome::answer).toList();
  }

  private void flyTogether(List<Command> steps, List<Outcome> outcomes, Predicate<Command> chosen) {
    Map<Integer, Command> sent = new LinkedHashMap<>();
    Map<Integer, Held> sequels = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      Command step = steps.get(i);
      if (!(step instanceof Conditional) && chosen.test(step)) {
        try {
          Unable.unless(outcomes.stream().noneMatch(Agenda::wasUnanswered), Axis.TOO_LATE.text());
          Situation now = cockpit.situation();
          Command flown = flyable(step, steps, now);
          Held sequel = sequel(step, flown, now);
          if (sequel != null) {
            sequels.put(i, sequel);
          }
          sent.put(i, flown);
        } catch (Unable refusal) {
          outcomes.set(i, Outcome.refused(refusal));
        }
      }
    }
    List<Answer> answers = sent.isEmpty() ? List.of() : cockpit.fly(List.copyOf(sent.values()));
    int next = 0;
    for (int i : sent.keySet()) {
      Answer answer = answers.get(next++);
      outcomes.set(i, new Outcome(answer, Triggers.completing(steps.get(i))));
      if (answer.isAccepted() && sequels.containsKey(i)) {
        held.add(sequels.get(i));
      }
    }
  }

  private static boolean wasUnanswered(@Nullable Outcome outcome) {
    return outcome != null && outcome.answer().status() == Answer.Status.UNKNOWN;
  }

  /** The command, or if the simulator lacks it, one that does the same or begins to. */
  private Command flyable(Command command, List<Command> clearance, Situation now) {
    Command flown = command;
    if (Rewording.mayBePlainer(command) && !cockpit.check(command).isAccepted()) {
      flown = Rewording.plainer(command, now);
    } else if (command instanceof Lateral.DirectTo direct
        && direct.turn() != null
        && !cockpit.check(direct).isAccepted()
        && cockpit.check(eitherWay(direct)).isAccepted()) {
      double bearing = now.heading() + now.turnTo(cockpit.situation().placeOf(direct.fix()));
      flown = new Lateral.Heading(Compass.heading(bearing), direct.turn());
    }
    Contradictions.refuse(flown, clearance, now);
    return flown;
  }

  /** What must follow later, for {@code flown} to do all that {@code said} means. */
  private @Nullable Held sequel(Command said, Command flown, Situation now) {
    if (said instanceof Lateral.DirectTo direct && flown instanceof Lateral.Heading turn) {
      Place fix = cockpit.situation().placeOf(direct.fix());
      Predicate<Situation> isRound =
          later -> Math.abs(Compass.turn(0, later.turnTo(fix), turn.side())) < WELL_ROUND;
      return new Held(isRound, eitherWay(direct), null);
    }
    return Rewording.resumption(said, now)
        .map(rest -> new Held(Triggers.completing(said), rest, null))
        .orElse(null);
  }

  private static Command eitherWay(Lateral.DirectTo direct) {
    return new Lateral.DirectTo(direct.fix(), direct.then(), null);
  }

  private Outcome hold(Conditional conditional, @Nullable Outcome before) {
    Unable.unless(held.size() < MAX_HELD, "too many conditions are pending");
    Command command = conditional.command();
    Condition condition = conditional.condition();
    if (condition.kind().isEnd()) {
      return flyUntil(command, condition);
    }
    Predicate<Situation> isDue;
    if (condition.kind() != Condition.Kind.THEN) {
      isDue = Triggers.of(condition, cockpit.situation());
    } else if (before == null) {
      isDue = Triggers::isSettled;
    } else {
      Unable.unless(before.answer().isAccepted(), "what comes before it is not flown");
      isDue = before.isDone();
    }
    Triggers.requireWatchable(isDue, cockpit.situation());
    requirePossible(command);
    Held start = new Held(isDue, command, condition);
    held.add(start);
    Predicate<Situation> isDone = Triggers.completing(command);
    return new Outcome(Answer.ACCEPTED, now -> start.isOver && isDone.test(now));
  }

  /** Leaves it to the simulator to wait for what its traffic does not show. */
  private Outcome passOn(Conditional conditional, Unable untold) {
    Answer answer = cockpit.fly(List.of(conditional)).get(0);
    return new Outcome(
        answer,
        now -> {
          throw untold;
        });
  }

  private Outcome flyUntil(Command command, Condition condition) {
    Predicate<Situation> isDue = Triggers.of(condition, cockpit.situation());
    Command ending = Rewording.ending(command);
    Held end = new Held(isDue, ending, condition);
    Answer answer = give(List.of(command)).get(0);
    if (answer.isAccepted()) {
      held.add(end);
    }
    return new Outcome(answer, now -> end.isOver);
  }

  /**
   * Refuses now what could not be flown later either. A verb, a side and a crossing's distance are
   * judged only when the time comes, as is all that rests on a take-off or an approach.
   */
  private void requirePossible(Command command) {
    Command timeless = command instanceof Conditional inner ? inner.command() : command;
    if (timeless instanceof Vertical.ChangeLevel change) {
      timeless = new Vertical.ChangeLevel(null, change.level());
    } else if (timeless instanceof ChangeSpeed change) {
      timeless = new ChangeSpeed(ChangeSpeed.Change.SPEED, change.speed(), change.bound());
    } else if (timeless instanceof Lateral.DirectTo direct) {
      timeless = eitherWay(direct);
    } else if (Set.of(Axis.CROSSING, Axis.RATE).contains(Axis.of(timeless))
        || (timeless instanceof Radio.Contact && cockpit.situation().phase().isOnGround())) {
      return;
    }
    Answer answer = check(timeless);
    Unable.unless(answer.isAccepted(), answer.text());
  }

  /** A command for later replaces only one that waits for the same moment. */
  private static boolean replaces(Command step, Held old) {
    if (step == Plain.GO_AROUND || step == Plain.CANCEL_APPROACH) {
      return true;
    } else if (old.command == null || !Axis.of(step).replaces(Axis.of(old.command))) {
      return false;
    }
    return !(step instanceof Conditional conditional)
        || conditional.condition().kind().isEnd()
        || conditional.condition().equals(old.condition);
  }

  private List<Command> end(List<Held> waits) {
    waits.forEach(this::end);
    return waits.stream().flatMap(one -> Stream.ofNullable(one.command)).toList();
  }

  private void end(Held one) {
    one.isOver = true;
    held.remove(one);
  }
}
