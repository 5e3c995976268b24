package org.wilco.bridge;

import java.util.List;
import java.util.StringJoiner;
import org.wilco.atc.Airspace;
import org.wilco.atc.Clearance;
import org.wilco.atc.Readback;
import org.wilco.atc.command.Command;

/** The pilots' words, given what the simulator made of each command. */
final class Readbacks {
  private Readbacks() {}

  /** {@code replies} has one entry for each command of {@code clearances}, in their order. */
  static String of(List<Clearance> clearances, List<Exchange.Reply> replies, Airspace airspace) {
    StringJoiner pilots = new StringJoiner("; ");
    int next = 0;
    for (Clearance clearance : clearances) {
      int end = next + clearance.commands().size();
      pilots.add(of(clearance, replies.subList(next, end), airspace));
      next = end;
    }
    return pilots.toString();
  }

  private static String of(Clearance clearance, List<Exchange.Reply> replies, Airspace airspace) {
    if (replies.stream().allMatch(reply -> reply.answer().isAccepted())) {
      return Readback.of(clearance, airspace);
    }
    StringJoiner parts = new StringJoiner(", ");
    for (Exchange.Reply reply : replies) {
      Command command = reply.command();
      String preface =
          switch (reply.answer().status()) {
            case ACCEPTED -> "";
            case UNABLE -> "unable ";
            case UNKNOWN -> "no answer to ";
          };
      parts.add(preface + Readback.of(command, airspace));
    }
    return parts.add(airspace.spoken(replies.get(0).callsign())).toString();
  }
}
