/** @file Wires the debrief together, for a run on the server or one that the page itself holds. */

import { audioAt, get, remove } from "./api.js";
import { byId, fromBase64, notify } from "./dom.js";
import { Replay } from "./replay.js";
import { reportCard } from "./report.js";
import { momentRow } from "./timeline.js";

/** @import { Sound } from "./loudspeaker.js" */
/** @import { Debrief, Run, Tracks } from "./messages.js" */

/** A finding is replayed from this long before it, to show how it came about. */
const RUN_UP_SECONDS = 10;

/**
 * @param {Debrief} debrief
 * @param {Tracks} tracks
 * @param {(name: string) => Sound} audio
 */
function show(debrief, tracks, audio) {
  const replay = new Replay(debrief, tracks, audio);
  const playFrom = (/** @type {number} */ seconds) => {
    replay.seek(seconds);
    replay.play();
  };
  const cards = debrief.trainees.map((one) =>
    reportCard(one, (at) => playFrom(at - RUN_UP_SECONDS)),
  );
  const rows = debrief.timeline.map((moment) => momentRow(moment, () => playFrom(moment.at)));
  byId("sector").textContent = label(debrief.run);
  byId("reports").replaceChildren(...cards);
  byId("log").replaceChildren(...rows);

  /** @type {HTMLElement | undefined} */
  let current;
  replay.onMoment = (index) => {
    if (rows[index] !== current) {
      current?.removeAttribute("aria-current");
      current = rows[index];
      current?.setAttribute("aria-current", "true");
      current?.scrollIntoView({ block: "nearest" });
    }
  };
}

/** @param {Run} run */
function label({ began, title, simulator, silent }) {
  const time =
    began && new Date(began).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return [time, title || simulator, silent && "nothing said"].filter(Boolean).join(" · ");
}

async function showFromServer() {
  /** @type {[{runs: Run[]}, {instructor: boolean}]} */
  const [{ runs }, { instructor }] = await Promise.all([get("/api/runs"), get("/api/exercise")]);
  const id =
    new URLSearchParams(location.search).get("run") ??
    (runs.find((run) => !run.silent) ?? runs.at(0))?.id;
  if (id === undefined) {
    throw new Error(instructor ? "There is no run to debrief yet." : "No run has ended yet.");
  }
  const choice = byId("runs", HTMLSelectElement);
  choice.replaceChildren(...runs.map((run) => new Option(label(run), run.id)));
  choice.value = id;
  choice.onchange = () => (location.search = `run=${choice.value}`);
  byId("server").hidden = false;
  byId("sector").hidden = true;

  const route = `/api/runs/${encodeURIComponent(id)}`;
  const [debrief, tracks] = await Promise.all([get(route), get(`${route}/tracks`)]);
  for (const link of byId("server").querySelectorAll("a")) {
    link.href = `${route}/${link.dataset.file}`;
  }
  byId("delete").hidden = !instructor || debrief.underWay;
  byId("delete").onclick = () => {
    if (confirm("Delete this run, with its audio?")) {
      remove(route).then(
        () => location.assign("debrief.html"),
        (error) => notify(error.message),
      );
    }
  };
  show(debrief, tracks, (name) => audioAt(`${route}/audio/${name}`));
}

function showFromFile() {
  const stored = (/** @type {string} */ id) => document.getElementById(id)?.textContent ?? "";
  show(
    JSON.parse(stored("stored-debrief")),
    JSON.parse(stored("stored-tracks")),
    (name) => async () => new Blob([fromBase64(stored(`audio-${name}`))]),
  );
}

if (document.getElementById("stored-debrief")) {
  showFromFile();
} else {
  showFromServer().catch((error) => (byId("outage").textContent = error.message));
}
