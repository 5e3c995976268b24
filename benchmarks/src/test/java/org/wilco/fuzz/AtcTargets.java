package org.wilco.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.atc.Traffic;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.server.internal.debrief.Debrief;
import org.wilco.server.internal.debrief.DebriefCsv;
import org.wilco.server.internal.debrief.RunArchive;
import org.wilco.server.internal.debrief.StoredRun;
import org.wilco.simulator.builtin.BuiltinSimulator;

/** The readers of what describes an airspace, and an exercise in it. */
final class AtcTargets {
  private AtcTargets() {}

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
