package org.wilco.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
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

  /** A transmission as the console's log has it. {@code at} is in seconds since the run began. */
  private record LogEntry(
      double at, JsonNode result, List<String> callsigns, @Nullable String audio) {}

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
    } else if (!archive.delete(id)) {
      throw HttpCall.notFound("run");
    }
    call.reply(Map.of("deleted", id));
  }

  /** What one desk has said in the run under way. Here the argument is the desk's id. */
  void log(HttpCall call) {
    Optional<StoredRun> run = logbook.current().flatMap(archive::open);
    if (run.isEmpty()) {
      call.reply(Map.of("entries", List.of()));
      return;
    }
    StoredRun.Summary summary = run.get().summary();
    String folder = "/api/runs/" + summary.id() + "/audio/";
    List<LogEntry> entries =
        run.get().events().stream()
            .filter(RunEvent.Transmitted.class::isInstance)
            .map(RunEvent.Transmitted.class::cast)
            .filter(said -> said.desk().equals(call.argument(1)))
            .map(
                said ->
                    new LogEntry(
                        said.at(),
                        said.result(),
                        said.callsigns(),
                        said.audio() == null ? null : folder + said.audio()))
            .toList();
    int from = Math.max(0, entries.size() - MAX_LOG_ENTRIES);
    call.reply(Map.of("began", summary.began(), "entries", entries.subList(from, entries.size())));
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
