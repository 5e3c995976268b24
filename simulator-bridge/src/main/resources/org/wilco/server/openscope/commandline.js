/** @file Works the game's command line. */

/**
 * Types a line as the player would, and reads the game's reply from its log.
 * @param {string} callsign
 * @param {string} line
 */
export function enter(callsign, line) {
  const input = /** @type {HTMLInputElement} */ (document.getElementById("command"));
  const press = (/** @type {string} */ code) =>
    input.dispatchEvent(new KeyboardEvent("keydown", { code, bubbles: true }));
  const logged = () => [...document.querySelectorAll("#log .item")];
  const typing = input.value;
  const inScopeMode = input.classList.contains("scope-mode");
  const before = new Set(logged());

  // Escape shuts the autocomplete, which would take the Enter key for itself.
  if (document.activeElement?.closest("#autocomplete")) {
    press("Escape");
  }
  if (inScopeMode) {
    press("Backquote");
  }
  input.value = line;
  press("Enter");
  const replies = logged().filter((item) => !before.has(item));
  if (inScopeMode) {
    press("Backquote");
  }
  input.value = typing;

  const text = replies.map((item) => item.textContent?.trim()).join(" ");
  const refused =
    replies.some((item) => item.classList.contains("warn")) || /say again$/.test(text);
  return { accepted: !refused && text.includes(callsign), text: text || "openScope ignored it" };
}
