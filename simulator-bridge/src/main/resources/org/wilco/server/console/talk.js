/** @file The console's side of push-to-talk: its buttons, its text fields and the choice of a switch. */

import { byId } from "./dom.js";
import { Keying } from "./keying.js";
import { TalkSwitches } from "./switches.js";

/** @import { Link } from "./link.js" */
/** @import { Radio } from "./radio.js" */

/** Keys that a text field needs, besides those that write. */
const EDITING = /^(Enter|NumpadEnter|Backspace|Delete|Tab|Home|End|Arrow|Shift)/;

/**
 * @param {Radio} radio
 * @param {Link} link
 */
export function bindPushToTalk(radio, link) {
  const switches = new TalkSwitches("", "Space");
  switches.onChoice = () => showSwitches(switches);
  showSwitches(switches);
  byId("choose-switch").onclick = () => switches.setChoosing(!switches.choosing);
  byId("settings").addEventListener("close", () => switches.setChoosing(false));
  byId("forget-button").onclick = () => switches.forgetButton();

  const keying = new Keying(radio, switches, isTyping);
  for (const button of document.querySelectorAll("button.talk")) {
    keying.bindButton(/** @type {HTMLElement} */ (button));
  }
  keying.bindServerKey(link);
  link.on("key", ({ name }) => (byId("server-key").textContent = `${name} talks from any window`));

  addEventListener("keydown", ({ code, target }) => {
    // The space bar, which would tick it, may be taken.
    if (code === "Enter" && target instanceof HTMLInputElement && target.type === "checkbox") {
      target.click();
    }
  });
}

/** @param {TalkSwitches} switches */
function showSwitches(switches) {
  const { choosing, button, keyName } = switches;
  document.querySelectorAll("kbd").forEach((label) => (label.textContent = keyName));
  byId("switches").textContent = choosing
    ? "Press a key, or a button of a joystick or foot switch…"
    : switches.describe();
  byId("choose-switch").textContent = choosing ? "Cancel" : "Change";
  byId("forget-button").hidden = choosing || !button;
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
