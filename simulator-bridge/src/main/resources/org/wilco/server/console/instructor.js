/** @file Wires the instructor's page together: every position, and the means to trouble them. */

import { audioAt, get, post } from "./api.js";
import { byId, make, notify } from "./dom.js";
import { ExerciseControls } from "./exercise.js";
import { Link } from "./link.js";
import { Loudspeaker } from "./loudspeaker.js";
import { missed } from "./report.js";
import { Scope } from "./scope.js";
import { showBriefing, showConnection, showStatus } from "./status.js";
import { momentRow } from "./timeline.js";
import { milesBetween } from "./viewport.js";

/** @import { Chart, Debrief, Place, Position, Traffic } from "./messages.js" */

const SHOWN_MOMENTS = 300;
/** A readback error that is left open turns into a missed one with no event to tell of it. */
const REFRESH_MILLISECONDS = 10_000;

const link = new Link("api/instructor");
const exercise = new ExerciseControls(link);
const scope = new Scope();
const loudspeaker = new Loudspeaker();
const victim = byId("victim", HTMLSelectElement);
const newcomer = byId("newcomer", HTMLFormElement);

/** @type {Position[]} */
let positions = [];
/** @type {Debrief | undefined} */
let debrief;
/** @type {Chart | undefined} */
let chart;
let eventsSeen = -1;
/** The trainee whose transmissions alone are listed, or "" for all. */
let followed = "";

async function refresh() {
  const run = exercise.state?.run;
  debrief = run ? await get(`/api/runs/${run}`).catch(() => debrief) : undefined;
  showPositions();
  showTimeline();
}

function showPositions() {
  const cards = positions.map(({ trainee, talking, words }) => {
    const report = debrief?.trainees.find(({ name }) => name === trainee);
    const tally = report
      ? `Sent ${report.transmissions} · losses ${report.losses.length} · errors missed ${missed(report)}`
      : "";
    const card = make(
      "button",
      talking ? "strip speaking" : "strip",
      make("span", "callsign", trainee),
      make("span", "remark", talking ? "on the air" : ""),
      make("span", "spoken", words || tally),
    );
    card.title = "Transmissions sent, losses of separation, and readback errors missed";
    card.ariaPressed = String(trainee === followed);
    card.onclick = () => {
      followed = trainee === followed ? "" : trainee;
      showPositions();
      showTimeline();
    };
    return card;
  });
  byId("strips").replaceChildren(...cards);
  byId("position-count").textContent = String(positions.length);
}

function showTimeline() {
  const folder = `/api/runs/${debrief?.run.id}/audio/`;
  const rows = (debrief?.timeline ?? [])
    .filter(({ trainee }) => !followed || !trainee || trainee.split(", ").includes(followed))
    .slice(-SHOWN_MOMENTS)
    .reverse()
    .map((moment) => {
      const play = () => loudspeaker.play(audioAt(folder + moment.audio));
      return momentRow(moment, moment.audio ? play : undefined);
    });
  byId("followed").textContent = followed;
  byId("log").replaceChildren(...rows);
}

/** @param {Traffic} traffic */
function offerAircraft({ aircraft, simulator }) {
  const callsigns = aircraft.map(({ callsign }) => callsign).sort();
  if (String(callsigns) !== String([...victim.options].map(({ value }) => value))) {
    const chosen = victim.value;
    victim.replaceChildren(...callsigns.map((one) => new Option(one, one, false, one === chosen)));
  }
  newcomer.hidden = simulator.name !== "builtin";
}

/** @param {string} name */
function field(name) {
  return /** @type {HTMLInputElement} */ (newcomer.elements.namedItem(name));
}

/**
 * @param {string} route
 * @param {object} fields
 * @param {string} outcome What follows the callsign when it has worked.
 */
function act(route, fields, outcome) {
  post(route, fields).then(
    ({ callsign }) => notify(`${callsign} ${outcome}`),
    (error) => notify(error.message),
  );
}

link.on("link", ({ open }) => {
  eventsSeen = -1;
  if (!open) {
    showConnection("offline", "Wilco is not reachable. Trying again…");
  }
});
link.on("chart", (next) => {
  chart = next;
  scope.setChart(next);
  showBriefing(next);
  field("runway").replaceChildren(
    new Option("none", ""),
    ...next.runways.map(({ name }) => new Option(name, name)),
  );
});
link.on("traffic", (traffic) => {
  scope.show(traffic);
  showStatus(traffic);
  offerAircraft(traffic);
});
link.on("positions", (message) => {
  positions = message.positions;
  showPositions();
  if (message.events !== eventsSeen) {
    eventsSeen = message.events;
    refresh();
  }
});
exercise.onRestart = () => {
  scope.forgetTrails();
  refresh();
};

victim.onchange = () => scope.select(victim.value);
scope.onPick = (/** @type {string} */ callsign, /** @type {Place} */ place) => {
  if (callsign) {
    victim.value = callsign;
    scope.select(callsign);
  } else if (chart?.centre) {
    const { east, north } = milesBetween(chart.centre, place);
    field("east").value = east.toFixed(1);
    field("north").value = north.toFixed(1);
  }
};
byId("plant").onclick = () =>
  act("/api/readback-errors", { callsign: victim.value }, "will get the next readback wrong.");
newcomer.addEventListener("submit", (event) => {
  event.preventDefault();
  const number = (/** @type {string} */ name) => field(name).valueAsNumber;
  const aircraft = {
    callsign: field("callsign").value.trim(),
    performance: field("performance").value,
    at: [number("east"), number("north")],
    altitude: number("altitude"),
    speed: number("speed"),
    heading: number("heading"),
    runway: field("runway").value || undefined,
  };
  act("/api/aircraft", aircraft, "is on frequency.");
});

setInterval(refresh, REFRESH_MILLISECONDS);
link.connect();
