/** @file Saves a run as a manifest with its audio, for `evaluate`, `adapt` and `train`. */

import { download, notify } from "./dom.js";
import { fileName } from "./log.js";
import { zip } from "./zip.js";

/** @import { Entry } from "./log.js" */

/** @param {Entry[]} entries */
export async function exportRun(entries) {
  const files = /** @type {Map<string, Blob>} */ (new Map());
  const lines = [];
  for (const entry of entries) {
    if (entry.audio) {
      const audio = `audio/${fileName(entry)}`;
      files.set(audio, await entry.audio());
      const speaker = entry.speaker || "controller";
      const traffic = { callsigns: entry.callsigns };
      lines.push(`${JSON.stringify({ audio, speaker, ...labels(entry), traffic })}\n`);
    }
  }
  if (lines.length === 0) {
    notify("There is nothing to export until you have spoken.");
    return;
  }
  files.set("manifest.jsonl", new Blob(lines));
  download(await zip(files), "wilco-run.zip");
}

/**
 * What the entry is taken to say, and who says so. A rejected guess is no label.
 * @param {Entry} entry
 */
function labels({ corrected, result }) {
  if (corrected) {
    return { text: corrected, labelledBy: "user" };
  }
  if (result.status !== "accepted") {
    return {};
  }
  const commands = result.commands?.map(({ confidence, ...command }) => command);
  return { text: result.text, callsign: result.callsign, commands, labelledBy: "model" };
}
