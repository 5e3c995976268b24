package org.wilco.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries a doubt about a file from the depth where it is read to whoever talks to the user. It
 * serves the thread that opened it, and the threads which that one starts. Where none is open, a
 * warning goes to the platform's logger {@code org.wilco}.
 */
public final class Warnings implements AutoCloseable {
  private static final int MOST_GIVEN = 100;
  private static final InheritableThreadLocal<@Nullable Warnings> OPEN =
      new InheritableThreadLocal<>();

  /** {@code line} counts from 1. */
  public record Warning(String file, int line, String message) {
    @Override
    public String toString() {
      return file + ":" + line + ": warning: " + message;
    }
  }

  private final Consumer<Warning> user;
  private final @Nullable Warnings outer = OPEN.get();
  private final List<Warning> given = new ArrayList<>();

  private Warnings(Consumer<Warning> user) {
    this.user = user;
  }

  /** Until it is closed, gives {@code user} each of the first hundred different warnings. */
  public static Warnings to(Consumer<Warning> user) {
    Warnings warnings = new Warnings(user);
    OPEN.set(warnings);
    return warnings;
  }

  public static void give(String file, int line, String message) {
    Warning warning = new Warning(file, line, message);
    Warnings open = OPEN.get();
    if (open == null) {
      System.getLogger("org.wilco").log(System.Logger.Level.WARNING, warning.toString());
    } else {
      open.add(warning);
    }
  }

  /** Those that this thread's user has been given so far. */
  public static List<Warning> soFar() {
    Warnings open = OPEN.get();
    return open == null ? List.of() : open.given();
  }

  public synchronized List<Warning> given() {
    return List.copyOf(given);
  }

  private synchronized void add(Warning warning) {
    if (given.size() < MOST_GIVEN && !given.contains(warning)) {
      given.add(warning);
      user.accept(warning);
    }
  }

  @Override
  public void close() {
    OPEN.set(outer);
  }
}
