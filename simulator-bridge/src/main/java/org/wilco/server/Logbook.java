package org.wilco.server;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.Readback;
import org.wilco.atc.command.Command;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Exchange;
import org.wilco.bridge.internal.voice.PilotSpeech;
import org.wilco.io.InputException;
import org.wilco.server.internal.debrief.AudioScribe;
import org.wilco.server.internal.debrief.RunArchive;
import org.wilco.server.internal.debrief.RunEvent;
import org.wilco.server.internal.debrief.RunWriter;
import org.wilco.server.internal.debrief.SeparationWatch;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Picture;
import org.wilco.simulator.builtin.BuiltinSimulator;

/**
 * Records what happens as a run, which begins with its first event. A disk that fails costs the
 * record and is reported, but the exercise goes on.
 */
final class Logbook implements AutoCloseable {
  private static final long FRAME_NANOS = SECONDS.toNanos(2);

  /** Traffic that nobody has worked for so long is not recorded, lest it fill the disk. */
  private static final long IDLE_NANOS = MINUTES.toNanos(30);

  /** The same, with no console open. */
  private static final long DESERTED_NANOS = MINUTES.toNanos(2);

  private static final int SAMPLE_RATE = 16_000;

  /** The fields of an aircraft that a replay does not show. */
  private static final List<String> UNRECORDED = List.of("spoken", "type", "route", "remark");

  private final RunArchive archive;
  private final Bridge bridge;
  private final AudioScribe scribe = new AudioScribe(this::fail);
  private final List<String> present = new ArrayList<>();
  private volatile @Nullable RunWriter run;
  private volatile @Nullable String trouble;
  private volatile long events;
  private SeparationWatch separation;
  private @Nullable Chart chart;
  private long framedAt;
  private long workedAt;
  private boolean closed;

  /** Who transmits: a trainee's name, and the id of their {@link Desk}. */
  record Author(String trainee, String desk) {}

  Logbook(RunArchive archive, Bridge bridge) {
    this.archive = archive;
    this.bridge = bridge;
    separation = newWatch(bridge);
  }

  /** The id of the run under way. */
  Optional<String> current() {
    return Optional.ofNullable(run).map(RunWriter::id);
  }

  /** Why this run is not recorded in whole; null if it is. */
  @Nullable String trouble() {
    return trouble;
  }

  /** Grows with each event that is recorded. */
  long events() {
    return events;
  }

  /** Ends the run. Those who are at a position begin the next. */
  synchronized void turnPage() {
    run = null;
    trouble = null;
    chart = null;
    separation = newWatch(bridge);
    if (!present.isEmpty()) {
      work(unused -> {});
    }
  }

  synchronized void arrive(String trainee) {
    add(at -> new RunEvent.Presence(at, trainee, true));
    present.add(trainee);
  }

  synchronized void leave(String trainee) {
    add(at -> new RunEvent.Presence(at, trainee, false));
    present.remove(trainee);
  }

  void note(String text) {
    add(at -> new RunEvent.Note(at, text));
  }

  void dropped(Author author, double seconds, String reason) {
    add(at -> new RunEvent.Dropped(at, author.trainee(), seconds, reason));
  }

  /** A call does not begin a run, nor show that anybody works the traffic. */
  synchronized void called(
      Callsign callsign, String kind, String words, @Nullable PilotSpeech speech) {
    if (isWorked()) {
      write(
          to -> {
            String audio = speech == null ? null : keep(to, speech::whole);
            add(to, new RunEvent.Called(to.now(), callsign.code(), kind, words, audio));
          });
    }
  }

  /** {@code result} is the exchange as the API gives it. */
  void transmitted(
      Author author,
      Exchange exchange,
      Map<String, Object> result,
      @Nullable Audio audio,
      @Nullable PilotSpeech readback) {
    List<String> callsigns =
        bridge.simulator().picture().aircraft().stream().map(one -> one.callsign().code()).toList();
    List<RunEvent.Order> flown =
        exchange.replies().stream()
            .filter(reply -> reply.answer().isAccepted())
            .map(reply -> order(reply.callsign(), reply.command()))
            .toList();
    work(
        to -> {
          // The readback goes first, as a console is about to ask for the same sound.
          String pilot = readback == null ? null : keep(to, readback::whole);
          add(
              to,
              new RunEvent.Transmitted(
                  to.now(),
                  author.trainee(),
                  author.desk(),
                  audio == null ? 0 : Math.round(audio.seconds() * 1e3) / 1e3,
                  audio == null ? null : keep(to, () -> audio.resampled(SAMPLE_RATE)),
                  pilot,
                  Json.object(result),
                  callsigns,
                  flown,
                  exchange.readbackErrors().stream().map(this::misreading).toList()));
        });
  }

  /** Follows the traffic if it is being worked, and ends a run that all have long left. */
  synchronized void see(Picture picture, boolean paused) {
    if (isWorked() && picture.connected()) {
      write(to -> see(to, picture, paused));
    } else if (run != null && present.isEmpty() && System.nanoTime() - workedAt > IDLE_NANOS) {
      turnPage();
    }
  }

  /** Returns once all the audio of the events so far is on disk. */
  void awaitAudio() {
    scribe.await();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    scribe.close();
  }

  private void see(RunWriter to, Picture picture, boolean paused) {
    List<RunEvent> changes = separation.see(picture, to.now());
    changes.forEach(change -> add(to, change));
    boolean first = chart == null;
    if (first || !changes.isEmpty() || (!paused && System.nanoTime() - framedAt >= FRAME_NANOS)) {
      framedAt = System.nanoTime();
      if (!picture.chart().equals(chart)) {
        to.setChart(PictureJson.chart(picture.chart()));
        chart = picture.chart();
      }
      to.addFrame(frame(picture));
    }
  }

  private ObjectNode frame(Picture picture) {
    ObjectNode frame =
        Json.object(PictureJson.traffic(picture, bridge)).retain("aircraft", "others", "conflicts");
    for (JsonNode aircraft : frame.findParents("callsign")) {
      ((ObjectNode) aircraft).remove(UNRECORDED);
    }
    return frame;
  }

  private RunEvent.Misreading misreading(Exchange.ReadbackError error) {
    return new RunEvent.Misreading(
        order(error.callsign(), error.said()),
        Readback.of(error.said(), bridge.recognizer().airspace()),
        Readback.of(error.readBack(), bridge.recognizer().airspace()));
  }

  private static RunEvent.Order order(Callsign callsign, Command command) {
    return new RunEvent.Order(callsign.code(), Json.object(command.fields()));
  }

  private String keep(RunWriter to, Supplier<Audio> audio) {
    String name = to.nameAudio();
    scribe.submit(() -> to.writeAudio(name, audio.get().toWav()));
    return name;
  }

  private boolean isWorked() {
    return run != null
        && System.nanoTime() - workedAt < (present.isEmpty() ? DESERTED_NANOS : IDLE_NANOS);
  }

  private void add(DoubleFunction<RunEvent> event) {
    work(to -> add(to, event.apply(to.now())));
  }

  private synchronized void add(RunWriter to, RunEvent event) {
    to.add(event);
    events = events + 1;
  }

  private synchronized void work(Consumer<RunWriter> writing) {
    workedAt = System.nanoTime();
    write(writing);
  }

  private void write(Consumer<RunWriter> writing) {
    try {
      if (!closed) {
        writing.accept(run != null ? run : begin());
      }
    } catch (InputException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  private RunWriter begin() {
    String title = bridge.simulator().picture().chart().title();
    RunWriter begun = archive.begin(title, bridge.simulator().name());
    run = begun;
    present.forEach(trainee -> add(begun, new RunEvent.Presence(0, trainee, true)));
    return begun;
  }

  private void fail(String reason) {
    if (trouble == null) {
      trouble = reason;
    }
  }

  private static SeparationWatch newWatch(Bridge bridge) {
    return new SeparationWatch(!(bridge.simulator() instanceof BuiltinSimulator));
  }
}
