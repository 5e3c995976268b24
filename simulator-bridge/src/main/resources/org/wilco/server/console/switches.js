/** @file Which key, and which button of a joystick or foot switch, talks; and choosing them. */

const POLL_MILLISECONDS = 15;

export class TalkSwitches {
  /** @type {(change: "down" | "up" | "gone") => void} */
  onButton = () => {};

  /** @type {() => void} Told when choosing begins and ends. */
  onChoice = () => {};

  /** A `KeyboardEvent.code`, which names a place on the keyboard in any layout. */
  key;

  /** Such as "button 3 of Rudder pedals", or "" for none. */
  button;
  choosing = false;

  /** @type {Map<string, boolean>} Whether each button was down at the last look. */
  #buttons = new Map();
  #prefix;

  /**
   * @param {string} prefix Of the names under which the browser keeps the choice.
   * @param {string} usualKey
   */
  constructor(prefix, usualKey) {
    this.#prefix = prefix;
    this.key = localStorage.getItem(`${prefix}talk-key`) ?? usualKey;
    this.button = localStorage.getItem(`${prefix}talk-button`) ?? "";
    addEventListener("keydown", (event) => this.#takeKey(event), { capture: true });
    setInterval(() => this.#poll(), POLL_MILLISECONDS);
  }

  get keyName() {
    return this.key.replace(/^(Key|Digit)/, "").replace(/(?<=[a-z])(?=[A-Z\d])/g, " ");
  }

  describe() {
    return [this.keyName, this.button].filter(Boolean).join(", or ");
  }

  /** @param {boolean} choosing Whether the next key or button is to be the one that talks. */
  setChoosing(choosing) {
    this.choosing = choosing;
    this.onChoice();
  }

  forgetButton() {
    this.#choose(this.key, "");
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    if (this.choosing && event.isTrusted && event.code) {
      event.preventDefault();
      event.stopImmediatePropagation();
      this.#choose(event.code === "Escape" ? this.key : event.code, this.button);
    }
  }

  /** A browser tells of a button only when it is asked. */
  #poll() {
    if (!this.choosing && !this.button) {
      return;
    }
    const before = this.#buttons;
    const now = (this.#buttons = readButtons());
    if (this.choosing) {
      // A switch that is latched on from the start is not the one that is meant.
      const pressed = [...now.keys()].find((name) => now.get(name) && before.get(name) === false);
      if (pressed) {
        this.#choose(this.key, pressed);
      }
    } else if (now.get(this.button) !== before.get(this.button)) {
      const down = now.get(this.button);
      this.onButton(down === undefined ? "gone" : down ? "down" : "up");
    }
  }

  /**
   * @param {string} key
   * @param {string} button
   */
  #choose(key, button) {
    localStorage.setItem(`${this.#prefix}talk-key`, (this.key = key));
    localStorage.setItem(`${this.#prefix}talk-button`, (this.button = button));
    this.setChoosing(false);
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
