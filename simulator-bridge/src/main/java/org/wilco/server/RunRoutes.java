package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;
import org.wilco.server.internal.debrief.Debrief;
import org.wilco.server.internal.debrief.DebriefCsv;
import org.wilco.server.internal.debrief.RunArchive;
import org.wilco.server.internal.debrief.RunEvent;
import org.wilco.server.internal.debrief.StoredRun;

/** The routes to the runs on disk. A route's first argument is the run's id. */
final class RunRoutes {
  private static final int MAX_LOG_ENTRIES = 2000;

  private final RunArchive archive;
  private final Logbook logbook;

  /** A line of a console's log. {@code at} is in seconds since the run began. */
  private sealed interface LogEntry {}

  private record Said(double at, JsonNode result, List<String> callsigns, @Nullable String audio)
      implements LogEntry {}

  private record Heard(double at, String callsign, String kind, String text, @Nullable String audio)
      implements LogEntry {}

  RunRoutes(RunArchive archive, Logbook logbook) {
    this.archive = archive;
    this.logbook = logbook;
  }

  void list(HttpCall call) {
    call.reply(
        Map.of(
            "runs",
            archive.list().stream()
                .filter(run -> call.isInstructor() || !isUnderWay(run.id()))
                .toList()));
  }

  void debrief(HttpCall call) {
    call.reply(debriefOf(call));
  }

  void tracks(HttpCall call) {
    call.reply(open(call).tracks());
  }

  /** It gives no planted error away, so a console may have it while the run is under way. */
  void audio(HttpCall call) {
    StoredRun run = open(call);
    String name = call.argument(2);
    Optional<byte[]> wav = run.audio(name);
    if (wav.isEmpty()) {
      logbook.awaitAudio();
      wav = run.audio(name);
    }
    call.reply("audio/wav", wav.orElseThrow(() -> HttpCall.notFound("audio")));
  }

  void table(HttpCall call) {
    Debrief debrief = debriefOf(call);
    String which = call.argument(2);
    String csv =
        which.equals("timeline") ? DebriefCsv.timeline(debrief) : DebriefCsv.trainees(debrief);
    call.saveAs("wilco-" + call.argument(1) + "-" + which + ".csv");
    call.reply("text/csv; charset=utf-8", csv.getBytes(UTF_8));
  }

  void page(HttpCall call) throws IOException {
    Debrief debrief = debriefOf(call);
    logbook.awaitAudio();
    call.saveAs("wilco-" + call.argument(1) + ".html");
    call.response().getHeaders().put(HttpHeader.CONTENT_TYPE, "text/html; charset=utf-8");
    try (OutputStream out = Content.Sink.asOutputStream(call.response())) {
      DebriefFile.write(debrief, open(call), out);
    }
    call.callback().succeeded();
  }

  void delete(HttpCall call) {
    String id = call.argument(1);
    if (isUnderWay(id)) {
      throw new HttpCall.Refused(HttpStatus.CONFLICT_409, "that run is under way");
    }
    logbook.awaitAudio();
    if (!archive.delete(id)) {
      throw HttpCall.notFound("run");
    }
    call.reply(Map.of("deleted", id));
  }

  /** What one desk has said and heard in the run under way. Here the argument is the desk's id. */
  void log(HttpCall call) {
    Optional<StoredRun> run = logbook.current().flatMap(archive::open);
    if (run.isEmpty()) {
      call.reply(Map.of("entries", List.of()));
      return;
    }
    StoredRun.Summary summary = run.get().summary();
    List<LogEntry> entries = new ArrayList<>();
    for (RunEvent event : run.get().events()) {
      if (event instanceof RunEvent.Transmitted said && said.desk().equals(call.argument(1))) {
        entries.add(
            new Said(said.at(), said.result(), said.callsigns(), route(summary, said.audio())));
      } else if (event instanceof RunEvent.Called pilot) {
        String audio = route(summary, pilot.audio());
        entries.add(new Heard(pilot.at(), pilot.callsign(), pilot.kind(), pilot.words(), audio));
      }
    }
    int from = Math.max(0, entries.size() - MAX_LOG_ENTRIES);
    call.reply(Map.of("began", summary.began(), "entries", entries.subList(from, entries.size())));
  }

  private static @Nullable String route(StoredRun.Summary run, @Nullable String audio) {
    return audio == null ? null : "/api/runs/" + run.id() + "/audio/" + audio;
  }

  /** While a run is under way, its debrief would tell a trainee of the errors that were planted. */
  private Debrief debriefOf(HttpCall call) {
    boolean underWay = isUnderWay(call.argument(1));
    if (underWay) {
      call.requireInstructor();
    }
    return Debrief.of(open(call), underWay);
  }

  private StoredRun open(HttpCall call) {
    return archive.open(call.argument(1)).orElseThrow(() -> HttpCall.notFound("run"));
  }

  /** Some file systems take a name in either case. */
  private boolean isUnderWay(String id) {
    return logbook.current().filter(id::equalsIgnoreCase).isPresent();
  }
}
