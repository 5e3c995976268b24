package org.wilco.simulator.remote;

import org.wilco.simulator.Compass;

/** A turn of any size, for an autopilot that always takes the shorter way to its heading. */
final class SteppedTurn {
  private static final double STEP = 120;

  /** Up to this much, the shorter way is surely the right one, even in wind. */
  private static final double WHOLE = 150;

  /** The next step is given while this much of the last remains, so the turn never slackens. */
  private static final double LEAD = 70;

  final int target;
  private double toTurn;
  private double toGive;
  private double last;

  /** {@code degrees} is positive to the right. */
  SteppedTurn(double from, double degrees) {
    target = Compass.heading(from + degrees);
    toTurn = degrees;
    last = from;
  }

  /** The heading to give now. */
  int next() {
    double step = Math.abs(toTurn) <= WHOLE ? toTurn : Math.copySign(STEP, toTurn);
    toGive = toTurn - step;
    return toGive == 0 ? target : Compass.heading(last + step);
  }

  /** Notes the present heading, and says whether the next step is due. */
  boolean isDue(double heading) {
    toTurn -= Compass.turn(last, heading);
    last = heading;
    return toGive != 0 && Math.signum(toGive) * (toTurn - toGive) <= LEAD;
  }

  /** Whether no step is left, or someone has steered it elsewhere from the simulator's console. */
  boolean isOver() {
    return toGive == 0 || Math.abs(toTurn - toGive) > 180;
  }
}
