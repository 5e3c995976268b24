package org.wilco.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.wilco.atc.Airspace;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Callsign;
import org.wilco.atc.Clearance;
import org.wilco.atc.Readback;
import org.wilco.atc.Result;
import org.wilco.atc.Traffic;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.io.InputException;
import org.wilco.server.internal.debrief.Debrief;
import org.wilco.server.internal.debrief.DebriefCsv;
import org.wilco.server.internal.debrief.RunArchive;
import org.wilco.server.internal.debrief.StoredRun;
import org.wilco.simulator.builtin.BuiltinSimulator;
import org.wilco.simulator.remote.PeerMessages;

/** The readers of what describes an airspace, an exercise in it, and what is said there. */
final class AtcTargets {
  private static final AtcRecognizer TYPED = AtcRecognizer.builder().build();

  private AtcTargets() {}

  /** A typed line, and its readback. */
  static void transmission(FuzzInput input) {
    Result result = TYPED.parse(new String(input.bytes(FuzzInput.MAIN), UTF_8));
    result.toJson(Map.of());
    result.describe();
    if (!result.isAccepted()) {
      throw new InputException(result.reason());
    }
    for (Clearance clearance : result.clearances()) {
      Oracle.require(!Readback.of(clearance, TYPED.airspace()).isBlank(), "a silent readback");
    }
  }

  /** BlueSky's {@code acdata} or {@code echo}, a folder of navigation data, or else a JSON line. */
  static void simulator(FuzzInput input) throws IOException {
    if (input.has("acdata")) {
      PeerMessages.tracks(input.bytes("acdata"));
    } else if (input.has("echo")) {
      PeerMessages.echo(input.bytes("echo"));
    } else if (input.has("fix.dat")) {
      PeerMessages.navdata(input.write());
    } else {
      PeerMessages.line(new String(input.bytes(FuzzInput.MAIN), UTF_8));
    }
  }

  /** A pack's CSV files, or else {@code traffic.json}. */
  static void airspace(FuzzInput input) throws IOException {
    Path folder = input.write();
    if (input.has("traffic.json")) {
      Traffic.read(folder.resolve("traffic.json"));
      return;
    }
    Airspace airspace = Airspace.read(folder);
    Oracle.require(!airspace.spoken(new Callsign("DAL12")).isBlank(), "a silent callsign");
    Oracle.require(!airspace.spoken(new Fix("LENDY6")).isBlank(), "a silent fix");
  }

  /** A scenario, or else the stored run in the folder {@code run}. */
  static void exercise(FuzzInput input) throws IOException {
    Path folder = input.write();
    if (!input.has("run/run.json")) {
      try (BuiltinSimulator sector = BuiltinSimulator.open(folder.resolve(FuzzInput.MAIN), 1L)) {
        sector.picture();
      }
      return;
    }
    try (RunArchive archive = RunArchive.in(folder)) {
      archive.list();
      archive.open("run").ifPresent(AtcTargets::debrief);
    }
  }

  private static void debrief(StoredRun run) {
    run.tracks();
    Debrief debrief = Debrief.of(run, false);
    DebriefCsv.timeline(debrief);
    DebriefCsv.trainees(debrief);
  }
}
