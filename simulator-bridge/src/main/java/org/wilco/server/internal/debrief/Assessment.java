package org.wilco.server.internal.debrief;

import static java.util.Comparator.comparingDouble;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.server.internal.debrief.Debrief.Moment;
import org.wilco.server.internal.debrief.RunEvent.Misreading;
import org.wilco.server.internal.debrief.RunEvent.Order;
import org.wilco.server.internal.debrief.RunEvent.SeparationRegained;
import org.wilco.server.internal.debrief.RunEvent.Transmitted;

/** Goes through a run's events once, and finds what each trainee did and what came of it. */
final class Assessment {
  /** A wrong readback is corrected if the aircraft is given the right value within this time. */
  private static final int CORRECTION_SECONDS = 60;

  private final double end;
  private final boolean underWay;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final List<Moment> timeline = new ArrayList<>();

  /** The trainee who last gave each aircraft a command. */
  private final Map<String, String> controllers = new HashMap<>();

  /** For a transmission that is still to come, the wrong readback that it corrects. */
  private final IdentityHashMap<Transmitted, Misreading> corrections = new IdentityHashMap<>();

  Assessment(List<RunEvent> events, double end, boolean underWay) {
    this.end = end;
    this.underWay = underWay;
    for (int i = 0; i < events.size(); i++) {
      take(events.get(i), events.subList(i + 1, events.size()));
    }
  }

  List<Debrief.TraineeReport> trainees() {
    return tallies.values().stream()
        .filter(tally -> tally.tookPart(end))
        .map(tally -> tally.report(end))
        .toList();
  }

  List<Moment> timeline() {
    return timeline.stream().sorted(comparingDouble(Moment::at)).toList();
  }

  private void take(RunEvent event, List<RunEvent> later) {
    double at = event.at();
    if (event instanceof RunEvent.Presence presence) {
      tally(presence.trainee()).note(presence);
    } else if (event instanceof Transmitted transmitted) {
      hear(transmitted);
      readBack(transmitted, later);
    } else if (event instanceof RunEvent.Dropped dropped) {
      String trainee = dropped.trainee();
      tally(trainee).dropped++;
      tally(trainee).secondsOnFrequency += dropped.seconds();
      timeline.add(new Moment(at, "dropped", trainee, trainee, "", dropped.reason(), "warn", null));
    } else if (event instanceof RunEvent.Called call) {
      timeline.add(
          new Moment(at, call.kind(), call.callsign(), "", call.words(), "", "", call.audio()));
    } else if (event instanceof RunEvent.SeparationLost lost) {
      lose(lost, later);
    } else if (event instanceof RunEvent.Note note) {
      timeline.add(new Moment(at, "exercise", "", "", note.text(), "", "", null));
    }
  }

  private void hear(Transmitted said) {
    JsonNode result = said.result();
    boolean accepted = result.path("status").asText().equals("accepted");
    Tally tally = tally(said.trainee());
    // A file is sent faster than it plays, but cannot have begun before the last answer.
    double began = Math.max(tally.answeredAt, Math.round((said.at() - said.seconds()) * 1e3) / 1e3);
    tally.answeredAt = said.at();
    tally.transmissions++;
    tally.refused += accepted ? 0 : 1;
    tally.secondsOnFrequency += said.seconds();
    said.flown().forEach(order -> controllers.put(order.callsign(), said.trainee()));

    List<String> remarks = new ArrayList<>();
    String tone = "";
    for (JsonNode wording : result.path("nonstandard")) {
      Debrief.Nonstandard slip =
          new Debrief.Nonstandard(
              began, wording.path("said").asText(), wording.path("standard").asText());
      tally.nonstandard.add(slip);
      remarks.add("“" + slip.said() + "” is not standard: say “" + slip.standard() + "”");
      tone = "warn";
    }
    Misreading corrected = corrections.remove(said);
    if (corrected != null) {
      remarks.add(0, "corrects the readback “" + corrected.readBack() + "”");
      tone = "good";
    } else if (!accepted) {
      remarks.add(result.path("reason").asText());
      tone = "warn";
    }
    timeline.add(
        new Moment(
            began,
            accepted ? "clearance" : "refused",
            said.trainee(),
            said.trainee(),
            result.path("text").asText(),
            String.join("; ", remarks),
            tone,
            said.audio()));
  }

  private void readBack(Transmitted said, List<RunEvent> later) {
    List<String> remarks = new ArrayList<>();
    for (Misreading wrong : said.misreadings()) {
      Optional<Transmitted> correction = correction(wrong.order(), said.at(), later);
      correction.ifPresent(one -> corrections.put(one, wrong));
      boolean open = underWay && end - said.at() < CORRECTION_SECONDS;
      String outcome = correction.isPresent() ? "corrected" : open ? "open" : "missed";
      tally(said.trainee())
          .readbackErrors
          .add(
              new Debrief.WrongReadback(
                  said.at(), wrong.order().callsign(), wrong.said(), wrong.readBack(), outcome));
      remarks.add("readback error, " + outcome + ": it should be “" + wrong.said() + "”");
    }
    String words = said.result().path("readback").asText();
    if (!words.isEmpty()) {
      timeline.add(
          new Moment(
              said.at(),
              "readback",
              said.result().at("/simulator/answers/0/callsign").asText(),
              said.trainee(),
              words,
              String.join("; ", remarks),
              remarks.isEmpty() ? "" : "bad",
              said.readbackAudio()));
    }
  }

  private static Optional<Transmitted> correction(Order right, double at, List<RunEvent> later) {
    return all(Transmitted.class, later)
        .takeWhile(one -> one.at() - one.seconds() - at <= CORRECTION_SECONDS)
        .filter(one -> one.flown().stream().anyMatch(order -> restates(order, right)))
        .findFirst();
  }

  /** The type may differ: "maintain five thousand" corrects a descent to that level. */
  private static boolean restates(Order order, Order right) {
    return order.callsign().equals(right.callsign())
        && Stream.of("value", "unit")
            .allMatch(field -> order.command().path(field).equals(right.command().path(field)));
  }

  private void lose(RunEvent.SeparationLost lost, List<RunEvent> later) {
    Optional<SeparationRegained> regained =
        all(SeparationRegained.class, later)
            .filter(one -> one.first().equals(lost.first()) && one.second().equals(lost.second()))
            .findFirst();
    Debrief.Loss loss =
        new Debrief.Loss(
            lost.at(),
            Tally.tenths(regained.map(SeparationRegained::at).orElse(end) - lost.at()),
            lost.first(),
            lost.second(),
            regained.map(SeparationRegained::miles).orElse(null),
            regained.map(SeparationRegained::feet).orElse(null));
    Collection<String> responsible = responsible(lost);
    responsible.forEach(trainee -> tally(trainee).losses.add(loss));
    timeline.add(
        new Moment(
            lost.at(),
            "separation",
            "",
            String.join(", ", responsible),
            lost.first() + " and " + lost.second() + " lose separation",
            closest(loss.miles(), loss.feet()),
            "bad",
            null));
  }

  /** Whoever last gave either aircraft a command, or else all who were at a position. */
  private Collection<String> responsible(RunEvent.SeparationLost lost) {
    List<String> last =
        Stream.of(lost.first(), lost.second())
            .map(controllers::get)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return last.isEmpty()
        ? tallies.keySet().stream().filter(trainee -> tally(trainee).isPresent()).toList()
        : last;
  }

  private static String closest(@Nullable Double miles, @Nullable Integer feet) {
    return miles == null ? "" : "closest: " + miles + " NM and " + feet + " ft";
  }

  private static <T> Stream<T> all(Class<T> kind, List<RunEvent> events) {
    return events.stream().filter(kind::isInstance).map(kind::cast);
  }

  private Tally tally(String trainee) {
    return tallies.computeIfAbsent(trainee, Tally::new);
  }
}
