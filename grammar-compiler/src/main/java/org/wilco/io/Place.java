package org.wilco.io;

/** A stretch of a source. Lines and columns count from 1; line 0 stands for the whole source. */
public record Place(Source source, int line, int column, int length) {
  /** How many characters of a long line are shown on either side of the column. */
  private static final int CONTEXT = 70;

  public static Place allOf(Source source) {
    return new Place(source, 0, 0, 0);
  }

  /** The line, with the stretch underlined below it. */
  String excerpt() {
    int[] text = source.line(line).codePoints().toArray();
    int at = Math.min(column - 1, text.length);
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(text.length, from + 2 * CONTEXT);
    StringBuilder shown = new StringBuilder(from > 0 ? "..." : "");
    String indent = " ".repeat(shown.length() + at - from);
    for (int i = from; i < to; i++) {
      shown.appendCodePoint(Character.isISOControl(text[i]) ? ' ' : text[i]);
    }
    String number = " ".repeat(Math.max(0, 5 - Integer.toString(line).length())) + line;
    String carets = "^".repeat(Math.max(1, Math.min(length, to - at)));
    return (number + " | " + shown + (to < text.length ? "..." : "")).stripTrailing()
        + ("\n" + " ".repeat(number.length()) + " | " + indent + carets);
  }

  @Override
  public String toString() {
    return line == 0 ? source.name() : source.name() + ":" + line + ":" + column;
  }
}
