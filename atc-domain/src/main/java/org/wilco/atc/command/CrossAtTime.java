package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.Spoken.join;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Measure;

/** Cross a fix at a time of day. {@link Bound#OR_GREATER} allows a later time. */
public record CrossAtTime(Fix fix, Measure time, @Nullable Bound bound) implements Command {
  public CrossAtTime {
    require(time.scale() == Measure.Scale.TIME, "a crossing is at a time of day");
  }

  @Override
  public Map<String, Object> fields() {
    return CommandFields.of("CROSS").value(time).qualifier(bound).with("fix", fix).map();
  }

  @Override
  public String phrase() {
    String limit = bound == null ? null : bound == Bound.OR_LESS ? "or before" : "or after";
    return join("cross", fix, "at", limit, time);
  }
}
