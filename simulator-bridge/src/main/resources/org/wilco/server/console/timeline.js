/** @file A run's moments, as rows. */

import { make, quietButton } from "./dom.js";

/** @import { Moment } from "./messages.js" */

/** @param {number} seconds */
export function clock(seconds) {
  const whole = Math.floor(seconds);
  const parts = [Math.floor(whole / 60) % 60, whole % 60].map((n) => String(n).padStart(2, "0"));
  return [...(whole < 3600 ? [] : [Math.floor(whole / 3600)]), ...parts].join(":");
}

/**
 * @param {Moment} moment
 * @param {(() => void) | undefined} play
 */
export function momentRow({ at, kind, speaker, text, remark, tone }, play) {
  const label = [kind, speaker].filter(Boolean).join(" · ");
  const head = make("header", "", make("b", "", label), make("time", "", clock(at)));
  if (play) {
    head.append(quietButton("Play", play));
  }
  return make("li", tone || "plain", head, make("p", "", text), make("p", "remark", remark));
}
