package org.wilco.atc;

import java.util.List;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Side;
import org.wilco.atc.command.TrafficInformation;
import org.wilco.atc.command.Vertical;
import org.wilco.atc.command.Vertical.Way;

/** Makes the typed command or condition that a phrase names. */
final class Commands {
  private Commands() {}

  static Command command(TaggedPhrase phrase) {
    Arguments given = new Arguments(phrase);
    String type = phrase.name();
    Side side = given.qualifier(Side.class);
    Way way = given.qualifier(Way.class);
    Bound bound = given.qualifier(Bound.class);
    Level level = given.optional(Level.class);
    Runway runway = given.optional(Runway.class);
    return switch (type) {
      case "HEADING" -> new Lateral.Heading(given.number(), side);
      case "TURN_BY" -> new Lateral.TurnBy(given.number(), given.present(side));
      case "DIRECT_TO" -> directTo(given);
      case "OWN_NAVIGATION" -> new Lateral.OwnNavigation(given.route());
      case "HOLD" -> hold(given);
      case "CLIMB", "DESCEND" -> new Vertical.ChangeLevel(Way.valueOf(type), given.present(level));
      case "MAINTAIN" -> new Vertical.ChangeLevel(null, given.present(level));
      case "STOP" -> new Vertical.Stop(given.present(way), level);
      case "EXPEDITE" -> new Vertical.Expedite(way);
      case "VERTICAL_RATE" -> new Vertical.Rate(way, given.number(), bound);
      case "CROSS" ->
          new Vertical.Cross(given.required(Fix.class), level, bound, given.optional(Speed.class));
      case "VIA" -> new Vertical.Via(given.present(way), given.optional(Fix.class));
      case "SPEED", "REDUCE", "INCREASE" ->
          new ChangeSpeed(ChangeSpeed.Change.valueOf(type), given.required(Speed.class), bound);
      case "CLEARED_APPROACH" ->
          new Airport.ClearedApproach(runway, given.qualifier(Airport.Approach.class));
      case "INTERCEPT" ->
          given.route().isEmpty()
              ? new Airport.Intercept(runway)
              : new Lateral.Join(given.required(Fix.class), given.measure("radial"));
      case "CLEARED_TAKEOFF",
          "CLEARED_TO_LAND",
          "CLEARED_TOUCH_AND_GO",
          "CONTINUE_APPROACH",
          "LINE_UP",
          "HOLD_SHORT" ->
          new Airport.UseRunway(Airport.Use.valueOf(type), runway);
      case "CONTACT" -> contact(given);
      case "SQUAWK" -> new Radio.Squawk(given.text());
      case "ALTIMETER" -> altimeter(given.number());
      case "TRAFFIC" ->
          new TrafficInformation(
              given.measure("o'clock"), given.measure("NM"), given.firstQualifier(), level);
      case "EXPECT", "REPORT", "CONFIRM", "REQUEST", "AFFIRM", "NEGATIVE" ->
          new Advisory(
              Advisory.Kind.valueOf(type), given.firstQualifier(), given.optional(Quantity.class));
      default -> constant(Plain.class, "command", type);
    };
  }

  static Condition condition(TaggedPhrase phrase) {
    return new Condition(
        constant(Condition.Kind.class, "condition", phrase.name()),
        new Arguments(phrase).optional(Quantity.class));
  }

  private static Command directTo(Arguments given) {
    given.required(Fix.class);
    List<Fix> route = given.route();
    return new Lateral.DirectTo(
        route.get(0), route.subList(1, route.size()), given.qualifier(Side.class));
  }

  private static Command hold(Arguments given) {
    return new Lateral.Hold(
        given.optional(Fix.class),
        given.qualifier(Side.class),
        given.qualifier(Lateral.Compass.class),
        given.measure("radial"),
        given.measure("inbound"),
        given.measure("NM", "min"));
  }

  private static Command contact(Arguments given) {
    TaggedPhrase phrase = given.phrase();
    String station = phrase.station().isEmpty() ? null : phrase.station();
    if (phrase.values().isEmpty()) {
      return new Radio.Contact(null, station);
    }
    int decimals = given.text().length() - 3;
    if (decimals < 1) {
      throw new Refusal("the frequency has no digit after its point");
    }
    return new Radio.Contact(given.number() / Math.pow(10, decimals), station);
  }

  /** The two scales do not overlap, so the number shows its unit. */
  private static Command altimeter(int setting) {
    return setting < 2000
        ? new Radio.Altimeter(setting, false)
        : new Radio.Altimeter(setting / 100.0, true);
  }

  private static <T extends Enum<T>> T constant(Class<T> type, String key, String name) {
    try {
      return Enum.valueOf(type, name);
    } catch (IllegalArgumentException e) {
      throw new Refusal("the grammar's tag {" + key + "=" + name + "} has no meaning");
    }
  }
}
