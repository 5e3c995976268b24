package org.wilco.simulator.builtin;

/** A pilot's refusal. The message is the reason. */
final class Unable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unable(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean able, String reason) {
    if (!able) {
      throw new Unable(reason);
    }
  }
}
