package org.wilco.simulator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Quantity.Fix;

/** One aircraft, as far as its simulator tells: what is not known is null. */
public record Aircraft(Callsign callsign, State state, Cleared cleared, Strip strip) {
  /** An aircraft of which only the callsign and the state are known. */
  public Aircraft(Callsign callsign, State state) {
    this(callsign, state, Cleared.NOTHING, new Strip(null, null, List.of(), null));
  }

  /**
   * Where it is and how it moves, in degrees, feet and knots.
   *
   * @param speed indicated
   */
  public record State(
      @Nullable Place place,
      @Nullable Double heading,
      @Nullable Double altitude,
      @Nullable Double speed,
      @Nullable Double groundSpeed) {}

  /**
   * What it was last told, in degrees, feet and knots.
   *
   * @param fix the fix that it flies to
   * @param hold the fix that it holds at
   * @param approach such as {@code ILS 22L}
   */
  public record Cleared(
      @Nullable Integer heading,
      @Nullable Integer altitude,
      @Nullable Integer speed,
      @Nullable String fix,
      @Nullable String hold,
      @Nullable String approach,
      @Nullable String squawk) {
    public static final Cleared NOTHING = new Cleared(null, null, null, null, null, null, null);
  }

  /**
   * What stands on its flight strip.
   *
   * @param spoken the simulator's own way to say the callsign
   * @param type such as {@code A320}
   * @param route the fixes still to fly, which the recognizer then listens for
   */
  public record Strip(
      @Nullable String spoken, @Nullable String type, List<Fix> route, @Nullable String remark) {
    public Strip {
      route = List.copyOf(route);
    }
  }
}
