package org.wilco.atc;

import org.wilco.network.PhoneNetwork;

/** Words that give no safe clearance. The message is the reason for "say again". */
final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }

  static Refusal unknownName(String name) {
    return new Refusal(
        name.contains(PhoneNetwork.UNKNOWN_WORD)
            ? "a name is not known"
            : "the name \"" + name + "\" is not known");
  }

  static Refusal unclear(String subject, String doubt) {
    return new Refusal("it is not clear whether " + subject + " " + doubt);
  }

  static Refusal noInstruction(String subject) {
    return new Refusal(subject + " has no instruction");
  }

  static Refusal unclearCorrection() {
    return new Refusal("it is not clear what the correction replaces");
  }
}
