/** @file The latest exchange: words as they are spoken, then the commands and the readback. */

import { digits } from "./datablock.js";
import { byId, make } from "./dom.js";

/** @import { Aircraft, Answer, Command, Result } from "./messages.js" */

/**
 * @param {Result} result
 * @returns {{label: string, tone: "good" | "warn" | "bad"}}
 */
export function verdict({ status, simulator }) {
  if (status !== "accepted") {
    return { label: status === "error" ? "error" : "say again", tone: "bad" };
  }
  if (!simulator || simulator.status === "accepted") {
    return { label: "wilco", tone: "good" };
  }
  return { label: simulator.status === "unable" ? "unable" : "no answer", tone: "warn" };
}

/**
 * Gives a newcomer a first thing to say, until the first transmission takes its place.
 * @param {Aircraft | undefined} aircraft
 */
export function suggest(aircraft) {
  const runway = aircraft?.remark?.match(/^parked, runway (\w+)/)?.[1];
  const clearance = runway ? `taxi to runway ${runway}` : "turn left heading two seven zero";
  const words = aircraft ? `“${aircraft.spoken}, ${clearance}”` : "";
  document.getElementById("example")?.replaceChildren(words);
}

/** @param {string} text */
export function showPartial(text) {
  byId("exchange").className = "live";
  byId("verdict").textContent = "listening";
  byId("heard").textContent = text;
  for (const id of ["commands", "readback", "reason", "wording", "timing"]) {
    byId(id).replaceChildren();
  }
}

/** @param {string} reason */
export function showDropped(reason) {
  showPartial(byId("exchange").className === "live" ? (byId("heard").textContent ?? "") : "");
  byId("exchange").className = "bad";
  byId("verdict").textContent = "dropped";
  byId("reason").textContent = reason;
}

/** Clears the words of a transmission that has ended, until its result comes. */
export function clearPartial() {
  if (byId("exchange").className === "live") {
    showPartial("");
    byId("exchange").className = "";
    byId("verdict").textContent = "standing by";
  }
}

/** @param {Result} result */
export function showResult(result) {
  const { label, tone } = verdict(result);
  const { confidence, milliseconds } = result;
  byId("exchange").className = tone;
  byId("verdict").textContent = label;
  byId("timing").textContent = [
    confidence !== undefined && `${percent(confidence)} sure`,
    milliseconds !== undefined && `${milliseconds} ms`,
  ]
    .filter(Boolean)
    .join(" · ");
  byId("heard").textContent = result.text ?? "";
  const answers = [...(result.simulator?.answers ?? [])];
  const rows = [result, ...(result.others ?? [])].flatMap(({ callsign, commands = [] }) =>
    commands.map((command) => commandRow(callsign, command, answers.shift())),
  );
  byId("commands").replaceChildren(...(result.status === "accepted" ? rows : []));
  byId("readback").textContent = result.readback ?? "";
  byId("reason").textContent = reasons(result);
  byId("wording").textContent = wording(result);
}

/**
 * What was understood, but is not standard.
 * @param {Result} result
 */
export function wording({ nonstandard = [] }) {
  return nonstandard.map(({ said, standard }) => `For “${said}”, say “${standard}”.`).join(" ");
}

/**
 * Why it was refused, by Wilco or by the simulator.
 * @param {Result} result
 */
export function reasons({ reason, simulator, warnings = [] }) {
  const refusals = simulator?.answers.filter(({ status }) => status !== "accepted") ?? [];
  const texts = refusals.length > 0 ? refusals.map(({ text }) => text) : warnings;
  return [...new Set([reason, ...texts])].filter(Boolean).join("; ");
}

/** @param {number} share */
export function percent(share) {
  return `${Math.round(share * 100)}%`;
}

/**
 * @param {string | undefined} callsign
 * @param {Command} command
 * @param {Answer | undefined} answer
 */
function commandRow(callsign, command, answer) {
  const { confidence = 1 } = command;
  const bar = Object.assign(make("meter", ""), { value: confidence, low: 0.7, optimum: 1 });
  return make(
    "li",
    answer?.status ?? "",
    make("span", "callsign", answer?.callsign ?? callsign ?? ""),
    make("span", "command", describe(command)),
    bar,
    make("span", "share", percent(confidence)),
  );
}

/** @param {Command} command */
function describe({ type, value = "", unit = "", qualifier, station, condition }) {
  const amount =
    { FL: `FL${value}`, deg: `${type === "HEADING" ? digits(Number(value)) : value}°` }[unit] ??
    `${value} ${unit}`;
  const when = typeof condition === "object" ? Object.values(condition ?? {}) : [condition];
  return [type, qualifier, station, amount, ...when].filter(Boolean).join(" ").replaceAll("_", " ");
}
