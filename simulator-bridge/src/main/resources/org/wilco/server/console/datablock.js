/** @file The label beside an aircraft: what it says, and where it can stand clear of the others. */

import { towards } from "./viewport.js";

/** @import { Aircraft } from "./messages.js" */
/** @import { Point } from "./viewport.js" */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

export const LINE_HEIGHT = 13;
const TAXI_KNOTS = 40;
const LEADER_PIXELS = 24;
const BEARINGS = [45, 135, 315, 225, 90, 270];

/**
 * Three digits, as headings and hundreds of feet are written.
 * @param {number} value
 */
export function digits(value) {
  return String(Math.round(value)).padStart(3, "0");
}

/**
 * The level in hundreds of feet, and the cleared level while the two differ.
 * @param {Aircraft} aircraft
 */
export function levels({ altitude, speed, cleared }) {
  if (altitude === undefined) {
    return "";
  }
  if (speed !== undefined && speed < TAXI_KNOTS) {
    return cleared.altitude ? `GND ${digits(cleared.altitude / 100)}` : "GND";
  }
  const target = cleared.altitude ?? altitude;
  const trend = target > altitude ? "↑" : "↓";
  const change = Math.abs(target - altitude) < 50 ? "" : trend + digits(target / 100);
  return digits(altitude / 100) + change;
}

/**
 * Where the aircraft was told to go, and how fast.
 * @param {Aircraft} aircraft
 */
export function instructions({ cleared }) {
  const course =
    cleared.approach ??
    (cleared.hold && `HOLD ${cleared.hold}`) ??
    (cleared.heading ? `H${digits(cleared.heading)}` : cleared.fix);
  return [course, cleared.speed && `S${cleared.speed}`].filter(Boolean).join(" ");
}

/** @param {Aircraft} aircraft */
export function blockLines(aircraft) {
  const speed = aircraft.groundSpeed ?? aircraft.speed;
  const state = `${levels(aircraft)} ${speed === undefined ? "" : Math.round(speed / 10)}`;
  return [aircraft.callsign, state, instructions(aircraft)].filter(Boolean);
}

/**
 * Finds the side of `at` on which a block covers least. It stays put unless another is better.
 * @param {Point} at
 * @param {{width: number, height: number}} size
 * @param {Box[]} taken
 * @param {number} present The bearing that the block has now.
 */
export function placeBlock(at, size, taken, present) {
  const choices = [present, ...BEARINGS].map((bearing) => {
    const end = towards(at, bearing, LEADER_PIXELS);
    const x = bearing > 180 ? end.x - size.width - 3 : end.x + 3;
    const box = { ...size, x, y: end.y - size.height / 2 };
    const covered = taken.reduce((sum, other) => sum + overlap(box, other), 0);
    return { bearing, end, box, covered };
  });
  return choices.reduce((best, choice) => (choice.covered < best.covered ? choice : best));
}

/**
 * @param {Box} a
 * @param {Box} b
 */
export function overlap(a, b) {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}
