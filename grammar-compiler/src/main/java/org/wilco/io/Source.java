package org.wilco.io;

import java.util.Arrays;

/** A text with the name that messages call it by. */
public final class Source {
  private final String name;
  private final String text;

  /** The offset at which each line begins. */
  private final int[] lineStarts;

  public Source(String name, String text) {
    this.name = name;
    this.text = text;
    int[] starts = new int[16];
    int lines = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      if (lines == starts.length) {
        starts = Arrays.copyOf(starts, 2 * lines);
      }
      starts[lines++] = at + 1;
    }
    lineStarts = Arrays.copyOf(starts, lines);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The stretch from an offset in the text. */
  public Place place(int offset, int length) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found + 1 : -1 - found;
    return new Place(this, line, offset - lineStarts[line - 1] + 1, length);
  }

  /** The offset of a line and column, or the nearest that the text has. */
  public int offset(int line, int column) {
    int start = lineStarts[Math.max(1, Math.min(line, lineStarts.length)) - 1];
    return Math.min(text.length(), start + Math.max(1, column) - 1);
  }

  /** Line {@code number}, counted from 1, without its ending. */
  String line(int number) {
    int end = number < lineStarts.length ? lineStarts[number] - 1 : text.length();
    return text.substring(lineStarts[number - 1], end);
  }
}
