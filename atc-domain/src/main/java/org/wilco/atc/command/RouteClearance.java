package org.wilco.atc.command;

import static org.wilco.atc.command.Spoken.join;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Runway;

/**
 * How far a flight is cleared, and by which way. It turns no aircraft.
 *
 * @param limit a {@link Fix}, or an airport as a {@link Quantity.Description}
 * @param departure the procedure, such as {@code MERIT4}
 * @param via the fixes and airways that come first
 * @param asFiled whether the flight plan gives the rest of the route
 */
public record RouteClearance(
    @Nullable Quantity limit,
    @Nullable Fix departure,
    List<Fix> via,
    boolean asFiled,
    @Nullable Runway runway)
    implements Command {
  public RouteClearance {
    via = List.copyOf(via);
  }

  @Override
  public Map<String, Object> fields() {
    return CommandFields.of("CLEARED_ROUTE")
        .value(limit)
        .qualifier(asFiled ? "AS_FILED" : null)
        .with("departure", departure)
        .names("via", via)
        .with("runway", runway)
        .map();
  }

  @Override
  public String phrase() {
    return join(
        "cleared",
        limit == null ? null : join("to", limit),
        departure == null ? null : join("via the", departure, "departure"),
        via.isEmpty() ? null : "via " + join(via.toArray()),
        asFiled ? "as filed" : null,
        runway);
  }
}
