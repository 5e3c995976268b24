package org.wilco.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** Collects the errors and warnings of a run, so that an author sees them all at once. */
public final class Diagnostics {
  /** More errors than this, or more warnings, are counted but not shown. */
  private static final int MAX_SHOWN = 100;

  /** One fault. Its text names the place and the cause, and shows the line. */
  public record Diagnostic(boolean error, Place place, String message) {
    @Override
    public String toString() {
      String heading = place + ": " + (error ? "" : "warning: ") + message;
      return place.line() == 0 ? heading : heading + "\n" + place.excerpt();
    }
  }

  private final List<Diagnostic> kept = new ArrayList<>();
  private int errors;
  private int warnings;

  public void error(Place place, String message) {
    if (errors++ < MAX_SHOWN) {
      kept.add(new Diagnostic(true, place, message));
    }
  }

  public void warning(Place place, String message) {
    if (warnings++ < MAX_SHOWN) {
      kept.add(new Diagnostic(false, place, message));
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether further errors would go unshown, so that no effort need go into their wording. */
  public boolean isFull() {
    return errors >= MAX_SHOWN;
  }

  /** The first hundred errors and warnings, by file and line. */
  public List<Diagnostic> list() {
    List<Diagnostic> sorted = new ArrayList<>(kept);
    sorted.sort(
        Comparator.comparing(
            Diagnostic::place,
            Comparator.comparing((Place place) -> place.source().name())
                .thenComparingInt(Place::line)
                .thenComparingInt(Place::column)));
    return sorted;
  }

  /** If there is an error, throws one exception that shows everything collected. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new InputException(toString());
    }
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    list().forEach(diagnostic -> text.add(diagnostic.toString()));
    int unshown = errors + warnings - kept.size();
    if (unshown > 0) {
      text.add("and " + unshown + " more");
    }
    return text.toString();
  }
}
