package org.wilco.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error. It shows only on a terminal, and only once the work has taken a
 * second; it leaves nothing behind. Any thread may call it.
 */
final class Progress implements AutoCloseable {
  private static final long DELAY_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 100;
  private static final int BAR_WIDTH = 20;
  private static final int MAX_LINE = 79;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier millis;
  private String label;
  private long total;
  private long done;

  /** The first count of this stage, and its time: the pace leaves out the loading before it. */
  private long firstDone = -1;

  private long firstMillis;
  private long nextDraw;
  private int drawn;
  private @Nullable Object last;

  Progress(PrintWriter err, String label, long total, boolean terminal, LongSupplier millis) {
    this.err = err;
    this.label = label;
    this.total = total;
    this.terminal = terminal;
    this.millis = millis;
    nextDraw = millis.getAsLong() + DELAY_MILLIS;
  }

  static Progress of(PrintWriter err, String label, long total) {
    return new Progress(err, label, total, onTerminal(), System::currentTimeMillis);
  }

  /** Counts one more item as done. */
  synchronized void step() {
    update(label, done + 1, total);
  }

  /** Counts {@code item} as done, unless this very object was the last one counted. */
  synchronized void stepTo(Object item) {
    if (item != last) {
      last = item;
      step();
    }
  }

  /** Sets the count. Another label begins another stage, with its own estimate of the time left. */
  synchronized void update(String label, long done, long total) {
    long now = millis.getAsLong();
    if (firstDone < 0 || !label.equals(this.label)) {
      firstDone = done;
      firstMillis = now;
    }
    this.label = label;
    this.done = done;
    this.total = total;
    if (terminal && now >= nextDraw) {
      nextDraw = now + REDRAW_MILLIS;
      draw(line(now));
    }
  }

  /** Takes the bar off the screen until the next step; call it before printing a line. */
  synchronized void clear() {
    if (drawn > 0) {
      draw("");
    }
  }

  @Override
  public void close() {
    clear();
  }

  private String line(long now) {
    int full = (int) (BAR_WIDTH * Math.min(done, total) / Math.max(1, total));
    String bar = "[" + "#".repeat(full) + "-".repeat(BAR_WIDTH - full) + "] " + done + "/" + total;
    if (done > firstDone && done < total && now - firstMillis >= DELAY_MILLIS) {
      long left = (now - firstMillis) * (total - done) / (done - firstDone) / 1000;
      bar += String.format(Locale.ROOT, ", %d:%02d left", left / 60, left % 60);
    }
    return label.substring(0, Math.min(label.length(), MAX_LINE - 1 - bar.length())) + " " + bar;
  }

  /** Overwrites with spaces, which every terminal understands. */
  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    err.flush();
    drawn = line.length();
  }

  /** Linux tells what standard error is; elsewhere, Java knows only of input and output. */
  static boolean onTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  /** From Java 22 a console may exist with no terminal behind it, and has a method to say so. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
