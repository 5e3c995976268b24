package org.wilco.simulator.builtin;

import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Side;
import org.wilco.simulator.Compass;

/** How an aircraft is steered. */
sealed interface Course {
  /** The degrees that it should turn now, positive to the right. It is asked once a step. */
  double turn(Airframe airframe);

  /** A fix and where it lies. */
  record Waypoint(Fix fix, Point at) {}

  /** A heading. */
  record Vector(double heading) implements Course {
    @Override
    public double turn(Airframe airframe) {
      return Compass.turn(airframe.heading, heading);
    }
  }

  /** Straight to a point. */
  final class Direct implements Course {
    private static final double OVERHEAD_MILES = 1;

    private final Point target;
    private boolean closing;

    Direct(Point target) {
      this.target = target;
    }

    @Override
    public double turn(Airframe airframe) {
      double turn = Compass.turn(airframe.heading, airframe.at.bearingTo(target));
      closing |= Math.abs(turn) < 90;
      return turn;
    }

    /** A point inside the turning circle is never flown over, so passing abeam counts too. */
    boolean hasArrived(Airframe airframe) {
      double distance = airframe.at.distanceTo(target);
      boolean behind = Math.abs(turn(airframe)) > 90;
      return distance < OVERHEAD_MILES
          || (closing && behind && distance < 2 * airframe.turnRadius());
    }
  }

  /** A racetrack that ends at a point. */
  final class Holding implements Course {
    final String name;
    private final Point fix;
    private final double outbound;
    private final Side turns;
    private final double legSeconds;
    private @Nullable Direct inbound;
    private double secondsOutbound;

    Holding(String name, Point fix, double inboundTrack, Side turns, double legSeconds) {
      this.name = name;
      this.fix = fix;
      this.outbound = inboundTrack + 180;
      this.turns = turns;
      this.legSeconds = legSeconds;
      this.inbound = new Direct(fix);
    }

    @Override
    public double turn(Airframe airframe) {
      if (inbound != null && !inbound.hasArrived(airframe)) {
        return inPattern(inbound.turn(airframe));
      }
      inbound = null;
      double turn = Compass.turn(airframe.heading, outbound);
      secondsOutbound += Math.abs(turn) < 10 ? Airframe.STEP : 0;
      if (secondsOutbound >= legSeconds) {
        secondsOutbound = 0;
        inbound = new Direct(fix);
      }
      return inPattern(turn);
    }

    /** A reversal goes the pattern's way. */
    private double inPattern(double turn) {
      return Math.abs(turn) > 150 ? Compass.turn(turns, 180) : turn;
    }
  }
}
