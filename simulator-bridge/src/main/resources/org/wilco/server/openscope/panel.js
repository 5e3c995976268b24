/** @file Wilco's panel over the game. Its buttons stand above its text, which so cannot move them. */

/** @import { TalkSwitches } from "../console/switches.js" */

export class Panel {
  talk = button("Push to talk", "flex: 1; background: #5ee6a8; color: #060b11");
  choose = button("Change key", "background: #22303f; color: #dbe7f1");
  secret = styled("input", "padding: 4px; background: #dbe7f1; color: #060b11");

  #hint = styled("div", "");
  #status = styled("div", "");
  #call = styled("div", "color: #f2c56b");

  constructor() {
    const buttons = styled("div", "display: flex; gap: 6px");
    buttons.append(this.talk, this.choose);
    this.secret.type = "password";
    this.secret.ariaLabel = "Pairing secret";
    this.secret.onkeydown = (event) => event.stopPropagation();
    this.#status.role = this.#call.role = "status";

    const panel = styled(
      "div",
      `position: fixed; top: 10px; left: calc(50% - 170px); z-index: 9999; width: 320px;
      display: grid; gap: 6px; padding: 10px; border-radius: 6px; background: #0c141dee;
      color: #dbe7f1; font: 13px/1.4 sans-serif; white-space: pre-line`,
    );
    panel.id = "wilco";
    panel.append(buttons, this.#hint, this.secret, this.#status, this.#call);
    document.body.append(panel);
  }

  /**
   * @param {"paired" | "refused" | "unpaired"} pairing
   * @param {TalkSwitches} switches
   */
  showHint(pairing, switches) {
    this.secret.style.display = pairing === "paired" ? "none" : "block";
    this.#hint.textContent = switches.choosing
      ? "Press the key or joystick button to talk with. Escape keeps the old one."
      : {
          paired: `Wilco: hold ${switches.describe()}, and speak.`,
          refused: `That secret is wrong, or Wilco does not run at ${SERVED.server}. Its secret is new at each start:`,
          unpaired: "Wilco is not connected. Paste the pairing secret that it printed:",
        }[pairing];
  }

  /** @param {string} text */
  showStatus(text) {
    this.#status.textContent = text;
  }

  /** @param {string} words */
  showCall(words) {
    this.#call.textContent = `← ${words}`;
  }
}

/**
 * @param {string} label
 * @param {string} colours
 */
function button(label, colours) {
  const made = styled("button", `padding: 6px 10px; border: 0; touch-action: none; ${colours}`);
  made.textContent = label;
  // The game's command line keeps the focus.
  made.onmousedown = (event) => event.preventDefault();
  return made;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} style
 */
function styled(tag, style) {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return element;
}
