package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Vertical;

/**
 * The values that a command allows a level, a speed or a rate to have.
 *
 * @param quantity what is set, with its unit and, for a crossing, its fix
 */
record Allowance(String quantity, double least, double most) {
  /** Empty for a command that sets no such value. */
  static List<Allowance> of(Command command) {
    List<Allowance> all = new ArrayList<>();
    if (command instanceof Vertical.ChangeLevel change) {
      all.add(of("ft", change.level().feet(), null));
    } else if (command instanceof Vertical.ChangeMetricLevel change) {
      all.add(of("ft", change.feet(), null));
    } else if (command instanceof Vertical.Limit limit) {
      all.add(of("ft", limit.level().feet(), limit.bound()));
    } else if (command instanceof Vertical.Block block) {
      all.add(new Allowance("ft", block.lower().feet(), block.upper().feet()));
    } else if (command instanceof Vertical.Rate rate) {
      all.add(of("ft/min", rate.feetPerMinute(), rate.bound()));
    } else if (command instanceof ChangeSpeed change) {
      all.add(of(change.speed().unit(), change.speed().amount(), change.bound()));
    } else if (command instanceof Vertical.Cross cross) {
      String place = " at " + cross.fix().name();
      Speed speed = cross.speed();
      if (cross.level() != null) {
        all.add(of("ft" + place, cross.level().feet(), cross.bound()));
      }
      if (speed != null) {
        Bound bound = cross.level() == null ? cross.bound() : null;
        all.add(of(speed.unit() + place, speed.amount(), bound));
      }
    }
    return all;
  }

  private static Allowance of(String quantity, double value, @Nullable Bound bound) {
    return new Allowance(
        quantity,
        bound == Bound.OR_LESS ? 0 : value,
        bound == Bound.OR_GREATER ? Double.POSITIVE_INFINITY : value);
  }

  /** Whether no value meets both. */
  boolean excludes(Allowance other) {
    return quantity.equals(other.quantity) && (least > other.most || most < other.least);
  }
}
