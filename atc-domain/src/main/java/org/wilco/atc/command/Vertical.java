package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.RangeChecks.within;
import static org.wilco.atc.command.Spoken.join;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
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
      if (level == null) {
        return join("cross", fix, "at", speed, bound);
      }
      String limit = bound == null ? null : bound == Bound.OR_LESS ? "or below" : "or above";
      return join("cross", fix, "at", limit, level, speed == null ? null : join("at", speed));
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
