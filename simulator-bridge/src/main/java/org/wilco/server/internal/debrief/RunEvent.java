package org.wilco.server.internal.debrief;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a run's events, field for field. Audio is named by its file in the run's folder. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(name = "presence", value = RunEvent.Presence.class),
  @JsonSubTypes.Type(name = "transmission", value = RunEvent.Transmitted.class),
  @JsonSubTypes.Type(name = "dropped", value = RunEvent.Dropped.class),
  @JsonSubTypes.Type(name = "call", value = RunEvent.Called.class),
  @JsonSubTypes.Type(name = "separationLost", value = RunEvent.SeparationLost.class),
  @JsonSubTypes.Type(name = "separationRegained", value = RunEvent.SeparationRegained.class),
  @JsonSubTypes.Type(name = "note", value = RunEvent.Note.class)
})
public sealed interface RunEvent {
  /** Real seconds since the run began. For a transmission, that is its end. */
  double at();

  /** A trainee takes a position, or leaves one. */
  record Presence(double at, String trainee, boolean present) implements RunEvent {}

  /**
   * What a trainee said, and what came of it.
   *
   * @param desk the page that it came from, by the name that the page gave itself
   * @param seconds of speech; 0 for typed words
   * @param result as the API gave it
   * @param callsigns those on frequency
   * @param flown the commands that the simulator took
   */
  record Transmitted(
      double at,
      String trainee,
      String desk,
      double seconds,
      @JsonSetter(nulls = Nulls.SET) @Nullable String audio,
      @JsonSetter(nulls = Nulls.SET) @Nullable String readbackAudio,
      JsonNode result,
      List<String> callsigns,
      List<Order> flown,
      List<Misreading> misreadings)
      implements RunEvent {}

  /** A command, as in a result, and the aircraft that it was for. */
  record Order(String callsign, JsonNode command) {}

  /**
   * A planted readback error: the order, and its words as they should have been and as they were.
   */
  record Misreading(Order order, String said, String readBack) {}

  /** A transmission that was begun and never ended. */
  record Dropped(double at, String trainee, double seconds, String reason) implements RunEvent {}

  /** A pilot speaks unasked. {@code kind} is such as {@code check-in}. */
  record Called(
      double at,
      String callsign,
      String kind,
      String words,
      @JsonSetter(nulls = Nulls.SET) @Nullable String audio)
      implements RunEvent {}

  /** Two aircraft come too close. */
  record SeparationLost(double at, String first, String second) implements RunEvent {}

  /** The same two are apart again. Miles and feet are those at their closest, if that is known. */
  record SeparationRegained(
      double at,
      String first,
      String second,
      @JsonSetter(nulls = Nulls.SET) @Nullable Double miles,
      @JsonSetter(nulls = Nulls.SET) @Nullable Integer feet)
      implements RunEvent {}

  /** What was done to the exercise, such as a pause. */
  record Note(double at, String text) implements RunEvent {}
}
