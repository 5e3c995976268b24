package org.wilco.atc.command;

import static org.wilco.atc.command.Spoken.join;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Runway;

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
    NDB;

    private String phrase() {
      return switch (this) {
        case VISUAL, LOCALIZER -> join(this);
        case RNAV -> "r nav";
        default -> String.join(" ", join(this).split(""));
      };
    }
  }

  /** Cleared to fly an approach. */
  record ClearedApproach(@Nullable Runway runway, @Nullable Approach approach) implements Airport {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("CLEARED_APPROACH").value(runway).qualifier(approach).map();
    }

    @Override
    public String phrase() {
      return join("cleared", approach == null ? null : approach.phrase(), "approach", runway);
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
    HOLD_SHORT("hold short");

    private final String phrase;

    Use(String phrase) {
      this.phrase = phrase;
    }
  }

  /** Take off from, land on or wait at a runway. */
  record UseRunway(Use use, @Nullable Runway runway) implements Airport {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of(use).value(runway).map();
    }

    @Override
    public String phrase() {
      return join(use.phrase, runway);
    }
  }
}
