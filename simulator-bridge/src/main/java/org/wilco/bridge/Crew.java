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
import org.wilco.simulator.Answer;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.internal.Agenda;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Triggers;
import org.wilco.simulator.internal.Unable;

/** The voice of one aircraft: reads back, answers, and calls when it has cause. */
final class Crew {
  private static final Advisory BARE_CONFIRM = new Advisory(Advisory.Kind.CONFIRM, null, null);

  private final Callsign callsign;
  private final Airspace airspace;
  private final Controls controls;
  private final Questions questions;
  private String spokenCallsign;
  private @Nullable String lastWords;
  private double lastSpokeAt = Double.NEGATIVE_INFINITY;
  private boolean mishears;

  /** A clearance as it was read back. */
  record Response(List<Exchange.Reply> replies, String words) {}

  Crew(Simulator simulator, Callsign callsign, Airspace airspace) {
    this.callsign = callsign;
    this.airspace = airspace;
    controls = new Controls(simulator, callsign);
    questions = new Questions(controls);
    spokenCallsign = airspace.spoken(callsign);
  }

  synchronized void plantError() {
    mishears = true;
  }

  synchronized Response take(List<Command> said) {
    List<Command> heard = mishears ? misheard(said) : said;
    List<Answer> answers = controls.take(heard);
    for (int i = 0; i < heard.size(); i++) {
      if (answers.get(i).isAccepted()) {
        mishears &= heard.get(i).equals(said.get(i));
        if (heard.get(i) instanceof Airport.UseRunway use && use.use() != Airport.Use.HOLD_SHORT) {
          questions.cancelReady();
        }
      }
    }
    return respond(heard, answers);
  }

  /** Reads back a clearance that was not sent, as the simulator had stopped answering. */
  synchronized Response miss(List<Command> said) {
    return respond(said, Collections.nCopies(said.size(), Axis.TOO_LATE));
  }

  /** Flies what has become due, and returns what there is to say of this moment. */
  synchronized List<PilotCall> watch(Situation now) {
    Statements says = says(now);
    List<PilotCall> calls = new ArrayList<>(unable(controls.release(), says));
    questions.due(says).forEach(words -> calls.add(call(PilotCall.Kind.REPORT, words, says)));
    return calls;
  }

  synchronized PilotCall checkIn(Situation now) {
    Statements says = says(now);
    if (now.phase() == Phase.PARKED) {
      Wishes.of(says).ifPresent(questions::noteRequest);
      questions.reportReady();
    }
    return call(PilotCall.Kind.CHECK_IN, says.checkIn(), says);
  }

  /** Asks for something that would suit the flight, unless the crew has spoken {@code since}. */
  synchronized Optional<PilotCall> request(Situation now, double since) {
    Statements says = says(now);
    Optional<String> wish = lastSpokeAt > since ? Optional.empty() : Wishes.of(says);
    wish.ifPresent(questions::noteRequest);
    return wish.map(words -> call(PilotCall.Kind.REQUEST, words, says));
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

  private Response respond(List<Command> heard, List<Answer> answers) {
    List<Exchange.Reply> replies = new ArrayList<>();
    Set<String> parts = new LinkedHashSet<>();
    Statements says = says();
    for (int i = 0; i < heard.size(); i++) {
      Command command = heard.get(i);
      Answer answer = answers.get(i);
      try {
        parts.add(answer.isAccepted() ? words(command, says) : refusal(command, answer));
      } catch (Unable untold) {
        answer = untold.answer();
        parts.add(cannotTell(command));
      }
      replies.add(new Exchange.Reply(callsign, command, answer));
    }
    parts.remove("roger");
    String words = parts.isEmpty() ? "roger" : String.join(", ", parts);
    spoke(words, says);
    return new Response(replies, words + ", " + spokenCallsign);
  }

  /** {@code says} is null if the same clearance has taken the aircraft off the frequency. */
  private String words(Command command, @Nullable Statements says) {
    String readback = Readback.of(command, airspace);
    if (says == null) {
      Unable.unless(!isKind(command, Advisory.Kind.CONFIRM), Answer.absent(callsign).text());
      Unable.unless(!isKind(command, Advisory.Kind.REPORT), Answer.absent(callsign).text());
      return readback;
    } else if (command == Plain.SAY_AGAIN || command.equals(BARE_CONFIRM)) {
      return lastWords == null ? says.checkIn() : lastWords;
    }
    return Triggers.withoutIdleConditions(command) instanceof Advisory advisory
        ? requireNonNullElse(questions.answer(advisory, says), readback)
        : readback;
  }

  private String refusal(Command command, Answer answer) {
    boolean isUnable = answer.status() == Answer.Status.UNABLE;
    if (command.isAdvisory() && !isKind(command, Advisory.Kind.EXPECT)) {
      return isUnable ? "unable" : "no answer";
    }
    return (isUnable ? "unable " : "no answer to ") + Readback.of(command, airspace);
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

  private List<PilotCall> unable(List<Agenda.Lapse> lapses, @Nullable Statements says) {
    return lapses.stream()
        .map(lapse -> call(PilotCall.Kind.UNABLE, refusal(lapse.command(), lapse.answer()), says))
        .toList();
  }

  private PilotCall call(PilotCall.Kind kind, String words, @Nullable Statements says) {
    spoke(words, says);
    return new PilotCall(callsign, kind, spokenCallsign + ", " + words);
  }

  private void spoke(String words, @Nullable Statements says) {
    lastWords = words;
    lastSpokeAt = says == null ? lastSpokeAt : says.now().seconds();
  }

  private @Nullable Statements says() {
    try {
      return says(controls.situation());
    } catch (Unable offFrequency) {
      return null;
    }
  }

  private Statements says(Situation now) {
    Statements says = new Statements(now, airspace);
    spokenCallsign = says.callsign();
    return says;
  }
}
