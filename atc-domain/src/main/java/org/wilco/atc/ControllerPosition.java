package org.wilco.atc;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Phrase;
import org.wilco.io.InputException;

/** Where the controller works. What is never said there is left out, and so cannot be misheard. */
public enum ControllerPosition {
  /** Leaves nothing out. */
  ANY(true, true, true),
  DELIVERY(true, false, false),
  GROUND(true, true, false),
  TOWER(true, true, true),
  APPROACH(false, true, true),
  CENTER(false, false, true);

  private static final Grammar OPEN = Grammar.ofPhrases(List.of(Phrase.of("")));
  private static final Grammar SHUT = Grammar.ofPhrases(List.of());

  private final boolean onGround;
  private final boolean atRunway;
  private final boolean inFlight;

  ControllerPosition(boolean onGround, boolean atRunway, boolean inFlight) {
    this.onGround = onGround;
    this.atRunway = atRunway;
    this.inFlight = inFlight;
  }

  /** A position by its name in any case, or by another usual one, such as "en-route". */
  public static ControllerPosition named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "any" -> ANY;
      case "delivery", "clearance" -> DELIVERY;
      case "ground", "apron" -> GROUND;
      case "tower" -> TOWER;
      case "approach", "departure", "radar" -> APPROACH;
      case "center", "centre", "area", "en-route", "enroute" -> CENTER;
      default ->
          throw new InputException(
              "no position \""
                  + name
                  + "\"; name delivery, ground, tower, approach, center or any");
    };
  }

  /** The fillings of the grammar's gates. */
  Map<String, Grammar> gates() {
    Map<String, Grammar> gates = new HashMap<>();
    gates.put("on_ground", onGround ? OPEN : SHUT);
    gates.put("at_runway", atRunway ? OPEN : SHUT);
    gates.put("in_flight", inFlight ? OPEN : SHUT);
    return gates;
  }
}
