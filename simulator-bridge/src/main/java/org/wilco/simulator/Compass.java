package org.wilco.simulator;

import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Side;

/** Arithmetic on headings, in degrees. A turn is positive to the right. */
public final class Compass {
  /** A heading this close counts as the present one, so it is not turned to by a full circle. */
  private static final double TOLERANCE = 2;

  private Compass() {}

  /** The nearest whole heading from 1 to 360. */
  public static int heading(double degrees) {
    return Math.floorMod(Math.round(degrees) - 1, 360) + 1;
  }

  /** The shorter turn between two headings. */
  public static double turn(double from, double to) {
    return Math.IEEEremainder(to - from, 360);
  }

  /** The turn to the given side, or the shorter one if none is given. */
  public static double turn(double from, double to, @Nullable Side side) {
    double shorter = turn(from, to);
    if (side == null || Math.abs(shorter) < TOLERANCE || (side == Side.RIGHT) == (shorter > 0)) {
      return shorter;
    }
    return shorter + turn(side, 360);
  }

  /** So many degrees to one side. */
  public static double turn(Side side, int degrees) {
    return side == Side.RIGHT ? degrees : -degrees;
  }
}
