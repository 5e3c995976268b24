package org.wilco.atc.command;

import java.util.Map;

/** Fly so many knots faster than now, or slower if {@code knots} is negative. */
public record ChangeSpeedBy(int knots) implements Command {
  public ChangeSpeedBy {
    RangeChecks.within("change of speed", Math.abs(knots), 5, 99);
  }

  @Override
  public Map<String, Object> fields() {
    CommandFields fields = CommandFields.of(knots < 0 ? "REDUCE_BY" : "INCREASE_BY");
    return fields.with("value", Math.abs(knots)).with("unit", "kt").map();
  }

  @Override
  public String phrase() {
    return Spoken.join(
        knots < 0 ? "reduce" : "increase", "speed by", Spoken.digits(Math.abs(knots), 1), "knots");
  }
}
