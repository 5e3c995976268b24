/**
 * @file Push-to-talk. Several inputs can begin a transmission, and only the one that did ends it.
 * Where that one's release could no longer be seen, the transmission is dropped.
 */

import { byId } from "./dom.js";
import { TalkSwitches } from "./switches.js";

/** @import { Link } from "./link.js" */
/** @import { Radio } from "./radio.js" */

/** Keys that a text field needs, besides those that write. */
const EDITING = /^(Enter|NumpadEnter|Backspace|Delete|Tab|Home|End|Arrow|Shift)/;

export class Keying {
  #radio;
  #switches = new TalkSwitches();
  /** @type {string | undefined} The input that is held, such as "pointer 1" or "key Space". */
  #holder;

  /**
   * @param {Radio} radio
   * @param {Link} link
   */
  constructor(radio, link) {
    this.#radio = radio;
    this.#bindPointer();
    this.#bindKeyboard();
    this.#bindGamepad();
    this.#bindServerKey(link);
    addEventListener("blur", () => {
      if (/^(pointer|key) /.test(this.#holder ?? "")) {
        this.#drop(this.#holder, "the window lost the focus");
      }
    });
  }

  #bindPointer() {
    for (const button of document.querySelectorAll("button.talk")) {
      const talk = /** @type {HTMLElement} */ (button);
      talk.onpointerdown = ({ pointerId }) => this.#press(`pointer ${pointerId}`);
      talk.oncontextmenu = (event) => event.preventDefault();
    }
    addEventListener("pointerup", ({ pointerId }) => this.#release(`pointer ${pointerId}`));
    addEventListener("pointercancel", ({ pointerId }) =>
      this.#drop(`pointer ${pointerId}`, "the touch was interrupted"),
    );
  }

  #bindKeyboard() {
    addEventListener("keydown", (event) => {
      const input = `key ${event.code}`;
      if (event.code === "Escape") {
        this.#holder = undefined;
        this.#radio.drop("you pressed Escape");
      } else if (event.code === this.#switches.key && !isTyping(event)) {
        event.preventDefault();
        if (!event.repeat) {
          this.#press(input);
        }
      } else if (event.code === "Enter" && isCheckbox(event.target)) {
        // The space bar, which would tick it, may be taken.
        event.target.click();
      }
    });
    addEventListener("keyup", (event) => {
      if (event.code === this.#switches.key && !isTyping(event)) {
        event.preventDefault();
      }
      this.#release(`key ${event.code}`);
    });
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

  /**
   * The key of `--ptt` goes to the console that last asked for it.
   * @param {Link} link
   */
  #bindServerKey(link) {
    const claim = () => link.send({ type: "key" });
    addEventListener("focus", claim);
    link.on("link", () => {
      this.#drop("server", "the connection to Wilco was lost");
      claim();
    });
    link.on("key", ({ name, down }) => {
      if (down === undefined) {
        byId("server-key").textContent = `${name} talks from any window`;
        // The browser can ask for the microphone only while this page is in front.
        this.#radio.prepare();
      } else if (down) {
        this.#press("server");
      } else {
        this.#release("server");
      }
    });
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

/**
 * Whether a text field needs this key. An empty one has no use for a space.
 * @param {KeyboardEvent} event
 */
function isTyping({ code, key }) {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement && field.type === "text")) {
    return false;
  }
  return code === "Space" ? field.value !== "" : key.length === 1 || EDITING.test(code);
}

/**
 * @param {EventTarget | null} target
 * @returns {target is HTMLInputElement}
 */
function isCheckbox(target) {
  return target instanceof HTMLInputElement && target.type === "checkbox";
}
