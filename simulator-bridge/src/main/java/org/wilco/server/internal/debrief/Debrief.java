package org.wilco.server.internal.debrief;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run shows of its trainees. Times are real seconds since it began.
 *
 * @param seconds its length
 * @param timeline in the order of time
 */
public record Debrief(
    StoredRun.Summary run,
    boolean underWay,
    double seconds,
    List<TraineeReport> trainees,
    List<Moment> timeline) {

  /**
   * One trainee's part.
   *
   * @param secondsAtPosition with a console open
   * @param secondsOnFrequency speaking
   * @param refused the transmissions that got "say again"
   */
  public record TraineeReport(
      String name,
      double secondsAtPosition,
      double secondsOnFrequency,
      int transmissions,
      int refused,
      int dropped,
      List<Loss> losses,
      List<WrongReadback> readbackErrors,
      List<Nonstandard> nonstandard) {}

  /** A loss of separation, with the miles and feet at its closest if those are known. */
  public record Loss(
      double at,
      double seconds,
      String first,
      String second,
      @Nullable Double miles,
      @Nullable Integer feet) {}

  /** A planted readback error. {@code outcome} is corrected, missed or open. */
  public record WrongReadback(
      double at, String callsign, String said, String readBack, String outcome) {}

  /** Words that were understood, and what should have been said. */
  public record Nonstandard(double at, String said, String standard) {}

  /**
   * A line of the timeline.
   *
   * @param kind such as {@code clearance}, {@code readback} or {@code check-in}
   * @param speaker a trainee or a callsign; empty if nobody spoke
   * @param trainee whom it concerns; empty for everyone
   * @param tone {@code good}, {@code warn}, {@code bad} or empty
   */
  public record Moment(
      double at,
      String kind,
      String speaker,
      String trainee,
      String text,
      String remark,
      String tone,
      @Nullable String audio) {}

  public static Debrief of(StoredRun run, boolean underWay) {
    List<RunEvent> events = run.events();
    double end = events.stream().mapToDouble(RunEvent::at).reduce(run.lastFrameAt(), Math::max);
    Assessment assessment = new Assessment(events, end, underWay);
    return new Debrief(run.summary(), underWay, end, assessment.trainees(), assessment.timeline());
  }
}
