/** @file Wires the instructor's page together: every position, and the means to trouble them. */

import { audioAt, get, post } from "./api.js";
import { byId, make, notify } from "./dom.js";
import { ExerciseControls } from "./exercise.js";
import { linkTo } from "./link.js";
import { Loudspeaker } from "./loudspeaker.js";
import { Newcomer } from "./newcomer.js";
import { missed } from "./report.js";
import { Scope } from "./scope.js";
import { followSector } from "./status.js";
import { momentRow } from "./timeline.js";

/** @import { Debrief, Place, Position, Traffic } from "./messages.js" */

const SHOWN_MOMENTS = 300;
/** A readback error that is left open turns into a missed one with no event to tell of it. */
const REFRESH_MILLISECONDS = 10_000;

const link = linkTo("api/instructor");
const exercise = new ExerciseControls(link);
const scope = new Scope();
const loudspeaker = new Loudspeaker(notify);
const victim = byId("victim", HTMLSelectElement);
const newcomer = new Newcomer((aircraft) => act("/api/aircraft", aircraft, "is on frequency."));

/** @type {Position[]} */
let positions = [];
/** @type {Debrief | undefined} */
let debrief;
let eventsSeen = -1;
let refreshes = 0;
/** The trainee whose transmissions alone are listed, or "" for all. */
let followed = "";

async function refresh() {
  const run = exercise.state?.run;
  const own = ++refreshes;
  const latest = run ? await get(`/api/runs/${run}`).catch(() => debrief) : undefined;
  // An answer that a later one has overtaken is old news.
  if (own === refreshes) {
    const hasNews = JSON.stringify(latest?.timeline) !== JSON.stringify(debrief?.timeline);
    debrief = latest;
    showPositions();
    if (hasNews) {
      showTimeline();
    }
  }
}

/** The cards are kept, as one that was made anew under a click would lose it. */
function showPositions() {
  const cards = [...byId("strips").querySelectorAll("button")];
  cards.slice(positions.length).forEach((card) => card.remove());
  positions.forEach(({ trainee, talking, words }, index) => {
    const report = debrief?.trainees.find(({ name }) => name === trainee);
    const tally = report
      ? `Sent ${report.transmissions} · losses ${report.losses.length} · errors missed ${missed(report)}`
      : "Nothing sent yet";
    const card = cards.at(index) ?? byId("strips").appendChild(make("button", "strip"));
    card.classList.toggle("speaking", talking);
    card.replaceChildren(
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
  });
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
  byId("newcomer").hidden = simulator.name !== "builtin";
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

followSector(link, scope);
link.on("link", () => (eventsSeen = -1));
link.on("chart", (chart) => newcomer.setChart(chart));
link.on("traffic", offerAircraft);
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
  } else {
    newcomer.setPlace(place);
  }
};
byId("plant").onclick = () =>
  act("/api/readback-errors", { callsign: victim.value }, "will get the next readback wrong.");

setInterval(refresh, REFRESH_MILLISECONDS);
link.connect();
