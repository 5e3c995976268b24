package org.wilco.atc.command;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Measure;

/**
 * Where another aircraft is. What was not said is null.
 *
 * @param direction how it moves, such as {@code NORTHBOUND} or {@code LEFT_TO_RIGHT}
 */
public record TrafficInformation(
    @Nullable Measure clock,
    @Nullable Measure distance,
    @Nullable String direction,
    @Nullable Level level)
    implements Command {
  @Override
  public Map<String, Object> fields() {
    CommandFields fields = CommandFields.of("TRAFFIC").value(clock).qualifier(direction);
    return fields.with("distance", distance).with("level", level).map();
  }

  @Override
  public String phrase() {
    return "looking for traffic";
  }

  @Override
  public boolean isAdvisory() {
    return true;
  }
}
