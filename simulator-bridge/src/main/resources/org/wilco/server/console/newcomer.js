/** @file The instructor's form for one more aircraft, in flight or parked for a departure. */

import { byId } from "./dom.js";
import { milesBetween } from "./viewport.js";

/** @import { Chart, Place } from "./messages.js" */

export class Newcomer {
  #form = byId("newcomer", HTMLFormElement);
  /** @type {Place | undefined} */
  #centre;

  /** @param {(aircraft: object) => void} add Given the aircraft as a scenario has it. */
  constructor(add) {
    this.#field("plan").onchange = () => this.#fitPlan();
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      add(this.#aircraft());
    };
  }

  /** @param {Chart} chart */
  setChart({ centre, runways }) {
    this.#centre = centre;
    this.#field("plan").replaceChildren(
      new Option("overflight", ""),
      ...runways.map(({ name }) => new Option(`lands on ${name}`, `runway ${name}`)),
      ...runways.map(({ name }) => new Option(`departs ${name}`, `takeoff ${name}`)),
    );
    this.#fitPlan();
  }

  /** @param {Place} place */
  setPlace(place) {
    if (this.#centre) {
      const { east, north } = milesBetween(this.#centre, place);
      this.#field("east").value = east.toFixed(1);
      this.#field("north").value = north.toFixed(1);
    }
  }

  #fitPlan() {
    this.#field("speed").disabled = this.#field("plan").value.startsWith("takeoff");
  }

  /** A departure's feet and heading are those that it is to fly once airborne. */
  #aircraft() {
    const number = (/** @type {string} */ name) => this.#field(name).valueAsNumber;
    const [plan, runway] = this.#field("plan").value.split(" ");
    return {
      callsign: this.#field("callsign").value.trim(),
      performance: this.#field("performance").value,
      at: [number("east"), number("north")],
      heading: number("heading"),
      ...(plan === "takeoff"
        ? { takeoff: runway, cleared: number("altitude") }
        : { runway, altitude: number("altitude"), speed: number("speed") }),
    };
  }

  /** @param {string} name */
  #field(name) {
    return /** @type {HTMLInputElement} */ (this.#form.elements.namedItem(name));
  }
}
