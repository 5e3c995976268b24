package org.wilco.bridge;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.atc.Readback;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Spoken;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.internal.Agenda;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Triggers;
import org.wilco.simulator.internal.Unable;

/** The voice of one aircraft: reads back, answers from its state, and calls when it has cause. */
final class Crew {
  private static final int MAX_REPORTS = 8;
  private static final Advisory READY = new Advisory(Advisory.Kind.REPORT, "READY", null);

  /** The vertical rate is taken over at least this long. */
  private static final double RATE_SECONDS = 2;

  private final Callsign callsign;
  private final Airspace airspace;
  private final Controls controls;
  private final List<Report> reports = new ArrayList<>();
  private String spokenCallsign;
  private @Nullable String lastWords;
  private @Nullable String request;
  private @Nullable Situation earlier;
  private @Nullable Double feetPerMinute;
  private double lastSpokeAt = Double.NEGATIVE_INFINITY;
  private volatile boolean mishears;

  /** A clearance as it was read back. */
  record Response(List<Exchange.Reply> replies, String words) {}

  Crew(Simulator simulator, Callsign callsign, Airspace airspace) {
    this.callsign = callsign;
    this.airspace = airspace;
    controls = new Controls(simulator, callsign);
    spokenCallsign = airspace.spoken(callsign);
  }

  void plantError() {
    mishears = true;
  }

  synchronized Response take(List<Command> said) {
    List<Command> heard = mishears ? misheard(said) : said;
    return respond(said, heard, controls.take(heard));
  }

  /** Reads back a clearance that was not sent, as the simulator had stopped answering. */
  synchronized Response miss(List<Command> said) {
    return respond(said, said, Collections.nCopies(said.size(), Axis.TOO_LATE));
  }

  private Response respond(List<Command> said, List<Command> heard, List<Answer> answers) {
    List<Exchange.Reply> replies = new ArrayList<>();
    Set<String> parts = new LinkedHashSet<>();
    Situation now = situation();
    for (int i = 0; i < heard.size(); i++) {
      Command command = heard.get(i);
      Answer answer = answers.get(i);
      mishears &= command.equals(said.get(i)) || !answer.isAccepted();
      if (answer.isAccepted()
          && command instanceof Airport.UseRunway use
          && use.use() != Airport.Use.HOLD_SHORT) {
        reports.removeIf(report -> report.asked().equals(READY));
      }
      try {
        parts.add(words(command, answer, now));
      } catch (Unable refusal) {
        answer = refusal.answer();
        parts.add(cannotTell(command));
      }
      replies.add(new Exchange.Reply(callsign, command, answer));
    }
    parts.remove("roger");
    String words = parts.isEmpty() ? "roger" : String.join(", ", parts);
    spoke(words, now);
    return new Response(replies, words + ", " + spokenCallsign);
  }

  /** Flies what has become due, and returns what there is to say of this moment. */
  synchronized List<PilotCall> watch(Situation now) {
    notice(now);
    List<PilotCall> calls = new ArrayList<>(unable(controls.release(), now));
    List<Report> due = reports.stream().filter(one -> Unable.holds(one.isDue(), now)).toList();
    reports.removeAll(due);
    for (Report report : due) {
      calls.add(call(PilotCall.Kind.REPORT, report.words().apply(says(now)), now));
    }
    return calls;
  }

  synchronized PilotCall checkIn(Situation now) {
    notice(now);
    if (now.phase() == Phase.PARKED) {
      request = "request taxi";
      reports.add(Report.ready(READY));
    }
    return call(PilotCall.Kind.CHECK_IN, says(now).checkIn(), now);
  }

  /** Asks for something that would suit the flight, unless the crew has spoken {@code since}. */
  synchronized Optional<PilotCall> request(Situation now, double since) {
    Optional<String> wish = lastSpokeAt > since ? Optional.empty() : Wishes.of(says(now));
    wish.ifPresent(words -> request = words);
    return wish.map(words -> call(PilotCall.Kind.REQUEST, words, now));
  }

  /** Gives up what is held, as the simulator is gone. */
  synchronized List<PilotCall> abandon() {
    return unable(controls.abandon(), null);
  }

  private List<Command> misheard(List<Command> said) {
    for (int i = 0; i < said.size(); i++) {
      for (Command wrong : Mishearing.of(said.get(i))) {
        if (controls.check(wrong).isAccepted()) {
          List<Command> heard = new ArrayList<>(said);
          heard.set(i, wrong);
          return heard;
        }
      }
    }
    return said;
  }

  private String words(Command command, Answer answer, @Nullable Situation now) {
    String readback = Readback.of(command, airspace);
    if (!answer.isAccepted()) {
      boolean isQuestion = command.isAdvisory() && !isKind(command, Advisory.Kind.EXPECT);
      if (answer.status() == Answer.Status.UNABLE) {
        return isQuestion ? "unable" : "unable " + readback;
      }
      return isQuestion ? "no answer" : "no answer to " + readback;
    } else if (now == null) {
      Unable.unless(!isKind(command, Advisory.Kind.CONFIRM), Answer.absent(callsign).text());
      return readback;
    } else if (command == Plain.SAY_AGAIN) {
      return lastWords == null ? says(now).checkIn() : lastWords;
    }
    return Triggers.withoutIdleConditions(command) instanceof Advisory advisory
        ? requireNonNullElse(answer(advisory, says(now)), readback)
        : readback;
  }

  /** Null where the plain readback is the answer. */
  private @Nullable String answer(Advisory advisory, Statements says) {
    switch (advisory.kind()) {
      case REPORT:
        return report(advisory, says);
      case CONFIRM:
        if (advisory.quantity() == null && advisory.topic() == null) {
          String state = advisory.subject() == null ? lastWords : state(advisory.subject(), says);
          if (state != null) {
            return state;
          }
        }
        Confirmation confirmation = Confirmation.of(advisory, says);
        return (confirmation.holds() ? "affirm, " : "negative, ") + confirmation.truth();
      case AFFIRM, NEGATIVE:
        // The value is no clearance, so to read it back would promise what is not flown.
        return advisory.quantity() == null ? null : Confirmation.of(advisory, says).truth();
      case REQUEST:
        return Wishes.askedFor(advisory)
            .map(asked -> controls.check(asked).isAccepted() ? "affirm" : "negative")
            .orElse(null);
      default:
        return null;
    }
  }

  private @Nullable String report(Advisory asked, Statements says) {
    String state = state(requireNonNullElse(asked.subject(), ""), says);
    if (state == null) {
      Report report = Report.of(asked, says.now());
      reports.removeIf(old -> old.asked().equals(asked));
      Unable.unless(reports.size() < MAX_REPORTS, "too many reports are pending");
      reports.add(report);
    }
    return state;
  }

  /** Null for a subject that is an event, and not a state. */
  private @Nullable String state(String subject, Statements says) {
    return switch (subject) {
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
      case "CALLSIGN" -> "this is " + spokenCallsign;
      case "TYPE" -> says.type();
      case "SQUAWK" -> says.squawk();
      case "REQUEST" -> requireNonNullElse(request, "no request");
      case "TRAFFIC_IN_SIGHT" -> "negative contact";
      default -> null;
    };
  }

  private static String cannotTell(Command question) {
    if (isKind(question, Advisory.Kind.CONFIRM)) {
      return "unable to confirm";
    }
    return isKind(question, Advisory.Kind.REPORT) ? "unable to report" : "say again";
  }

  private static boolean isKind(Command command, Advisory.Kind kind) {
    return command instanceof Advisory advisory && advisory.kind() == kind;
  }

  private @Nullable Situation situation() {
    try {
      Situation now = controls.situation();
      notice(now);
      return now;
    } catch (Unable offFrequency) {
      return null;
    }
  }

  /** An airline that Wilco's lists lack is said as the simulator says it. */
  private void notice(Situation now) {
    String own = now.aircraft().strip().spoken();
    if (own != null && airspace.spoken(callsign).equals(Spoken.spell(callsign.code()))) {
      spokenCallsign = own;
    }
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

  private List<PilotCall> unable(List<Agenda.Lapse> lapses, @Nullable Situation now) {
    return lapses.stream()
        .map(lapse -> "unable " + Readback.of(lapse.command(), airspace))
        .map(words -> call(PilotCall.Kind.UNABLE, words, now))
        .toList();
  }

  private PilotCall call(PilotCall.Kind kind, String words, @Nullable Situation now) {
    spoke(words, now);
    return new PilotCall(callsign, kind, spokenCallsign + ", " + words);
  }

  private void spoke(String words, @Nullable Situation now) {
    lastWords = words;
    lastSpokeAt = now == null ? lastSpokeAt : now.seconds();
  }

  private Statements says(Situation now) {
    return new Statements(now, airspace);
  }
}
