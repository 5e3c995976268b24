package org.wilco.bridge;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Advisory;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/** Answers a controller's questions to one aircraft: now from its state, or later as a report. */
final class Questions {
  private static final int MAX_REPORTS = 8;
  private static final Advisory READY = new Advisory(Advisory.Kind.REPORT, "READY", null);

  /** The vertical rate is taken over at least this long. */
  private static final double RATE_SECONDS = 2;

  private final Controls controls;
  private final List<Report> reports = new ArrayList<>();
  private String request = "no request";
  private @Nullable Situation earlier;
  private @Nullable Double feetPerMinute;

  Questions(Controls controls) {
    this.controls = controls;
  }

  /**
   * Null where the plain readback is the answer. Throws {@link Unable} if the pilot cannot tell.
   */
  @Nullable String answer(Advisory advisory, Statements says) {
    return switch (advisory.kind()) {
      case REPORT -> report(advisory, says);
      case CONFIRM -> confirm(advisory, says);
      // The value is no clearance, so to read it back would promise what is not flown.
      case AFFIRM, NEGATIVE ->
          advisory.quantity() == null ? null : Confirmation.of(advisory, says).truth();
      case REQUEST ->
          Wishes.askedFor(advisory)
              .map(asked -> controls.check(asked).isAccepted() ? "affirm" : "negative")
              .orElse(null);
      default -> null;
    };
  }

  /** The words of the reports that have become due. */
  List<String> due(Statements says) {
    measureRate(says.now());
    List<Report> due =
        reports.stream().filter(one -> Unable.holds(one.isDue(), says.now())).toList();
    reports.removeAll(due);
    return due.stream().map(report -> report.words().apply(says)).toList();
  }

  /** Keeps the answer to "say request". */
  void noteRequest(String words) {
    request = words;
  }

  /** A departure reports ready unasked, unless it is cleared onto the runway before. */
  void reportReady() {
    reports.add(Report.ready(READY));
  }

  void cancelReady() {
    reports.removeIf(report -> report.asked().equals(READY));
  }

  private String confirm(Advisory question, Statements says) {
    boolean hasValue = question.quantity() != null || question.topic() != null;
    String state = hasValue ? null : state(question, says);
    if (state != null) {
      return state;
    }
    Confirmation confirmation = Confirmation.of(question, says);
    return (confirmation.holds() ? "affirm, " : "negative, ") + confirmation.truth();
  }

  private @Nullable String report(Advisory asked, Statements says) {
    String state = state(asked, says);
    if (state == null) {
      Report report = Report.of(asked, says.now());
      reports.removeIf(old -> old.asked().equals(asked));
      Unable.unless(reports.size() < MAX_REPORTS, "too many reports are pending");
      reports.add(report);
    }
    return state;
  }

  /** Null for a subject that is an event, and not a state. */
  private @Nullable String state(Advisory asked, Statements says) {
    return switch (requireNonNullElse(asked.subject(), "")) {
      case "HEADING" -> says.heading();
      case "LEVEL" -> says.level();
      case "SPEED" -> says.speed();
      case "MACH" -> says.mach();
      case "RATE" -> {
        if (feetPerMinute == null) {
          throw new Unable("the rate is not known yet");
        }
        yield says.rate(feetPerMinute);
      }
      case "POSITION" -> says.position();
      case "REQUESTED_LEVEL" -> "request " + says.level(says.now().level());
      case "DESTINATION" -> says.route();
      case "INTENTIONS" -> says.course();
      case "CALLSIGN" -> "this is " + says.callsign();
      case "TYPE" -> says.type();
      case "SQUAWK" -> says.squawk();
      case "REQUEST" -> request;
      case "TRAFFIC_IN_SIGHT" -> "negative contact";
      default -> null;
    };
  }

  private void measureRate(Situation now) {
    if (now.aircraft().state().altitude() == null) {
      return;
    } else if (earlier == null) {
      earlier = now;
    } else if (now.seconds() - earlier.seconds() >= RATE_SECONDS) {
      feetPerMinute =
          60 * (now.altitude() - earlier.altitude()) / (now.seconds() - earlier.seconds());
      earlier = now;
    }
  }
}
