package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.RangeChecks.within;
import static org.wilco.atc.command.Spoken.join;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Speed;

/** Commands about level. */
public sealed interface Vertical extends Command {
  /** Up or down. */
  enum Way {
    CLIMB,
    DESCEND;

    private String noun() {
      return this == CLIMB ? "climb" : "descent";
    }
  }

  /** Climb or descend to a level; with no way, maintain it. */
  record ChangeLevel(@Nullable Way way, Level level) implements Vertical {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of(way == null ? "MAINTAIN" : way).value(level).map();
    }

    @Override
    public String phrase() {
      return join(way == null ? "maintain" : way, level);
    }
  }

  /** As {@link ChangeLevel}, to a level in metres. */
  record ChangeMetricLevel(@Nullable Way way, Measure level) implements Vertical {
    public ChangeMetricLevel {
      require(level.scale() == Measure.Scale.METRES, "a metric level is in metres");
    }

    /** The level to the nearest hundred feet. */
    public int feet() {
      return 100 * (int) Math.round(level.amount() / 30.48);
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of(way == null ? "MAINTAIN" : way).value(level).map();
    }

    @Override
    public String phrase() {
      return join(way == null ? "maintain" : way, level);
    }
  }

  /** Stay at or above a level, or at or below it. */
  record Limit(Level level, Bound bound) implements Vertical {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("MAINTAIN").value(level).qualifier(bound).map();
    }

    @Override
    public String phrase() {
      return join("maintain at or", bound == Bound.OR_LESS ? "below" : "above", level);
    }
  }

  /** Fly at any level between two. */
  record Block(Level lower, Level upper) implements Vertical {
    public Block {
      require(lower.feet() < upper.feet(), "a block goes from its lower level to its upper one");
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("MAINTAIN_BLOCK").value(lower).with("upper", upper).map();
    }

    @Override
    public String phrase() {
      return join("maintain block", lower, "through", upper);
    }
  }

  /** Stop a climb or descent at a level, or at once. */
  record Stop(Way way, @Nullable Level level) implements Vertical {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of(way == Way.CLIMB ? "STOP_CLIMB" : "STOP_DESCENT").value(level).map();
    }

    @Override
    public String phrase() {
      return join("stop", way.noun(), level == null ? null : join("at", level));
    }
  }

  /** Climb or descend at the best rate. */
  record Expedite(@Nullable Way way) implements Vertical {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("EXPEDITE").qualifier(way).map();
    }

    @Override
    public String phrase() {
      return join("expedite", way == null ? null : way.noun());
    }
  }

  /** Climb or descend at a rate. With no way, it is the rate towards the cleared level. */
  record Rate(@Nullable Way way, int feetPerMinute, @Nullable Bound bound) implements Vertical {
    public Rate {
      within("vertical rate", feetPerMinute, 100, 8000);
    }

    @Override
    public Map<String, Object> fields() {
      String type =
          way == null ? "VERTICAL_RATE" : way == Way.CLIMB ? "RATE_OF_CLIMB" : "RATE_OF_DESCENT";
      CommandFields fields =
          CommandFields.of(type).with("value", feetPerMinute).with("unit", "ft/min");
      return fields.qualifier(bound).map();
    }

    @Override
    public String phrase() {
      return join(Spoken.thousands(feetPerMinute), "feet per minute", bound);
    }
  }

  /** Cross a fix at a level, a speed or both. The bound is the level's if there is one. */
  record Cross(Fix fix, @Nullable Level level, @Nullable Bound bound, @Nullable Speed speed)
      implements Vertical {
    public Cross {
      require(level != null || speed != null, "a crossing needs a level or a speed");
    }

    @Override
    public Map<String, Object> fields() {
      CommandFields fields =
          CommandFields.of("CROSS").value(level == null ? speed : level).qualifier(bound);
      return fields.with("fix", fix).with("speed", level == null ? null : speed).map();
    }

    @Override
    public String phrase() {
      return join("cross", fix, restriction());
    }

    private String restriction() {
      if (level == null) {
        return join("at", speed, bound);
      }
      String limit = bound == null ? null : bound == Bound.OR_LESS ? "or below" : "or above";
      return join("at", limit, level, speed == null ? null : join("at", speed));
    }
  }

  /**
   * A crossing that is to be made at a distance from its fix.
   *
   * @param sector where the point lies from the fix; null if it lies before it on the route
   */
  record CrossAtDistance(Cross cross, Measure distance, Lateral.@Nullable Compass sector)
      implements Vertical {
    @Override
    public Map<String, Object> fields() {
      Map<String, Object> fields = new LinkedHashMap<>(cross.fields());
      fields.putAll(
          CommandFields.of(cross.type()).with("distance", distance).with("sector", sector).map());
      return Collections.unmodifiableMap(fields);
    }

    @Override
    public String phrase() {
      String where = sector == null ? "before" : join(sector, "of");
      return join("cross", distance, where, cross.fix(), cross.restriction());
    }
  }

  /** Climb or descend by the published procedure, such as {@code LENDY6}, or the cleared one. */
  record Via(Way way, @Nullable Fix procedure) implements Vertical {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of(way + "_VIA").value(procedure).map();
    }

    @Override
    public String phrase() {
      return join(way, "via the", procedure, way == Way.CLIMB ? "departure" : "arrival");
    }
  }
}
