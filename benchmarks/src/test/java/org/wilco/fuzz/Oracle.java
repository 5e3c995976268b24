package org.wilco.fuzz;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.wilco.io.InputException;

/** What must hold of an input once it has been taken. */
final class Oracle {
  private static final Pattern UNWORDED =
      Pattern.compile("For input string|out of bounds for|No enum constant|java\\.lang\\.|: null$");

  private Oracle() {}

  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException(fault);
    }
  }

  static void requireFinite(float[] values) {
    for (float value : values) {
      require(Float.isFinite(value), "not a finite number");
    }
  }

  /** A refusal must not just pass on what the JDK says to programmers. */
  static void requireWorded(InputException refusal) {
    if (refusal.getMessage().isBlank() || UNWORDED.matcher(refusal.getMessage()).find()) {
      throw new IllegalStateException("a refusal with no reason", refusal);
    }
  }

  /** For what Wilco wrote itself, which only a limit may refuse. */
  static <T> T mustTake(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e.getMessage().contains(" limit ") ? e : new IllegalStateException(e);
    }
  }

  /** Does one of several things, each of which may be refused. */
  static void mayRefuse(Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      requireWorded(e);
    }
  }
}
