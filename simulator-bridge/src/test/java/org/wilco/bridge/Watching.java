package org.wilco.bridge;

/** Lets a test that moves a simulator's clock by hand keep the bridge in step with it. */
public final class Watching {
  private Watching() {}

  public static void once(Bridge bridge) {
    bridge.frequency().watch();
  }
}
