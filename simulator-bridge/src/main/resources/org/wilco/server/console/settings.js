/** @file The input's controls: device, gain, thresholds, calibration and the level meter. */

import { byId, notify } from "./dom.js";

/** @import { Microphone } from "./microphone.js" */
/** @import { Radio } from "./radio.js" */

const CALIBRATION_CHUNKS = 75;
const METER_RANGE_DECIBELS = 70;

export class Settings {
  #radio;
  #microphone;
  #device = byId("device", HTMLSelectElement);
  #handsFree = byId("hands-free", HTMLInputElement);
  #pilots = byId("pilot-voice", HTMLInputElement);
  #gain = slider("gain", "dB");
  #start = slider("start-threshold", "dB");
  #silence = slider("silence-threshold", "dB");
  #pause = slider("pause", "s");

  /**
   * @param {Radio} radio
   * @param {Microphone} microphone
   */
  constructor(radio, microphone) {
    this.#radio = radio;
    this.#microphone = microphone;
    this.#pilots.checked = localStorage.getItem("pilot-voice") !== "false";
    microphone.listeners.add((_, decibels) => showLevel(decibels));
    byId("open-settings").onclick = () => this.#open();
    byId("calibrate").onclick = () => this.#calibrate().catch((error) => notify(error.message));
    byId("settings").onchange = this.#handsFree.onchange = () => this.#apply();
    this.#device.onchange = () => {
      microphone.choose(this.#device.value);
      microphone.open().catch((error) => notify(error.message));
    };
    this.#apply();
  }

  get pilotsSpeak() {
    return this.#pilots.checked;
  }

  async stopHandsFree() {
    this.#handsFree.checked = false;
    await this.#apply();
  }

  async #apply() {
    localStorage.setItem("pilot-voice", String(this.#pilots.checked));
    this.#microphone.setGain(this.#gain.valueAsNumber);
    const thresholds = {
      startThreshold: this.#start.valueAsNumber,
      silenceThreshold: Math.min(this.#silence.valueAsNumber, this.#start.valueAsNumber),
      pause: this.#pause.valueAsNumber,
    };
    const wanted = this.#handsFree.checked ? thresholds : undefined;
    this.#handsFree.checked = await this.#radio.setHandsFree(wanted);
  }

  async #open() {
    byId("settings", HTMLDialogElement).showModal();
    await this.#microphone.open().catch((error) => notify(error.message));
    const chosen = this.#device.value;
    const devices = await this.#microphone.devices();
    this.#device.replaceChildren(
      new Option("System default", ""),
      ...devices.map(
        ({ label, deviceId }) => new Option(label, deviceId, false, deviceId === chosen),
      ),
    );
  }

  /** Listens to the quiet room, and puts both thresholds clear of its loudest moment. */
  async #calibrate() {
    await this.#microphone.open();
    const report = byId("calibration");
    report.textContent = "Keep quiet for a moment…";
    const levels = (await this.#levels(CALIBRATION_CHUNKS)).sort((a, b) => a - b);
    const floor = levels[levels.length >> 2];
    const swing = Math.round(levels[levels.length - 1] - floor);
    move(this.#start, Math.max(Number(this.#start.defaultValue), swing + 6));
    move(this.#silence, Math.max(Number(this.#silence.defaultValue), swing + 2));
    const advice = swing > 20 ? " It was not quiet: try again." : "";
    report.textContent = `The room is at ${Math.round(floor)} dB, with peaks ${swing} dB higher.${advice}`;
    await this.#apply();
  }

  /**
   * @param {number} count
   * @returns {Promise<number[]>}
   */
  #levels(count) {
    return new Promise((resolve) => {
      const levels = /** @type {number[]} */ ([]);
      /** @type {(chunk: Int16Array, decibels: number) => void} */
      const collect = (_, decibels) => {
        if (levels.push(decibels) === count) {
          this.#microphone.listeners.delete(collect);
          resolve(levels);
        }
      };
      this.#microphone.listeners.add(collect);
    });
  }
}

/**
 * A slider that shows its value and keeps it between visits.
 * @param {string} id
 * @param {string} unit
 */
function slider(id, unit) {
  const input = byId(id, HTMLInputElement);
  input.oninput = () => {
    localStorage.setItem(id, input.value);
    input.nextElementSibling?.replaceChildren(`${input.value} ${unit}`);
  };
  move(input, Number(localStorage.getItem(id) ?? input.value));
  return input;
}

/**
 * @param {HTMLInputElement} slider
 * @param {number} value
 */
function move(slider, value) {
  slider.valueAsNumber = value;
  slider.dispatchEvent(new Event("input"));
}

/** @param {number} decibels */
function showLevel(decibels) {
  for (const meter of document.querySelectorAll("meter.level")) {
    const bar = /** @type {HTMLMeterElement} */ (meter);
    bar.value = Math.max(1 + decibels / METER_RANGE_DECIBELS, bar.value - 0.03);
  }
}
