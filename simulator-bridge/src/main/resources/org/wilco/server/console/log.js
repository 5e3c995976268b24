/** @file The list of this run's transmissions, each with its audio, and of the pilots' calls. */

import { audioAt, get } from "./api.js";
import { byId, download, fromBase64, make, notify, quietButton } from "./dom.js";
import { reasons, verdict, wording } from "./exchange.js";

/** @import { Sound } from "./loudspeaker.js" */
/** @import { Call, Result } from "./messages.js" */

/**
 * @typedef {object} Entry
 * @property {number} number
 * @property {Result} result
 * @property {string[]} callsigns Those on frequency at the time.
 * @property {string} speaker The profile in use, or "".
 * @property {Sound} [audio] Typed words have none.
 * @property {string} [corrected] What the user says that the words were.
 */

/** About three hours at a busy position. Older entries go, so that the page stays light. */
const MAX_ENTRIES = 2000;

export class Log {
  /** @type {Entry[]} */
  entries = [];
  #count = 0;
  #actions;

  /** @param {{play: (audio: Sound) => void, inspect: (entry: Entry) => void}} actions */
  constructor(actions) {
    this.#actions = actions;
  }

  /**
   * Takes back from the server what this page said and heard before it was reloaded.
   * @param {string} desk
   * @param {string} speaker
   */
  async restore(desk, speaker) {
    const { began, entries } = await get(`/api/log/${desk}`);
    for (const { at, ...line } of entries) {
      const time = new Date(Date.parse(began) + 1000 * at);
      if (line.result) {
        this.#enter({ ...line, speaker, audio: line.audio && audioAt(line.audio) }, time);
      } else {
        this.addCall(line, time);
      }
    }
  }

  /**
   * @param {Result} answered
   * @param {{callsigns: string[], speaker: string}} setting
   */
  add({ wav, ...result }, setting) {
    const file = wav && new Blob([fromBase64(wav)], { type: "audio/wav" });
    this.#enter({ result, audio: file ? async () => file : undefined, ...setting }, new Date());
  }

  /**
   * @param {Call} call
   * @param {Date} time
   */
  addCall({ kind, text, audio }, time) {
    const head = heading(kind, time);
    if (audio) {
      head.append(quietButton("Play", () => this.#actions.play(audioAt(audio))));
    }
    this.#show(make("li", "live", head, make("p", "", text)));
  }

  /** @param {string} reason */
  addDropped(reason) {
    this.#show(make("li", "bad", heading("dropped", new Date()), make("p", "reply", reason)));
  }

  /**
   * @param {Omit<Entry, "number">} details
   * @param {Date} time
   */
  #enter(details, time) {
    const entry = { number: ++this.#count, ...details };
    if (this.entries.push(entry) > MAX_ENTRIES) {
      this.entries.shift();
    }
    const { result, audio } = entry;
    const { label, tone } = verdict(result);
    const head = heading(label, time);
    if (audio) {
      head.append(
        quietButton("Play", () => this.#actions.play(audio)),
        quietButton("Save", () => save(entry)),
        quietButton("Inspect", () => this.#actions.inspect(entry)),
      );
    }
    const reply = [result.readback, reasons(result), wording(result)].filter(Boolean).join(" — ");
    this.#show(make("li", tone, head, make("p", "", result.text ?? ""), make("p", "reply", reply)));
  }

  /** @param {HTMLElement} row */
  #show(row) {
    byId("log").prepend(row);
    byId("log").children[MAX_ENTRIES]?.remove();
  }
}

/** @param {Entry} entry */
export function fileName({ number }) {
  return `transmission-${String(number).padStart(4, "0")}.wav`;
}

/** @param {Entry} entry */
export function save(entry) {
  entry
    .audio?.()
    .then((file) => download(file, fileName(entry)))
    .catch((error) => notify(error.message));
}

/**
 * @param {string} label
 * @param {Date} time
 */
function heading(label, time) {
  return make(
    "header",
    "",
    make("b", "", label),
    make("time", "", time.toLocaleTimeString("en-GB")),
  );
}
