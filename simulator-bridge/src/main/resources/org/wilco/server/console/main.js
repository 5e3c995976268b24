/** @file Wires the console together. */

import { byId, notify } from "./dom.js";
import { dropPartial, showPartial, showResult, suggest } from "./exchange.js";
import { exportRun } from "./export.js";
import { inspect, noteCorrection } from "./inspector.js";
import { bindPushToTalk } from "./keying.js";
import { Link } from "./link.js";
import { Log } from "./log.js";
import { Loudspeaker } from "./loudspeaker.js";
import { Microphone } from "./microphone.js";
import { Profiles } from "./profiles.js";
import { Radio } from "./radio.js";
import { Scope } from "./scope.js";
import { Settings } from "./settings.js";
import { showBriefing, showConnection, showStatus } from "./status.js";
import { Strips } from "./strips.js";

/** @import { Aircraft } from "./messages.js" */

const MAX_FILE_BYTES = 8 << 20;

const link = new Link();
const microphone = new Microphone();
const loudspeaker = new Loudspeaker();
const radio = new Radio(link, microphone);
const settings = new Settings(radio, microphone, loudspeaker);
const profiles = new Profiles(link, radio, () => settings.stopHandsFree());
const scope = new Scope();
const strips = new Strips();
const log = new Log({ play, inspect: (entry) => inspect(entry, { play, feed }) });
const typed = byId("typed", HTMLInputElement);

/** @type {Aircraft[]} */
let onFrequency = [];

/** @param {Blob} audio */
function play(audio) {
  loudspeaker.play(audio);
}

/**
 * @param {Blob | undefined} audio
 * @param {string} [known]
 */
async function feed(audio, known) {
  if (!audio) {
    notify("There is no audio to send yet.");
  } else if (audio.size > MAX_FILE_BYTES) {
    notify("That file is over the limit of 8 MiB.");
  } else {
    radio.feed(new Uint8Array(await audio.arrayBuffer()), known);
  }
}

/** @param {string} callsign */
function select(callsign) {
  scope.select(callsign);
  strips.select(callsign);
  const spoken = onFrequency.find((aircraft) => aircraft.callsign === callsign)?.spoken;
  typed.placeholder = spoken ? `${spoken} …` : "Or type the words, and press Enter";
}

link.on("link", ({ open }) => {
  if (!open) {
    showConnection("offline", "Wilco is not reachable. Trying again…");
  }
});
link.on("error", ({ reason }) => notify(reason));
link.on("chart", (chart) => {
  scope.setChart(chart);
  showBriefing(chart);
});
link.on("traffic", (traffic) => {
  onFrequency = traffic.aircraft;
  scope.show(traffic);
  strips.show(traffic);
  showStatus(traffic);
  suggest(onFrequency[0]);
});
link.on("lesson", noteCorrection);
link.on("partial", ({ text }) => showPartial(text));
link.on("result", (result) => {
  const callsign = result.simulator?.answers[0]?.callsign ?? "";
  showResult(result);
  select(callsign);
  log.add(result, { callsigns: onFrequency.map((one) => one.callsign), speaker: profiles.name });
  // An open microphone hears the whole room, and a pilot should not answer all of it aloud.
  const overheard = document.body.dataset.radio === "listening" && (result.confidence ?? 0) < 0.1;
  if (result.readback && !overheard) {
    loudspeaker.readBack(result.readback, callsign);
  }
});

radio.isDeaf = () => loudspeaker.isSounding();
radio.onState = (/** @type {string} */ state) => {
  document.body.dataset.radio = state;
  if (state === "keyed" && radio.reading === undefined) {
    showPartial("");
  } else {
    dropPartial();
  }
};
bindPushToTalk(radio, () => loudspeaker.stop());
scope.onPick = strips.onPick = select;

byId("typing").onsubmit = (event) => {
  event.preventDefault();
  if (typed.value.trim() && radio.type(typed.value)) {
    typed.value = "";
  }
};
byId("repeat").onclick = () => feed(log.entries.findLast(({ audio }) => audio)?.audio);
byId("export").onclick = () => exportRun(log.entries);
const picker = byId("file", HTMLInputElement);
byId("feed").onclick = () => picker.click();
picker.onchange = async () => {
  await feed(picker.files?.[0]);
  picker.value = "";
};

select("");
link.connect();
