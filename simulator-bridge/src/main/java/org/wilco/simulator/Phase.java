package org.wilco.simulator;

/** How far a flight has come, in the order in which it gets there. */
public enum Phase {
  PARKED,
  TAXIING,
  HOLDING_SHORT,
  LINED_UP,
  TAKING_OFF,
  AIRBORNE,
  /** On the final approach course. */
  ESTABLISHED;

  public boolean isOnGround() {
    return compareTo(AIRBORNE) < 0;
  }
}
