/** @file What frames the scope: the simulator's state, the briefing, the score and the alerts. */

import { byId, make } from "./dom.js";

/** @import { Link } from "./link.js" */
/** @import { Conflict, Traffic } from "./messages.js" */
/** @import { Scope } from "./scope.js" */

/**
 * Keeps the scope and its frame up with the live traffic.
 * @param {Link} link
 * @param {Scope} scope
 */
export function followSector(link, scope) {
  link.on("link", ({ open }) => {
    if (!open) {
      showConnection("offline", "Wilco is not reachable. Trying again…");
    }
  });
  link.on("chart", (chart) => {
    scope.setChart(chart);
    byId("sector").textContent = chart.title;
    byId("briefing").textContent = chart.briefing;
  });
  link.on("traffic", (traffic) => {
    scope.show(traffic);
    showStatus(traffic);
  });
}

/** @param {Traffic} traffic */
function showStatus({ simulator, score, conflicts }) {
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
function showConnection(name, trouble) {
  byId("simulator").textContent = name;
  byId("simulator").className = trouble ? "bad" : "good";
  byId("outage").textContent = trouble;
}
