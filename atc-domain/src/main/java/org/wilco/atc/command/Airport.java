package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.Spoken.join;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Lateral.Compass;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Quantity.Taxiway;

/** Commands about approaches and runways. A runway is null where none was spoken. */
public sealed interface Airport extends Command {
  /** The kinds of approach. */
  enum Approach {
    ILS,
    VISUAL,
    RNAV,
    RNP,
    GPS,
    LOCALIZER,
    VOR,
    NDB,
    BACK_COURSE,
    LDA,
    GLS,
    TACAN;

    private String phrase() {
      return switch (this) {
        case VISUAL, LOCALIZER, TACAN -> join(this);
        case BACK_COURSE -> "localizer back course";
        case RNAV -> "r nav";
        default -> String.join(" ", join(this).split(""));
      };
    }
  }

  /**
   * Cleared to fly an approach.
   *
   * @param variant the letter that tells it from others of its kind, as in RNAV Y
   */
  record ClearedApproach(
      @Nullable Runway runway, @Nullable Approach approach, @Nullable String variant)
      implements Airport {
    public ClearedApproach {
      require(variant == null || variant.matches("[A-Z]"), "an approach has one letter at most");
    }

    public ClearedApproach(@Nullable Runway runway, @Nullable Approach approach) {
      this(runway, approach, null);
    }

    @Override
    public Map<String, Object> fields() {
      CommandFields fields = CommandFields.of("CLEARED_APPROACH").value(runway).qualifier(approach);
      return fields.with("variant", variant).map();
    }

    @Override
    public String phrase() {
      String kind = approach == null ? null : approach.phrase();
      String letter = variant == null ? null : Spoken.spell(variant);
      return join("cleared", kind, letter, "approach", runway);
    }
  }

  /** Join the localizer, with no clearance to descend on the approach. */
  record Intercept(@Nullable Runway runway) implements Airport {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("INTERCEPT").value(runway).map();
    }

    @Override
    public String phrase() {
      return join("intercept the localizer", runway);
    }
  }

  /** What to do with a runway. */
  enum Use {
    CLEARED_TAKEOFF("cleared for takeoff"),
    CLEARED_TO_LAND("cleared to land"),
    CLEARED_TOUCH_AND_GO("cleared touch and go"),
    CONTINUE_APPROACH("continue approach"),
    LINE_UP("line up and wait"),
    HOLD_SHORT("hold short"),
    /** Land, touch and go, stop and go, or make a low approach, as the pilot likes. */
    CLEARED_OPTION("cleared for the option"),
    CLEARED_LOW_APPROACH("cleared low approach"),
    CLEARED_STOP_AND_GO("cleared stop and go"),
    SIDESTEP("sidestep to"),
    CROSS_RUNWAY("cross"),
    BACKTRACK("backtrack");

    private final String phrase;

    Use(String phrase) {
      this.phrase = phrase;
    }
  }

  /**
   * Take off from, land on, cross or wait at a runway.
   *
   * @param at the intersection
   */
  record UseRunway(Use use, @Nullable Runway runway, @Nullable Taxiway at) implements Airport {
    public UseRunway(Use use, @Nullable Runway runway) {
      this(use, runway, null);
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of(use).value(runway).with("at", at).map();
    }

    @Override
    public String phrase() {
      return join(use.phrase, runway, at == null ? null : join("at", at));
    }
  }

  /** The parts of the circuit, and the whole of it. */
  enum Leg {
    CIRCUIT,
    OVERHEAD,
    UPWIND,
    CROSSWIND,
    DOWNWIND,
    BASE,
    FINAL
  }

  /** Join a leg of the circuit, or turn onto it. The side is that of the circuit's turns. */
  record JoinCircuit(Leg leg, @Nullable Side side, @Nullable Runway runway) implements Airport {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("JOIN_CIRCUIT").value(runway).qualifier(side).with("leg", leg).map();
    }

    @Override
    public String phrase() {
      return join("join", side, leg, runway);
    }
  }

  /**
   * From the approach to another runway, circle to this one.
   *
   * @param sector the side of the airport to circle on
   * @param leg the leg of the circuit to join, whose turns are to {@code side}
   */
  record Circle(Runway runway, @Nullable Compass sector, @Nullable Side side, @Nullable Leg leg)
      implements Airport {
    @Override
    public Map<String, Object> fields() {
      CommandFields fields = CommandFields.of("CIRCLE").value(runway).qualifier(side);
      return fields.with("sector", sector).with("leg", leg).map();
    }

    @Override
    public String phrase() {
      return join("circle", sector, leg == null ? "to" : join("for", side, leg), runway);
    }
  }
}
