package org.wilco.atc;

/** Words that give no safe clearance. The message is the reason for "say again". */
final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }
}
