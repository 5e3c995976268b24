package org.wilco.atc.command;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Speed;

/** Fly a speed. */
public record ChangeSpeed(Change change, Speed speed, @Nullable Bound bound) implements Command {
  /** How the controller put it. */
  public enum Change {
    SPEED,
    REDUCE,
    INCREASE
  }

  @Override
  public Map<String, Object> fields() {
    return CommandFields.of(change).value(speed).qualifier(bound).map();
  }

  @Override
  public String phrase() {
    return Spoken.join(change, change == Change.SPEED ? null : "to", speed, bound);
  }
}
