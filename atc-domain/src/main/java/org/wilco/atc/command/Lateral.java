package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.RangeChecks.within;
import static org.wilco.atc.command.Spoken.join;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Measure;

/** Commands that steer. */
public sealed interface Lateral extends Command {
  /** Fly a heading, turning the given way, or the shorter way if none was spoken. */
  record Heading(int degrees, @Nullable Side side) implements Lateral {
    public Heading {
      within("heading", degrees, 1, 360);
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("HEADING")
          .with("value", degrees)
          .with("unit", "deg")
          .qualifier(side)
          .map();
    }

    @Override
    public String phrase() {
      return join(side, "heading", Spoken.digits(degrees, 3));
    }
  }

  /** Turn by so many degrees from the present heading. */
  record TurnBy(int degrees, Side side) implements Lateral {
    public TurnBy {
      within("turn of", degrees, 1, 360);
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("TURN_BY")
          .with("value", degrees)
          .with("unit", "deg")
          .qualifier(side)
          .map();
    }

    @Override
    public String phrase() {
      return join(side, "by", Spoken.digits(degrees, 1), "degrees");
    }
  }

  /** Fly straight to a fix, and then along any further ones. */
  record DirectTo(Fix fix, List<Fix> then, @Nullable Side turn) implements Lateral {
    public DirectTo {
      then = List.copyOf(then);
    }

    public DirectTo(Fix fix) {
      this(fix, List.of(), null);
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("DIRECT_TO").value(fix).names("then", then).with("turn", turn).map();
    }

    @Override
    public String phrase() {
      return join(turn, "direct", fix, route(then));
    }
  }

  /** Go back to the flight plan, by way of the fixes or airways in {@code via}, if any. */
  record OwnNavigation(List<Fix> via) implements Lateral {
    public OwnNavigation {
      via = List.copyOf(via);
    }

    @Override
    public Map<String, Object> fields() {
      CommandFields fields = CommandFields.of("OWN_NAVIGATION");
      return (via.isEmpty() ? fields : fields.value(via.get(0)).names("then", rest())).map();
    }

    @Override
    public String phrase() {
      return via.isEmpty()
          ? "own navigation"
          : join("own navigation via", via.get(0), route(rest()));
    }

    private List<Fix> rest() {
      return via.subList(1, via.size());
    }
  }

  /** Intercept a radial from a fix or, with no radial, an airway. */
  record Join(Fix fix, @Nullable Measure radial) implements Lateral {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("INTERCEPT").value(fix).with("radial", radial).map();
    }

    @Override
    public String phrase() {
      return join("intercept", fix, radial == null ? null : join("radial", radial));
    }
  }

  /**
   * Hold at a fix, or where the aircraft is. What is null is as published.
   *
   * @param sector where the pattern lies from the fix, such as {@code NORTHEAST}
   * @param leg in miles or minutes
   */
  record Hold(
      @Nullable Fix fix,
      @Nullable Side turns,
      @Nullable Compass sector,
      @Nullable Measure radial,
      @Nullable Measure inbound,
      @Nullable Measure leg)
      implements Lateral {
    public Hold {
      require(radial == null || radial.scale() == Measure.Scale.DEGREES, "a radial is in degrees");
      require(inbound == null || inbound.scale() == Measure.Scale.DEGREES, "a track is in degrees");
    }

    @Override
    public Map<String, Object> fields() {
      CommandFields fields =
          CommandFields.of("HOLD").value(fix).qualifier(turns).with("sector", sector);
      return fields.with("radial", radial).with("inbound", inbound).with("leg", leg).map();
    }

    @Override
    public String phrase() {
      return join(
          "hold",
          sector,
          fix == null ? "present position" : join(sector == null ? "at" : "of", fix),
          radial == null ? null : join("radial", radial),
          inbound == null ? null : join("inbound", inbound),
          turns == null ? null : join(turns, "turns"),
          leg == null ? null : join("legs of", leg));
    }
  }

  /** Fly a full circle, and go on as before; or circle until told otherwise. */
  record Orbit(@Nullable Side side, boolean once) implements Lateral {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("ORBIT").with("value", once ? 1 : null).qualifier(side).map();
    }

    @Override
    public String phrase() {
      return join(once ? "one orbit" : "orbit", side);
    }
  }

  /** Fly parallel to the route, so many miles to one side. */
  record Offset(Measure distance, Side side) implements Lateral {
    public Offset {
      require(distance.scale() == Measure.Scale.MILES, "an offset is in miles");
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("OFFSET").value(distance).qualifier(side).map();
    }

    @Override
    public String phrase() {
      return join("offset", distance, side);
    }
  }

  /** The pilot may leave the route to avoid weather, by at most {@code limit} degrees or miles. */
  record Deviate(@Nullable Side side, @Nullable Compass sector, @Nullable Measure limit)
      implements Lateral {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("DEVIATE").value(limit).qualifier(side).with("sector", sector).map();
    }

    @Override
    public String phrase() {
      String unit = limit != null && limit.scale() == Measure.Scale.MILES ? "miles" : "degrees";
      String most = limit == null ? null : join("up to", Spoken.digits(limit.amount(), 1), unit);
      return join("deviation", most, side, sector, "approved");
    }
  }

  /** The eight points of the compass. */
  enum Compass {
    NORTH,
    NORTHEAST,
    EAST,
    SOUTHEAST,
    SOUTH,
    SOUTHWEST,
    WEST,
    NORTHWEST
  }

  private static @Nullable String route(List<Fix> then) {
    return then.isEmpty() ? null : "then " + join(then.toArray());
  }
}
