package org.wilco.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wilco.atc.command.Side;

class CompassTest {
  @Property(tries = 300, seed = "1")
  void aTurnGoesTheGivenWayAndEndsOnTheHeading(
      @ForAll @IntRange(min = -720, max = 720) int from,
      @ForAll @IntRange(min = 1, max = 360) int to,
      @ForAll Side side) {
    int step = side == Side.RIGHT ? 1 : -1;
    int counted = 0;
    while (Math.floorMod(from + counted - to, 360) != 0) {
      counted += step;
    }
    int expected = Math.abs(counted) == 359 ? -step : counted;

    assertEquals(expected, Compass.turn(from, to, side), 1e-9);
    assertEquals(to, Compass.heading(from + Compass.turn(from, to, null)));
  }
}
