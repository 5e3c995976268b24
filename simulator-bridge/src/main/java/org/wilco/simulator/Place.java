package org.wilco.simulator;

/** A point on the earth, in degrees north and east. */
public record Place(double latitude, double longitude) {
  public Place {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
      throw new IllegalArgumentException("there is no place at " + latitude + ", " + longitude);
    }
  }
}
