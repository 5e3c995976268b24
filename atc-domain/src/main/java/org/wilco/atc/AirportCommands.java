package org.wilco.atc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Ground;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Lateral.Compass;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Description;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Quantity.Taxiway;
import org.wilco.atc.command.RouteClearance;
import org.wilco.atc.command.Side;

/** Makes the typed commands about approaches, runways, taxiways and route clearances. */
final class AirportCommands {
  private AirportCommands() {}

  /** Empty if the phrase names another kind of command. */
  static Optional<Command> command(Arguments given) {
    TaggedPhrase phrase = given.phrase();
    Side side = given.qualifier(Side.class);
    Runway runway = given.optional(Runway.class);
    Taxiway taxiway = given.optional(Taxiway.class);
    return Optional.ofNullable(
        switch (phrase.name()) {
          case "CLEARED_APPROACH" -> clearedApproach(given);
          case "INTERCEPT" ->
              given.route().isEmpty()
                  ? new Airport.Intercept(runway)
                  : new Lateral.Join(given.required(Fix.class), given.measure("radial"));
          case "JOIN_CIRCUIT" -> joinCircuit(given);
          case "CIRCLE" ->
              new Airport.Circle(
                  given.required(Runway.class),
                  given.qualifier(Compass.class),
                  side,
                  given.qualifier(Airport.Leg.class));
          case "PUSH_BACK" -> new Ground.PushBack(given.qualifier(Compass.class));
          case "TAXI" -> taxi(given);
          case "VACATE" -> vacate(given);
          case "GIVE_WAY" -> new Ground.GiveWay(given.required(Description.class));
          case "HOLD_SHORT" ->
              runway == null && taxiway != null
                  ? new Ground.HoldShort(taxiway)
                  : new Airport.UseRunway(Airport.Use.HOLD_SHORT, runway, taxiway);
          case "CLEARED_ROUTE" ->
              new RouteClearance(
                  given.optional(Quantity.class, "limit", "words", "name"),
                  given.optional(Fix.class, "departure"),
                  given.route(),
                  phrase.has("AS_FILED"),
                  runway);
          default ->
              Arrays.stream(Airport.Use.values())
                  .filter(use -> use.name().equals(phrase.name()))
                  .<Command>map(use -> new Airport.UseRunway(use, runway, taxiway))
                  .findFirst()
                  .orElse(null);
        });
  }

  static Command joinCircuit(Arguments given) {
    return new Airport.JoinCircuit(
        given.present(given.qualifier(Airport.Leg.class)),
        given.qualifier(Side.class),
        given.optional(Runway.class));
  }

  private static Command vacate(Arguments given) {
    List<Taxiway> exits = given.all(Taxiway.class);
    return new Ground.Vacate(
        given.qualifier(Side.class),
        exits.isEmpty() ? null : exits.get(0),
        exits.size() < 2 ? null : exits.get(1));
  }

  private static Command taxi(Arguments given) {
    List<Quantity> ends = given.all(Quantity.class, "runway", "stand").stream().distinct().toList();
    if (ends.size() > 1) {
      throw new Refusal(
          "two places to taxi to were given: "
              + ends.get(0).value()
              + " and "
              + ends.get(1).value());
    }
    Side turn =
        given.phrase().qualifiers().stream()
            .filter(List.of("LEFT", "RIGHT")::contains)
            .findFirst()
            .map(Side::valueOf)
            .orElse(null);
    return new Ground.Taxi(
        ends.isEmpty() ? null : ends.get(0),
        given.optional(Taxiway.class, "holding"),
        given.all(Taxiway.class, "taxiway"),
        turn);
  }

  static Command clearedApproach(Arguments given) {
    return new Airport.ClearedApproach(
        given.optional(Runway.class),
        given.qualifier(Airport.Approach.class),
        given.textOf("variant"));
  }
}
