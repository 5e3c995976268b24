/** @file What frames the scope: the simulator's state, the briefing, the score and the alerts. */

import { byId, make } from "./dom.js";

/** @import { Chart, Conflict, Traffic } from "./messages.js" */

/** @param {Chart} chart */
export function showBriefing({ title, briefing }) {
  byId("sector").textContent = title;
  byId("briefing").textContent = briefing;
}

/** @param {Traffic} traffic */
export function showStatus({ simulator, score, conflicts }) {
  const { name, connected } = simulator;
  showConnection(name, connected ? "" : `The simulator (${name}) is down. Waiting for it…`);
  byId("score").replaceChildren(
    ...Object.entries(score).map(([what, count]) =>
      make("span", "", make("b", "", String(count)), ` ${what}`),
    ),
  );
  showAlerts(conflicts);
}

/** @param {Conflict[]} conflicts */
export function showAlerts(conflicts) {
  byId("alerts").replaceChildren(
    ...conflicts.map(({ first, second, predicted }) =>
      predicted
        ? make("p", "warn", `Conflict ahead: ${first} and ${second}`)
        : make("p", "bad", `Separation lost: ${first} and ${second}`),
    ),
  );
}

/**
 * @param {string} name
 * @param {string} trouble Empty while all is well.
 */
export function showConnection(name, trouble) {
  byId("simulator").textContent = name;
  byId("simulator").className = trouble ? "bad" : "good";
  byId("outage").textContent = trouble;
}
