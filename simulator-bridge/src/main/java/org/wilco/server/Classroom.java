package org.wilco.server;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.Audio;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Exchange;
import org.wilco.bridge.PilotCall;
import org.wilco.bridge.Position;
import org.wilco.bridge.internal.voice.Cast;
import org.wilco.bridge.internal.voice.PilotSpeech;
import org.wilco.server.internal.debrief.RunArchive;
import org.wilco.simulator.Picture;
import org.wilco.simulator.builtin.BuiltinSimulator;

/** All that a server's positions share: the exercise, the pilots on the air, and the record. */
final class Classroom implements AutoCloseable {
  final Bridge bridge;
  final RunArchive archive;
  final Logbook logbook;
  final ExerciseControl exercise;
  final Speeches speeches = new Speeches();
  final Desks desks = new Desks();
  final Broadcast trainees;
  final Broadcast instructors;

  private final Cast cast = new Cast();
  private final CallQueue calls = new CallQueue();

  /** Whether the next sweep's picture may have been taken before a restart. */
  private final AtomicBoolean restarted = new AtomicBoolean();

  private volatile boolean closed;
  private long sweptAt = System.nanoTime();

  Classroom(Bridge bridge, RunArchive archive) {
    this.bridge = bridge;
    this.archive = archive;
    logbook = new Logbook(archive, bridge);
    exercise = new ExerciseControl(bridge, logbook, this::restart);
    trainees = new Broadcast(bridge);
    instructors = new Broadcast(bridge);
  }

  /** Starts following the bridge, and has a pilot speak, so that the first readback is not slow. */
  void open() {
    bridge.listen(calls::ask);
    if (bridge.simulator() instanceof BuiltinSimulator) {
      // Parked aircraft called as the bridge opened, when nobody was listening. They call again.
      bridge.forget();
    }
    bridge.follow(this::sweep);
    cast.rehearse();
  }

  Desk enter(Channel channel, Desk.Visitor visitor) {
    Desk desk = desks.open(channel, visitor, new Position(bridge));
    logbook.arrive(desk.author().trainee());
    trainees.join(channel);
    return desk;
  }

  void rename(Desk desk, String profile) {
    if (!profile.equals(desk.profile)) {
      logbook.leave(desk.author().trainee());
      desk.profile = profile;
      logbook.arrive(desk.author().trainee());
    }
  }

  void leave(Desk desk) {
    desks.close(desk);
    exercise.setEnrolling(desk, false);
    logbook.leave(desk.author().trainee());
  }

  /** Gives an exchange's readback its voices, records it all, and returns the API's fields. */
  Map<String, Object> answer(Exchange exchange, Logbook.Author author, @Nullable Audio audio) {
    Map<String, Object> fields = exchange.fields();
    List<PilotSpeech.Line> lines =
        exchange.readbacks().stream()
            .map(words -> cast.line(Objects.toString(words.callsign(), ""), words.text()))
            .toList();
    Speeches.Offer readback = lines.isEmpty() ? null : speeches.offer(lines);
    PilotSpeech speech = readback == null ? null : readback.speech();
    logbook.transmitted(author, exchange, fields, audio, speech);
    exchange.replies().forEach(reply -> calls.addressed(reply.callsign()));
    if (readback != null) {
      calls.takenByController(readback.speech().estimatedSeconds());
      fields.put("readbackAudio", readback.whole());
      fields.put("readbackParts", readback.parts());
    }
    return fields;
  }

  @Override
  public void close() {
    closed = true;
    logbook.close();
    archive.close();
  }

  private void restart() {
    restarted.set(true);
    calls.clear();
    bridge.forget();
    bridge.picture();
    logbook.turnPage();
  }

  private void sweep(Picture picture) {
    long now = System.nanoTime();
    double seconds = (now - sweptAt) / 1e9;
    sweptAt = now;
    if (closed || restarted.getAndSet(false)) {
      return;
    }
    boolean paused = exercise.isPaused();
    logbook.see(picture, paused);
    for (Broadcast pages : List.of(trainees, instructors)) {
      pages.update("exercise", exercise.state());
      pages.show(picture);
    }
    instructors.update("positions", Map.of("positions", desks.views(), "events", logbook.events()));
    if (desks.all().stream().anyMatch(desk -> desk.talking)) {
      calls.takenByController(0);
    }
    // Calls outlast an outage, as they tell of the held commands that it has cost.
    if (!paused && picture.connected() && !desks.all().isEmpty()) {
      calls.advance(seconds, callsign -> picture.find(callsign).isPresent()).forEach(this::call);
    }
  }

  private void call(CallQueue.Turn turn) {
    PilotCall call = turn.call();
    String kind = call.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("callsign", call.callsign().code());
    fields.put("kind", kind);
    fields.put("text", call.words());
    PilotSpeech speech = null;
    if (turn.aloud()) {
      Speeches.Offer offer =
          speeches.offer(List.of(cast.line(call.callsign().code(), call.words())));
      speech = offer.speech();
      calls.takenByCaller(speech.estimatedSeconds());
      fields.put("audio", offer.whole());
    }
    logbook.called(call.callsign(), kind, call.words(), speech);
    desks.all().forEach(desk -> desk.position.hear(call));
    trainees.send(Json.message("call", fields));
  }
}
