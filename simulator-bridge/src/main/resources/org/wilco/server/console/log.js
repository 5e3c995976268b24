/** @file The list of this run's transmissions, each with its audio. */

import { byId, download, make } from "./dom.js";
import { reasons, verdict } from "./exchange.js";

/** @import { Result } from "./messages.js" */

/**
 * @typedef {object} Entry
 * @property {number} number
 * @property {Result} result
 * @property {string[]} callsigns Those on frequency at the time.
 * @property {string} speaker The profile in use, or "".
 * @property {Blob} [audio] A WAV file; typed words have none.
 * @property {string} [corrected] What the user says that the words were.
 */

/** About three hours at a busy position. Older entries go, so that the page stays light. */
const MAX_ENTRIES = 2000;

export class Log {
  /** @type {Entry[]} */
  entries = [];
  #count = 0;
  #actions;

  /** @param {{play: (audio: Blob) => void, inspect: (entry: Entry) => void}} actions */
  constructor(actions) {
    this.#actions = actions;
  }

  /**
   * @param {Result} answered
   * @param {{callsigns: string[], speaker: string}} setting
   */
  add({ wav, ...result }, setting) {
    const audio = wav ? new Blob([fromBase64(wav)], { type: "audio/wav" }) : undefined;
    const entry = { number: ++this.#count, result, audio, ...setting };
    byId("log").prepend(this.#row(entry));
    if (this.entries.push(entry) > MAX_ENTRIES) {
      this.entries.shift();
      byId("log").lastElementChild?.remove();
    }
  }

  /** @param {Entry} entry */
  #row(entry) {
    const { result, audio } = entry;
    const { label, tone } = verdict(result);
    const time = new Date().toLocaleTimeString("en-GB");
    const head = make("header", "", make("b", "", label), make("time", "", time));
    if (audio) {
      head.append(
        button("Play", () => this.#actions.play(audio)),
        button("Save", () => download(audio, fileName(entry))),
        button("Inspect", () => this.#actions.inspect(entry)),
      );
    }
    const reply = [result.readback, reasons(result)].filter(Boolean).join(" — ");
    return make("li", tone, head, make("p", "", result.text ?? ""), make("p", "reply", reply));
  }
}

/** @param {Entry} entry */
export function fileName({ number }) {
  return `transmission-${String(number).padStart(4, "0")}.wav`;
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
function button(label, onclick) {
  return Object.assign(make("button", "quiet", label), { onclick });
}

/** @param {string} text */
function fromBase64(text) {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
}
