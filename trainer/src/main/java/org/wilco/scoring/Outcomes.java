package org.wilco.scoring;

/** Of {@code total} things said, how many came out right, came out wrong, or did not come out. */
record Outcomes(int total, int right, int wrong, int rejected) {
  static final Outcomes NONE = new Outcomes(0, 0, 0, 0);
  static final Outcomes RIGHT = new Outcomes(1, 1, 0, 0);
  static final Outcomes WRONG = new Outcomes(1, 0, 1, 0);
  static final Outcomes REJECTED = new Outcomes(1, 0, 0, 1);

  Outcomes plus(Outcomes other) {
    return new Outcomes(
        total + other.total, right + other.right, wrong + other.wrong, rejected + other.rejected);
  }
}
