package org.wilco.adaptation;

/** The mean and the standard deviation of each phone's length in frames. */
public record Durations(float[] means, float[] deviations) {
  /** Hazen's measure (2.14) for one phone: above zero if it was spoken fast. */
  public double rate(int phone, int frames) {
    return (means[phone] - frames) / deviations[phone];
  }
}
