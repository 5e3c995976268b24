/** @file A trainee's report. */

import { make, quietButton } from "./dom.js";
import { clock } from "./timeline.js";

/** @import { TraineeReport } from "./messages.js" */

/**
 * @param {TraineeReport} report
 * @param {(seconds: number) => void} goTo
 */
export function reportCard(report, goTo) {
  const { name, losses, readbackErrors, nonstandard } = report;
  /** @type {(at: number, tone: string, ...words: (Node | string)[]) => HTMLElement} */
  const finding = (at, tone, ...words) =>
    make(
      "li",
      tone,
      quietButton(clock(at), () => goTo(at)),
      make("span", "", ...words),
    );
  const lost = losses.map(({ at, seconds, first, second, miles, feet }) => {
    const closest = miles === undefined ? "" : `; closest ${miles.toFixed(1)} NM and ${feet} ft`;
    return finding(at, "bad", `${first} and ${second}, for ${Math.round(seconds)} s${closest}`);
  });
  const misread = readbackErrors.map(({ at, callsign, said, readBack, outcome }) =>
    finding(
      at,
      { corrected: "good", missed: "bad", open: "warn" }[outcome],
      make("b", "", outcome),
      ` ${callsign} read back “${readBack}” for “${said}”`,
    ),
  );
  const loose = nonstandard.map(({ at, said, standard }) =>
    finding(at, "warn", `“${said}” → `, make("b", "", `“${standard}”`)),
  );
  return make(
    "article",
    "report",
    make("h4", "", name),
    ...section("Time on frequency", clock(report.secondsOnFrequency), [
      make("li", "", airtime(report)),
    ]),
    ...section("Losses of separation", String(losses.length), lost),
    ...section("Readback errors missed", `${missed(report)} of ${readbackErrors.length}`, misread),
    ...section("Not standard", String(nonstandard.length), loose),
  );
}

/** @param {TraineeReport} report */
export function missed({ readbackErrors }) {
  return readbackErrors.filter(({ outcome }) => outcome === "missed").length;
}

/** @param {TraineeReport} report */
function airtime({ secondsOnFrequency, secondsAtPosition, transmissions, refused, dropped }) {
  const share = Math.round((100 * secondsOnFrequency) / secondsAtPosition);
  const time = share <= 100 ? `${share}% of ${clock(secondsAtPosition)} at the position. ` : "";
  return `${time}Transmissions: ${transmissions}; refused: ${refused}; dropped: ${dropped}.`;
}

/**
 * @param {string} title
 * @param {string} figure
 * @param {HTMLElement[]} rows
 */
function section(title, figure, rows) {
  return [make("h3", "", title, make("span", "", figure)), make("ul", "", ...rows)];
}
