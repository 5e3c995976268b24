package org.wilco.atc.command;

import static org.wilco.atc.command.RangeChecks.require;
import static org.wilco.atc.command.Spoken.join;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Lateral.Compass;
import org.wilco.atc.command.Quantity.Description;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Quantity.Stand;
import org.wilco.atc.command.Quantity.Taxiway;

/** Commands for the apron and the taxiways. Those about a runway are {@link Airport.UseRunway}. */
public sealed interface Ground extends Command {
  /** Push back from the stand, to face a given way or the usual one. */
  record PushBack(@Nullable Compass facing) implements Ground {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("PUSH_BACK").qualifier(facing).map();
    }

    @Override
    public String phrase() {
      return join("push back approved", facing == null ? null : join("facing", facing));
    }
  }

  /**
   * Taxi, but onto no runway.
   *
   * @param to a {@link Runway} or a {@link Stand}; null to go on as cleared
   * @param holdingPoint where to stop
   * @param turn the way to turn into the first taxiway
   */
  record Taxi(
      @Nullable Quantity to, @Nullable Taxiway holdingPoint, List<Taxiway> via, @Nullable Side turn)
      implements Ground {
    public Taxi {
      require(
          to == null || to instanceof Runway || to instanceof Stand,
          "an aircraft taxis to a runway or a stand");
      via = List.copyOf(via);
    }

    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("TAXI")
          .value(to)
          .with("holdingPoint", holdingPoint)
          .names("via", via)
          .with("turn", turn)
          .map();
    }

    @Override
    public String phrase() {
      return join(
          "taxi",
          turn,
          to == null && holdingPoint == null ? null : "to",
          holdingPoint == null ? null : join("holding point", holdingPoint),
          to,
          via.isEmpty() ? null : "via " + join(via.toArray()));
    }
  }

  /** Stop before a taxiway. */
  record HoldShort(Taxiway taxiway) implements Ground {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("HOLD_SHORT").with("taxiway", taxiway).map();
    }

    @Override
    public String phrase() {
      return join("hold short of", taxiway);
    }
  }

  /** Leave the runway, by one taxiway or, as the pilot likes, {@code or} by another. */
  record Vacate(@Nullable Side side, @Nullable Taxiway via, @Nullable Taxiway or)
      implements Ground {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("VACATE").value(via).qualifier(side).with("or", or).map();
    }

    @Override
    public String phrase() {
      return join(
          "vacate",
          side,
          via == null ? null : join("via", via),
          or == null ? null : join("or", or));
    }
  }

  /** Let another aircraft pass first. */
  record GiveWay(Description traffic) implements Ground {
    @Override
    public Map<String, Object> fields() {
      return CommandFields.of("GIVE_WAY").value(traffic).map();
    }

    @Override
    public String phrase() {
      return join("give way to", traffic);
    }
  }
}
