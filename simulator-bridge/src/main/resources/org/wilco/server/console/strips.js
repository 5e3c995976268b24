/** @file A flight strip for each aircraft on frequency, with the way to say its callsign. */

import { instructions, levels } from "./datablock.js";
import { byId, make } from "./dom.js";

/** @import { Aircraft, Traffic } from "./messages.js" */

export class Strips {
  /** @type {(callsign: string) => void} */
  onPick = () => {};
  #bay = byId("strips");
  /** @type {Map<string, HTMLButtonElement>} */
  #strips = new Map();

  /** @param {Traffic} traffic */
  show({ aircraft, conflicts }) {
    for (const [callsign, strip] of this.#strips) {
      if (!aircraft.some((one) => one.callsign === callsign)) {
        strip.remove();
        this.#strips.delete(callsign);
      }
    }
    const alerted = conflicts.flatMap(({ first, second }) => [first, second]);
    for (const one of aircraft) {
      const strip = this.#strips.get(one.callsign) ?? this.#add(one.callsign);
      strip.classList.toggle("alert", alerted.includes(one.callsign));
      strip.replaceChildren(...cells(one));
    }
    byId("aircraft-count").textContent = String(aircraft.length);
  }

  /** @param {string} selected */
  select(selected) {
    this.#strips.forEach((strip, callsign) => (strip.ariaPressed = String(callsign === selected)));
  }

  /** @param {string | undefined} speaker */
  showSpeaker(speaker) {
    this.#strips.forEach((strip, callsign) =>
      strip.classList.toggle("speaking", callsign === speaker),
    );
  }

  /** @param {string} callsign */
  #add(callsign) {
    const strip = make("button", "strip");
    strip.onclick = () => this.onPick(callsign);
    this.#strips.set(callsign, strip);
    this.#bay.append(strip);
    return strip;
  }
}

/** @param {Aircraft} aircraft */
function cells(aircraft) {
  return [
    make("span", "callsign", aircraft.callsign, make("small", "", aircraft.type ?? "")),
    make("span", "levels", levels(aircraft)),
    make("span", "spoken", aircraft.spoken),
    make("span", "remark", aircraft.remark ?? ""),
    make("span", "cleared", instructions(aircraft)),
  ];
}
