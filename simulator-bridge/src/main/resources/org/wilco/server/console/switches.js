/** @file Which key, and which button of a joystick or foot switch, talks; and choosing them. */

import { byId } from "./dom.js";

const POLL_MILLISECONDS = 15;

export class TalkSwitches {
  /** A `KeyboardEvent.code`, which names a place on the keyboard in any layout. */
  key = localStorage.getItem("talk-key") ?? "Space";
  /** @type {(change: "down" | "up" | "gone") => void} */
  onButton = () => {};
  /** Such as "button 3 of Rudder pedals", or "" for none. */
  #button = localStorage.getItem("talk-button") ?? "";
  /** @type {Map<string, boolean>} Whether each button was down at the last look. */
  #buttons = new Map();
  #choosing = false;

  constructor() {
    byId("choose-switch").onclick = () => this.#setChoosing(!this.#choosing);
    byId("settings").addEventListener("close", () => this.#setChoosing(false));
    byId("forget-button").onclick = () => this.#choose(this.key, "");
    addEventListener("keydown", (event) => this.#takeKey(event), { capture: true });
    setInterval(() => this.#poll(), POLL_MILLISECONDS);
    this.#setChoosing(false);
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    if (this.#choosing && event.code) {
      event.preventDefault();
      event.stopPropagation();
      this.#choose(event.code === "Escape" ? this.key : event.code, this.#button);
    }
  }

  /** A browser tells of a button only when it is asked. */
  #poll() {
    if (!this.#choosing && !this.#button) {
      return;
    }
    const before = this.#buttons;
    const now = (this.#buttons = readButtons());
    if (this.#choosing) {
      // A switch that is latched on from the start is not the one that is meant.
      const pressed = [...now.keys()].find((name) => now.get(name) && before.get(name) === false);
      if (pressed) {
        this.#choose(this.key, pressed);
      }
    } else if (now.get(this.#button) !== before.get(this.#button)) {
      const down = now.get(this.#button);
      this.onButton(down === undefined ? "gone" : down ? "down" : "up");
    }
  }

  /**
   * @param {string} key
   * @param {string} button
   */
  #choose(key, button) {
    localStorage.setItem("talk-key", (this.key = key));
    localStorage.setItem("talk-button", (this.#button = button));
    this.#setChoosing(false);
  }

  /** @param {boolean} choosing */
  #setChoosing(choosing) {
    this.#choosing = choosing;
    const key = this.key.replace(/^(Key|Digit)/, "").replace(/(?<=[a-z])(?=[A-Z\d])/g, " ");
    document.querySelectorAll("kbd").forEach((label) => (label.textContent = key));
    byId("switches").textContent = choosing
      ? "Press a key, or a button of a joystick or foot switch…"
      : [key, this.#button].filter(Boolean).join(", or ");
    byId("choose-switch").textContent = choosing ? "Cancel" : "Change";
    byId("forget-button").hidden = choosing || !this.#button;
  }
}

function readButtons() {
  const buttons = /** @type {Map<string, boolean>} */ (new Map());
  for (const pad of navigator.getGamepads?.() ?? []) {
    pad?.buttons.forEach(({ pressed }, index) => {
      const name = `button ${index + 1} of ${pad.id}`;
      buttons.set(name, pressed || !!buttons.get(name));
    });
  }
  return buttons;
}
