package org.wilco.simulator.internal;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.wilco.simulator.Answer;

/** A pilot's refusal. The message is the reason. */
public final class Unable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean untold;

  public Unable(String reason) {
    this(reason, false);
  }

  private Unable(String reason, boolean untold) {
    super(reason, null, false, false);
    this.untold = untold;
  }

  /** A refusal for want of something that the traffic does not show. */
  public static Unable untold(String reason) {
    return new Unable(reason, true);
  }

  /** Whether the simulator may know better than its traffic shows. */
  public boolean isUntold() {
    return untold;
  }

  public static void unless(boolean able, String reason) {
    if (!able) {
      throw new Unable(reason);
    }
  }

  /** What {@code attempt} answers, or the refusal that it throws. */
  public static Answer answer(Supplier<Answer> attempt) {
    try {
      return attempt.get();
    } catch (Unable refusal) {
      return refusal.answer();
    }
  }

  /** Whether a trigger holds; it does not while the simulator leaves out what it needs. */
  public static boolean holds(Predicate<Situation> trigger, Situation now) {
    try {
      return trigger.test(now);
    } catch (Unable untold) {
      return false;
    }
  }

  public Answer answer() {
    return Answer.unable(String.valueOf(getMessage()));
  }
}
