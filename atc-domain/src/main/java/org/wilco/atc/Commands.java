package org.wilco.atc;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.ChangeSpeedBy;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.CrossAtTime;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Lateral.Compass;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Description;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Side;
import org.wilco.atc.command.TrafficInformation;
import org.wilco.atc.command.Vertical;
import org.wilco.atc.command.Vertical.Way;

/** Makes the typed command or condition that a phrase names. */
final class Commands {
  private static final Set<String> TAKE_METRES =
      Set.of("CLIMB", "DESCEND", "MAINTAIN", "EXPECT", "REPORT", "CONFIRM", "REQUEST");

  private Commands() {}

  static Command command(TaggedPhrase phrase) {
    Arguments given = new Arguments(phrase);
    String type = phrase.name();
    Side side = given.qualifier(Side.class);
    Way way = given.qualifier(Way.class);
    Bound bound = given.qualifier(Bound.class);
    Level level = given.optional(Level.class);
    if (phrase.hasUnit("m") && !TAKE_METRES.contains(type)) {
      throw new Refusal("a level in metres is taken only to climb, descend or maintain");
    }
    return switch (type) {
      case "HEADING" -> new Lateral.Heading(given.number(), side);
      case "TURN_BY" -> new Lateral.TurnBy(given.number(), given.present(side));
      case "DIRECT_TO" -> directTo(given);
      case "OWN_NAVIGATION" -> new Lateral.OwnNavigation(given.route());
      case "HOLD" -> hold(given);
      case "ORBIT" -> new Lateral.Orbit(side, phrase.has("ONCE"));
      case "OFFSET" -> new Lateral.Offset(given.present(given.measure("NM")), given.present(side));
      case "DEVIATE" ->
          new Lateral.Deviate(side, given.qualifier(Compass.class), given.measure("deg", "NM"));
      case "CLIMB", "DESCEND" -> changeLevel(Way.valueOf(type), given);
      case "MAINTAIN" ->
          bound == null
              ? changeLevel(null, given)
              : new Vertical.Limit(given.present(level), bound);
      case "MAINTAIN_BLOCK" -> block(given);
      case "STOP" -> new Vertical.Stop(given.present(way), level);
      case "EXPEDITE" -> new Vertical.Expedite(way);
      case "VERTICAL_RATE" -> new Vertical.Rate(way, given.number(), bound);
      case "CROSS" -> cross(given);
      case "VIA" -> new Vertical.Via(given.present(way), given.optional(Fix.class));
      case "SPEED", "REDUCE", "INCREASE" ->
          new ChangeSpeed(ChangeSpeed.Change.valueOf(type), given.required(Speed.class), bound);
      case "REDUCE_BY" -> new ChangeSpeedBy(-given.number());
      case "INCREASE_BY" -> new ChangeSpeedBy(given.number());
      case "DEPARTURE_FREQUENCY" -> new Radio.DepartureFrequency(megahertz(given));
      case "CONTACT" -> contact(given);
      case "SQUAWK" -> new Radio.Squawk(given.text());
      case "ALTIMETER" -> altimeter(given.number());
      case "TRAFFIC" ->
          new TrafficInformation(
              given.measure("o'clock"), given.measure("NM"), given.firstQualifier(), level);
      case "FOLLOW" -> follow(given);
      case "EXPECT",
          "REPORT",
          "CONFIRM",
          "REQUEST",
          "AFFIRM",
          "NEGATIVE",
          "UNABLE",
          "INFORMATION",
          "ALERT" ->
          advisory(Advisory.Kind.valueOf(type), given);
      default ->
          AirportCommands.command(given).orElseGet(() -> constant(Plain.class, "command", type));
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
        given.qualifier(Compass.class),
        given.measure("radial"),
        given.measure("inbound"),
        given.measure("NM", "min"));
  }

  private static Command changeLevel(@Nullable Way way, Arguments given) {
    Measure metres = given.measure("m");
    return metres == null
        ? new Vertical.ChangeLevel(way, given.required(Level.class))
        : new Vertical.ChangeMetricLevel(way, metres);
  }

  private static Command block(Arguments given) {
    Level upper = given.required(Level.class);
    return new Vertical.Block(given.all(Level.class).get(0), upper);
  }

  private static Command cross(Arguments given) {
    Measure time = given.measure("UTC");
    Measure distance = given.measure("NM");
    if (time != null && distance != null) {
      throw new Refusal("a crossing at a time is taken only at a fix");
    } else if (time != null) {
      return new CrossAtTime(given.required(Fix.class), time, given.qualifier(Bound.class));
    }
    Vertical.Cross cross =
        new Vertical.Cross(
            given.required(Fix.class),
            given.optional(Level.class),
            given.qualifier(Bound.class),
            given.optional(Speed.class));
    return distance == null
        ? cross
        : new Vertical.CrossAtDistance(cross, distance, given.qualifier(Compass.class));
  }

  private static Command follow(Arguments given) {
    Description traffic = given.required(Description.class);
    return new Advisory(
        Advisory.Kind.FOLLOW, null, traffic.words().equals("traffic") ? null : traffic);
  }

  /** The command that is spoken about goes with the advisory, if that would lose a part of it. */
  private static Command advisory(Advisory.Kind kind, Arguments given) {
    TaggedPhrase about = given.phrase().topic();
    Quantity last = given.optional(Quantity.class);
    if (about == null) {
      return new Advisory(kind, given.firstQualifier(), last, partOfAirport(given));
    } else if (about.kind() == TaggedPhrase.Kind.VALUE) {
      return new Advisory(kind, null, last);
    } else if (about.isCommand("REPORT")) {
      return advisory(kind, new Arguments(about));
    }
    Command topic = command(about);
    Object value = topic.fields().get("value");
    Quantity main =
        given.all(Quantity.class).stream()
            .filter(quantity -> quantity.value().equals(value))
            .findFirst()
            .orElse(null);
    String subject =
        about.isCommand("VIA") || about.isCommand("STOP") ? topic.type() : about.name();
    Advisory whole = new Advisory(kind, subject, main, topic);
    Advisory brief = new Advisory(kind, subject, main);
    return whole.fields().equals(brief.fields()) ? brief : whole;
  }

  /** The lettered approach or the leg of the circuit that an advisory names, if any. */
  private static @Nullable Command partOfAirport(Arguments given) {
    if (given.textOf("variant") != null) {
      return AirportCommands.clearedApproach(given);
    }
    return given.phrase().has("CIRCUIT") && given.phrase().qualifiers().size() > 1
        ? AirportCommands.joinCircuit(given)
        : null;
  }

  private static Command contact(Arguments given) {
    Description place = given.optional(Description.class);
    String station =
        ((place == null ? "" : place.words()) + " " + given.phrase().station()).strip();
    return new Radio.Contact(
        given.phrase().hasUnit("MHz") ? megahertz(given) : null,
        station.isEmpty() ? null : station);
  }

  private static double megahertz(Arguments given) {
    int decimals = given.text().length() - 3;
    if (decimals < 1) {
      throw new Refusal("the frequency has no digit after its point");
    }
    return given.number() / Math.pow(10, decimals);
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
