package org.wilco.search;

/** Reads trial values of the search's constants from system properties. */
public final class Tune {
  private Tune() {}

  public static float f(String name, double fallback) {
    return Float.parseFloat(System.getProperty("tune." + name, Double.toString(fallback)));
  }
}
