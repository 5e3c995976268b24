package org.wilco.simulator.builtin;

/** What a class of aircraft can do. Speeds are indicated knots, and rates are feet a minute. */
enum Performance {
  LIGHT(70, 120, 140, 700, 14_000),
  TURBOPROP(110, 220, 250, 1600, 27_000),
  JET(135, 290, 340, 2600, 41_000),
  HEAVY(145, 300, 350, 2200, 43_000);

  final int landingSpeed;
  final int cruiseSpeed;
  final int topSpeed;
  final int ceiling;
  private final int climbAtSeaLevel;

  Performance(int landingSpeed, int cruiseSpeed, int topSpeed, int climbAtSeaLevel, int ceiling) {
    this.landingSpeed = landingSpeed;
    this.cruiseSpeed = cruiseSpeed;
    this.topSpeed = topSpeed;
    this.climbAtSeaLevel = climbAtSeaLevel;
    this.ceiling = ceiling;
  }

  /** The usual rate, which for a climb falls off towards the ceiling. */
  double usualRate(boolean climbing, double altitude) {
    return climbAtSeaLevel * (climbing ? 1 - 0.7 * altitude / ceiling : 0.75);
  }

  double bestRate(boolean climbing, double altitude) {
    return usualRate(climbing, altitude) * (climbing ? 1.4 : 1.8);
  }
}
