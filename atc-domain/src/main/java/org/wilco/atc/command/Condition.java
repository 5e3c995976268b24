package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a command starts or ends: at a fix, a level, a speed or a time, or on an event. */
public record Condition(Kind kind, @Nullable Quantity quantity) {
  /** The types of condition. */
  public enum Kind {
    UNTIL,
    UNTIL_PASSING,
    UNTIL_REACHING,
    UNTIL_ADVISED,
    UNTIL_ESTABLISHED,
    UNTIL_CLEAR_OF_TRAFFIC,
    AT,
    AFTER,
    BEFORE,
    BY,
    IN,
    FOR,
    WHEN_PASSING,
    WHEN_REACHING,
    WHEN_LEAVING,
    WHEN_ESTABLISHED,
    WHEN_AIRBORNE,
    WHEN_CLEAR_OF_TRAFFIC,
    WHEN_CLEAR_OF_WEATHER,
    WHEN_READY,
    WHEN_ABLE,
    IF_ABLE,
    /** Once the command before it is done. */
    THEN,
    /** Once the aircraft described has passed. */
    BEHIND,
    ABEAM,
    WHEN_VACATED,
    /** From the level where a Mach number and a speed in knots are the same. */
    AT_CHANGEOVER,
    IF_GOING_AROUND;

    /** Whether it says when a command ends or must be met, and not when it starts. */
    public boolean isEnd() {
      return name().startsWith("UNTIL") || this == BEFORE || this == BY || this == FOR;
    }

    private boolean needsQuantity() {
      return switch (this) {
        case UNTIL, AT, AFTER, BEFORE, BY, IN, FOR, BEHIND, ABEAM -> true;
        default -> false;
      };
    }
  }

  public Condition {
    require(quantity != null || !kind.needsQuantity(), "\"" + Spoken.join(kind) + "\" what?");
  }

  Map<String, Object> fields() {
    return CommandFields.of(kind).value(quantity).map();
  }

  String phrase() {
    return Spoken.join(kind, quantity);
  }
}
