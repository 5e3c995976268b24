package org.wilco.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.bridge.Bridge;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.simulator.Answer;
import org.wilco.simulator.builtin.BuiltinSimulator;
import org.wilco.simulator.internal.Exercise;

/** What an instructor does to an exercise. A request that is refused changes nothing. */
final class ExerciseControl {
  private static final List<String> SETTINGS = List.of("paused", "rate", "scenario", "restart");

  /** A client may post back all that it got. */
  private static final Set<String> READINGS =
      Set.of("seconds", "scenarios", "instructor", "run", "recordingFailed");

  private final Bridge bridge;
  private final Logbook logbook;
  private final Runnable onRestart;

  /** Null for a simulator that runs itself. */
  private final @Nullable Exercise exercise;

  /** The desks that hold the traffic still while a voice is enrolled. */
  private final Set<Desk> enrolling = new HashSet<>();

  private boolean paused;
  private double rate = 1;
  private boolean setsPosition;

  ExerciseControl(Bridge bridge, Logbook logbook, Runnable onRestart) {
    this.bridge = bridge;
    this.logbook = logbook;
    this.onRestart = onRestart;
    exercise = bridge.simulator() instanceof BuiltinSimulator own ? own.exercise() : null;
  }

  /** From now on, the recognizer takes the position of each scenario. */
  synchronized void letScenarioSetPosition() {
    setsPosition = true;
    applyPosition();
  }

  synchronized boolean isPaused() {
    return paused || !enrolling.isEmpty();
  }

  /** What every page is told whenever it changes. */
  synchronized Map<String, Object> state() {
    Map<String, Object> state = new LinkedHashMap<>();
    state.put("paused", isPaused());
    state.put("rate", rate % 1 == 0 ? (Object) (int) rate : (Object) rate);
    if (exercise != null) {
      state.put("scenario", exercise.scenario().name());
    }
    logbook.current().ifPresent(id -> state.put("run", id));
    String trouble = logbook.trouble();
    if (trouble != null) {
      state.put("recordingFailed", trouble);
    }
    return state;
  }

  Map<String, Object> describe(boolean toInstructor) {
    Map<String, Object> fields = state();
    fields.put("instructor", toInstructor);
    if (exercise != null) {
      fields.put("seconds", exercise.seconds());
      fields.put("scenarios", exercise.scenarios());
    }
    return fields;
  }

  /** Changes the fields that {@code json} has, and gives the exercise as it then is. */
  synchronized Map<String, Object> change(String json) {
    JsonNode wanted = checked(Json.readObject(json));
    boolean pause = wanted.path("paused").asBoolean(isPaused());
    double nextRate = wanted.path("rate").asDouble(rate);
    boolean restart = wanted.path("restart").asBoolean();
    if (restart || wanted.has("scenario")) {
      String running = own().scenario().name();
      String chosen = wanted.path("scenario").asText(running);
      if (restart || !chosen.equals(running)) {
        own().begin(chosen);
        applyPosition();
        onRestart.run();
      }
    }
    if (nextRate != rate) {
      own();
      rate = nextRate;
      logbook.note("rate " + BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString());
    }
    if (pause != isPaused()) {
      own();
      enrolling.clear();
      logbook.note(pause ? "paused" : "resumed");
    }
    paused = wanted.has("paused") ? pause : paused;
    applyRate();
    return describe(true);
  }

  /**
   * Ends the run and leaves the traffic as it is: all that a restart can be on another simulator.
   */
  Map<String, Object> beginRun() {
    logbook.turnPage();
    return describe(true);
  }

  /** Holds the traffic while a desk enrols, if that desk may control the exercise. */
  synchronized void setEnrolling(Desk desk, boolean on) {
    boolean before = isPaused();
    if (on && exercise != null && desk.visitor.instructor()) {
      enrolling.add(desk);
    } else {
      enrolling.remove(desk);
    }
    if (isPaused() != before) {
      applyRate();
      logbook.note(before ? "resumed" : "paused for enrolment");
    }
  }

  Callsign addAircraft(String json) {
    Callsign added = own().add(json);
    bridge.picture();
    logbook.note(added + " added");
    return added;
  }

  /** Has a pilot get the next readback wrong. */
  Callsign plant(String json) {
    Callsign callsign =
        Callsign.parse(Json.readObject(json).path("callsign").asText(""))
            .orElseThrow(() -> new InputException("\"callsign\" names the aircraft"));
    if (!bridge.plantError(callsign)) {
      throw new InputException(Answer.absent(callsign).text());
    }
    logbook.note(callsign + " will read back wrongly");
    return callsign;
  }

  private void applyPosition() {
    if (exercise != null && setsPosition) {
      bridge.setPosition(exercise.position());
    }
  }

  private void applyRate() {
    if (exercise != null) {
      exercise.setRate(isPaused() ? 0 : rate);
    }
  }

  private Exercise own() {
    if (exercise == null) {
      throw new HttpCall.Refused(
          HttpStatus.CONFLICT_409,
          "Wilco does not run " + bridge.simulator().name() + ": use its own controls");
    }
    return exercise;
  }

  private static JsonNode checked(JsonNode wanted) {
    wanted
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (!SETTINGS.contains(name) && !READINGS.contains(name)) {
                throw new InputException(
                    "an exercise has no \"" + name + "\"" + Spelling.suggestion(name, SETTINGS));
              }
            });
    require(wanted, "paused", JsonNode::isBoolean, "true or false");
    require(wanted, "restart", JsonNode::isBoolean, "true or false");
    require(wanted, "scenario", JsonNode::isTextual, "a name");
    require(
        wanted,
        "rate",
        rate -> rate.doubleValue() >= Exercise.MIN_RATE && rate.doubleValue() <= Exercise.MAX_RATE,
        "a number from " + Exercise.MIN_RATE + " to " + (int) Exercise.MAX_RATE);
    return wanted;
  }

  private static void require(JsonNode wanted, String name, Predicate<JsonNode> fits, String what) {
    if (wanted.has(name) && !fits.test(wanted.get(name))) {
      throw new InputException("\"" + name + "\" is " + what);
    }
  }
}
