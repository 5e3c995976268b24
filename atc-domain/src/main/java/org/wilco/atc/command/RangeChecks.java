package org.wilco.atc.command;

/** The range checks that the values share. */
final class RangeChecks {
  private RangeChecks() {}

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  static void within(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          what + " " + plain(value) + " is outside " + plain(least) + " to " + plain(most));
    }
  }

  /** A number without a needless ".0". */
  static Number plain(double value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }
}
