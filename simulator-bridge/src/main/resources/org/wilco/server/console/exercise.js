/** @file The exercise's controls: pause, rate, restart and scenario. */

import { get, post } from "./api.js";
import { byId, make, notify } from "./dom.js";

/** @import { Link } from "./link.js" */
/** @import { Exercise, Scenario } from "./messages.js" */

const RATES = [0.5, 1, 2, 4, 8];

export class ExerciseControls {
  /** @type {() => void} Told when another run takes the place of the one before. */
  onRestart = () => {};
  /** @type {Exercise | undefined} */
  state;
  #pause = make("button", "", "Pause");
  #rate = Object.assign(make("select", ""), { ariaLabel: "Rate" });
  #scenario = Object.assign(make("select", ""), { ariaLabel: "Scenario" });
  #restart = make("button", "", "Restart");
  #newRun = make("button", "", "New run");

  /** @param {Link} link */
  constructor(link) {
    link.on("link", ({ open }) => open && this.#load().catch((error) => notify(error.message)));
    link.on("exercise", (state) => this.#show(state));
    this.#pause.onclick = () => this.#change({ paused: !this.state?.paused });
    this.#rate.onchange = () => this.#change({ rate: Number(this.#rate.value) });
    this.#scenario.onchange = () => this.#change({ scenario: this.#scenario.value });
    this.#restart.onclick = () => this.#change({ restart: true });
    this.#newRun.onclick = () =>
      post("/api/runs", {}).then(
        () => notify("The run so far is in the debrief, and a new one has begun."),
        (error) => notify(error.message),
      );
  }

  async #load() {
    /** @type {Exercise & {instructor: boolean, scenarios?: Scenario[]}} */
    const { instructor, scenarios, ...state } = await get("/api/exercise");
    const controls = scenarios
      ? [this.#pause, this.#rate, this.#scenario, this.#restart]
      : [this.#newRun];
    byId("exercise").replaceChildren(...(instructor ? controls : []));
    document.body.classList.toggle("may-control", instructor);
    this.#scenario.replaceChildren(
      ...(scenarios ?? []).map((scenario) => new Option(label(scenario), scenario.name)),
    );
    this.#show(state);
  }

  /** @param {Partial<Exercise> & {restart?: boolean}} fields */
  async #change(fields) {
    const state = await post("/api/exercise", fields).catch((error) => notify(error.message));
    this.#show(state ?? this.state);
  }

  /** @param {Exercise} state */
  #show(state) {
    const before = this.state;
    const { paused, rate, scenario = "", run, recordingFailed } = (this.state = state);
    if (rate !== Number(this.#rate.value)) {
      const rates = [...new Set([...RATES, rate])].sort((a, b) => a - b);
      this.#rate.replaceChildren(...rates.map((each) => new Option(`${each}×`, String(each))));
      this.#rate.value = String(rate);
    }
    this.#pause.textContent = paused ? "Resume" : "Pause";
    this.#scenario.value = scenario;
    byId("pace").textContent = [
      paused ? "Paused" : rate !== 1 && `${rate}× real time`,
      recordingFailed && `This run is not recorded in whole: ${recordingFailed}`,
    ]
      .filter(Boolean)
      .join(" · ");
    if (before?.run && run !== before.run) {
      this.onRestart();
    }
  }
}

/** @param {Scenario} scenario */
function label({ name, title, position, grade }) {
  const level = [position?.replace(/^./, (first) => first.toUpperCase()), grade];
  return [level.filter(Boolean).join(" "), title || name].filter(Boolean).join(": ");
}
