/** @file Wires the console together. */

import { audioAt } from "./api.js";
import { byId, notify } from "./dom.js";
import { clearPartial, showDropped, showPartial, showResult, suggest } from "./exchange.js";
import { ExerciseControls } from "./exercise.js";
import { exportRun } from "./export.js";
import { inspect, noteCorrection } from "./inspector.js";
import { linkTo } from "./link.js";
import { Log } from "./log.js";
import { Loudspeaker } from "./loudspeaker.js";
import { Microphone } from "./microphone.js";
import { voicePilots } from "./pilots.js";
import { Profiles } from "./profiles.js";
import { Radio } from "./radio.js";
import { Scope } from "./scope.js";
import { Settings } from "./settings.js";
import { followSector } from "./status.js";
import { Strips } from "./strips.js";
import { bindPushToTalk } from "./talk.js";

/** @import { Sound } from "./loudspeaker.js" */
/** @import { Aircraft } from "./messages.js" */

const MAX_FILE_BYTES = 8 << 20;
const CAPTION_MILLISECONDS = 10_000;

/** The name by which the server knows this page again after a reload. */
const desk = sessionStorage.getItem("desk") ?? crypto.getRandomValues(new Uint32Array(3)).join("-");
sessionStorage.setItem("desk", desk);

const link = linkTo(`api/stream?desk=${desk}`);
const exercise = new ExerciseControls(link);
const microphone = new Microphone("capture.js");
const loudspeaker = new Loudspeaker(notify);
const radio = new Radio(link, microphone, notify);
const settings = new Settings(radio, microphone);
const profiles = new Profiles(link, radio, () => settings.stopHandsFree());
const scope = new Scope();
const strips = new Strips();
const log = new Log({ play, inspect: (entry) => inspect(entry, { play, feed }).catch(complain) });
const typed = byId("typed", HTMLInputElement);

/** @type {Aircraft[]} */
let onFrequency = [];
let captionTimer = 0;

/** @param {Error} error */
function complain(error) {
  notify(error.message);
}

/** @param {Sound} audio */
function play(audio) {
  loudspeaker.play(audio);
}

/**
 * @param {Sound | undefined} sound
 * @param {string} [known]
 */
async function feed(sound, known) {
  const audio = await sound?.().catch(complain);
  if (!sound) {
    notify("There is no audio to send yet.");
  } else if (audio && audio.size > MAX_FILE_BYTES) {
    notify("That file is over the limit of 8 MiB.");
  } else if (audio) {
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

followSector(link, scope);
voicePilots(link, radio, loudspeaker, { audioAt, isWanted: () => settings.pilotsSpeak });
link.on("error", ({ reason }) => notify(reason));
link.on("traffic", (traffic) => {
  onFrequency = traffic.aircraft;
  strips.show(traffic);
  suggest(onFrequency[0]);
});
link.on("lesson", noteCorrection);
// The words of a dropped transmission may still be on their way.
link.on("partial", ({ text }) => radio.state !== "idle" && showPartial(text));
link.on("call", (call) => {
  log.addCall(call, new Date());
  byId("caption").textContent = `${call.callsign}: ${call.text}`;
  clearTimeout(captionTimer);
  captionTimer = setTimeout(() => byId("caption").replaceChildren(), CAPTION_MILLISECONDS);
});
link.on("result", (result) => {
  showResult(result);
  select(result.simulator?.answers[0]?.callsign ?? "");
  log.add(result, { callsigns: onFrequency.map((one) => one.callsign), speaker: profiles.name });
});

loudspeaker.onSound = (/** @type {string | undefined} */ speaker) => strips.showSpeaker(speaker);
exercise.onRestart = () => {
  loudspeaker.clear();
  scope.forgetTrails();
};

radio.keepsAudio = true;
radio.listeners.add((state) => {
  document.body.dataset.radio = state;
  if (state === "keyed" && radio.reading === undefined) {
    showPartial("");
  } else {
    clearPartial();
  }
});
radio.onDrop = (/** @type {string} */ reason) => {
  const news = `Nothing was sent: ${reason}.`;
  if (radio.reading === undefined) {
    showDropped(news);
    log.addDropped(news);
  } else {
    notify(news);
  }
};
bindPushToTalk(radio, link);
scope.onPick = strips.onPick = select;

byId("typing").onsubmit = (event) => {
  event.preventDefault();
  if (typed.value.trim() && radio.type(typed.value)) {
    typed.value = "";
  }
};
byId("repeat").onclick = () => feed(log.entries.findLast(({ audio }) => audio)?.audio);
byId("export").onclick = () => exportRun(log.entries).catch(complain);
const picker = byId("file", HTMLInputElement);
byId("feed").onclick = () => picker.click();
picker.onchange = async () => {
  const file = picker.files?.[0];
  await feed(file && (async () => file));
  picker.value = "";
};

select("");
await log.restore(desk, profiles.name).catch(complain);
link.connect();
