/** @file Push-to-talk, by the space bar or a button. */

/** @import { Radio } from "./radio.js" */

/**
 * @param {Radio} radio
 * @param {() => void} onPress
 */
export function bindPushToTalk(radio, onPress) {
  let held = false;
  const press = () => {
    held = true;
    onPress();
    radio.press();
  };
  const release = () => {
    if (held) {
      held = false;
      radio.release();
    }
  };

  for (const button of document.querySelectorAll("button.talk")) {
    button.addEventListener("pointerdown", press);
    button.addEventListener("contextmenu", (event) => event.preventDefault());
  }
  addEventListener("pointerup", release);
  addEventListener("pointercancel", () => radio.cancel());
  addEventListener("blur", () => radio.cancel());

  addEventListener("keydown", (event) => {
    if (event.code === "Escape") {
      radio.cancel();
    } else if (event.code === "Enter" && isCheckbox(event.target)) {
      // The space bar, which would tick it, is taken.
      event.target.click();
    } else if (event.code === "Space" && !isTyping()) {
      event.preventDefault();
      if (!event.repeat) {
        press();
      }
    }
  });
  addEventListener("keyup", (event) => {
    if (event.code === "Space" && held) {
      event.preventDefault();
      release();
    }
  });
}

/** An empty text field has no use for a space, so the key still talks there. */
function isTyping() {
  const field = document.activeElement;
  return field instanceof HTMLInputElement && field.type === "text" && field.value !== "";
}

/**
 * @param {EventTarget | null} target
 * @returns {target is HTMLInputElement}
 */
function isCheckbox(target) {
  return target instanceof HTMLInputElement && target.type === "checkbox";
}
