/**
 * @file Push-to-talk. Several inputs can begin a transmission, and only the one that did ends it.
 * Where that one's release could no longer be seen, the transmission is dropped.
 */

/** @import { Link } from "./link.js" */
/** @import { Radio } from "./radio.js" */
/** @import { TalkSwitches } from "./switches.js" */

export class Keying {
  #radio;
  #switches;

  /** @type {string | undefined} The input that is held, such as "pointer 1" or "key Space". */
  #holder;

  /**
   * @param {Radio} radio
   * @param {TalkSwitches} switches
   * @param {(event: KeyboardEvent) => boolean} isTaken Whether the page needs a key for itself.
   */
  constructor(radio, switches, isTaken) {
    this.#radio = radio;
    this.#switches = switches;
    this.#bindKeyboard(isTaken);
    this.#bindGamepad();
    addEventListener("pointerup", ({ pointerId }) => this.#release(`pointer ${pointerId}`), true);
    addEventListener("pointercancel", ({ pointerId }) =>
      this.#drop(`pointer ${pointerId}`, "the touch was interrupted"),
    );
    addEventListener("blur", () => {
      if (/^(pointer|key) /.test(this.#holder ?? "")) {
        this.#drop(this.#holder, "the window lost the focus");
      }
    });
  }

  /** @param {HTMLElement} button */
  bindButton(button) {
    button.onpointerdown = ({ pointerId }) => this.#press(`pointer ${pointerId}`);
    button.oncontextmenu = (event) => event.preventDefault();
  }

  /**
   * The key of `--ptt` goes to the console that last asked for it.
   * @param {Link} link
   */
  bindServerKey(link) {
    const claim = () => link.send({ type: "key" });
    addEventListener("focus", claim);
    link.on("link", () => {
      this.#drop("server", "the connection to Wilco was lost");
      claim();
    });
    link.on("key", ({ down }) => {
      if (down === undefined) {
        // The browser can ask for the microphone only while this page is in front.
        this.#radio.prepare();
      } else if (down) {
        this.#press("server");
      } else {
        this.#release("server");
      }
    });
  }

  /** @param {(event: KeyboardEvent) => boolean} isTaken */
  #bindKeyboard(isTaken) {
    /** @type {(event: KeyboardEvent) => boolean} */
    const claim = (event) => {
      const talks = event.code === this.#switches.key && !isTaken(event);
      if (talks) {
        event.preventDefault();
        event.stopPropagation();
      }
      return talks;
    };
    /** @type {(event: KeyboardEvent) => void} */
    const down = (event) => {
      // A repeat must not begin a transmission in the middle of a sentence whose start was dropped.
      if (claim(event) && !event.repeat) {
        this.#press(`key ${event.code}`);
      } else if (event.code === "Escape" && !isTaken(event)) {
        this.#drop(this.#holder, "you pressed Escape");
      }
    };
    /** @type {(event: KeyboardEvent) => void} */
    const up = (event) => {
      claim(event);
      this.#release(`key ${event.code}`);
    };
    addEventListener("keydown", down, { capture: true });
    addEventListener("keyup", up, { capture: true });
  }

  #bindGamepad() {
    this.#switches.onButton = (/** @type {"down" | "up" | "gone"} */ change) => {
      if (change === "down") {
        this.#press("gamepad");
      } else if (change === "up") {
        this.#release("gamepad");
      } else {
        this.#drop("gamepad", "the switch was disconnected");
      }
    };
    document.addEventListener("visibilitychange", () =>
      this.#drop("gamepad", "the page was hidden, and cannot see the switch"),
    );
  }

  /** @param {string} input */
  #press(input) {
    if (this.#holder === undefined) {
      this.#holder = input;
      this.#radio.press();
    }
  }

  /** @param {string} input */
  #release(input) {
    if (this.#holder === input) {
      this.#holder = undefined;
      this.#radio.release();
    }
  }

  /**
   * @param {string | undefined} input
   * @param {string} reason
   */
  #drop(input, reason) {
    if (this.#holder === input) {
      this.#holder = undefined;
      this.#radio.drop(reason);
    }
  }
}
