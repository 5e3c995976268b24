package org.wilco.bridge;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Spoken;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Atmosphere;
import org.wilco.simulator.internal.Earth;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/**
 * An aircraft's state in its pilot's words. A method throws {@link Unable} if the simulator does
 * not tell what it needs.
 */
record Statements(Situation now, Airspace airspace) {
  private static final int AMERICAN_TRANSITION = 18_000;
  private static final int OTHER_TRANSITION = 7_000;
  private static final int WEST_OF_THE_ATLANTIC = -30;

  /** An airline that Wilco's lists lack is said as the simulator says it. */
  String callsign() {
    Callsign callsign = now.aircraft().callsign();
    String listed = airspace.spoken(callsign);
    return listed.equals(Spoken.spell(callsign.code()))
        ? requireNonNullElse(now.aircraft().strip().spoken(), listed)
        : listed;
  }

  String heading() {
    Integer cleared = now.cleared().heading();
    return cleared == null || Math.abs(Compass.turn(now.heading(), cleared)) < 2
        ? heading(cleared == null ? now.heading() : cleared)
        : "passing " + heading(now.heading()) + ", turning to " + heading(cleared);
  }

  String level() {
    Vertical.Way way = now.way();
    if (now.phase().isOnGround()) {
      return "on the ground, cleared to " + level(now.level());
    } else if (now.phase() == Phase.ESTABLISHED && now.cleared().altitude() == null) {
      return "passing " + level(now.altitude()) + " on the approach";
    } else if (way == null) {
      return (now.cleared().altitude() == null ? "at " : "maintaining ") + level(now.level());
    }
    String verb = way == Vertical.Way.CLIMB ? ", climbing " : ", descending ";
    return "passing " + level(now.altitude()) + verb + level(now.level());
  }

  /** To the nearest hundred feet. Simulators have no transition level, so the usual one serves. */
  String level(double feet) {
    int hundreds = (int) Math.max(1, Math.round(feet / 100));
    Place place = now.aircraft().state().place();
    boolean isAmerican = place == null || place.longitude() < WEST_OF_THE_ATLANTIC;
    return 100 * hundreds >= (isAmerican ? AMERICAN_TRANSITION : OTHER_TRANSITION)
        ? "flight level " + digits(hundreds)
        : Level.altitude(100 * hundreds).phrase();
  }

  String speed() {
    String present = digits(now.speed()) + " knots";
    Integer cleared = now.cleared().speed();
    if (cleared == null || Math.abs(cleared - now.speed()) < 3) {
      return "speed " + present;
    }
    String verb = cleared < now.speed() ? ", reducing to " : ", increasing to ";
    return "speed " + present + verb + digits(cleared) + " knots";
  }

  String mach() {
    double mach = Atmosphere.machNumber(now.speed(), now.altitude());
    return "mach " + Spoken.spell(String.format(Locale.ROOT, "%.2f", mach).replaceFirst("^0", ""));
  }

  String rate(double feetPerMinute) {
    int rounded = 100 * (int) Math.min(200, Math.round(Math.abs(feetPerMinute) / 100));
    return rounded == 0
        ? "in level flight"
        : (feetPerMinute > 0 ? "climbing at " : "descending at ")
            + Level.altitude(rounded).phrase()
            + " feet per minute";
  }

  /** From the nearest fix. */
  String position() {
    Place place = now.place();
    Map.Entry<Fix, Place> nearest =
        now.chart().fixes().entrySet().stream()
            .min(Comparator.comparingDouble(fix -> Earth.miles(place, fix.getValue())))
            .orElseThrow(() -> new Unable("the simulator tells of no fixes"));
    double miles = Math.rint(Earth.miles(place, nearest.getValue()));
    int eighth = Math.floorMod(Math.round(Earth.bearing(nearest.getValue(), place) / 45), 8);
    String sector = Lateral.Compass.values()[eighth].name().toLowerCase(Locale.ROOT);
    String fix = airspace.spoken(nearest.getKey());
    return miles < 2 ? "over " + fix : digits(miles) + " miles " + sector + " of " + fix;
  }

  /** Where it is being steered. */
  String course() {
    Aircraft.Cleared cleared = now.cleared();
    if (cleared.approach() != null) {
      return approach();
    } else if (cleared.hold() != null) {
      return "holding at " + fix(cleared.hold());
    }
    return cleared.heading() == null && cleared.fix() != null
        ? "direct " + fix(cleared.fix())
        : heading();
  }

  String approach() {
    String approach = now.cleared().approach();
    if (approach == null) {
      return "no approach clearance";
    }
    String runway = Spoken.spell(approach.replaceAll("\\D", ""));
    String side =
        Map.of('L', " left", 'R', " right", 'C', " center")
            .getOrDefault(approach.isEmpty() ? ' ' : approach.charAt(approach.length() - 1), "");
    String stage = now.phase() == Phase.ESTABLISHED ? "established" : "not yet established";
    return stage + " runway " + runway + side;
  }

  String route() {
    Unable.unless(!now.route().isEmpty(), "no route is left");
    return "routing via "
        + now.route().stream().limit(3).map(airspace::spoken).collect(Collectors.joining(" then "));
  }

  String squawk() {
    String code = now.cleared().squawk();
    return code == null ? "no squawk assigned" : "squawking " + Spoken.spell(code);
  }

  String type() {
    String type = now.aircraft().strip().type();
    if (type == null) {
      throw new Unable("the simulator does not tell the type");
    }
    return "type " + Spoken.spell(type.toUpperCase(Locale.ROOT));
  }

  /** What a pilot says on first contact. */
  String checkIn() {
    if (now.phase().isOnGround()) {
      return now.phase() == Phase.PARKED ? "at the stand, request taxi" : "on your frequency";
    } else if (now.aircraft().state().altitude() == null) {
      return "on your frequency";
    }
    Integer heading = now.cleared().heading();
    return heading == null ? level() : level() + ", assigned " + heading(heading);
  }

  private String fix(String name) {
    return Fix.isValid(name) ? airspace.spoken(new Fix(name)) : "the fix";
  }

  private static String heading(double degrees) {
    return new Lateral.Heading(Compass.heading(degrees), null).phrase();
  }

  private static String digits(double number) {
    return Spoken.spell(Long.toString(Math.round(number)));
  }
}
