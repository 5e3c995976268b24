/** @file The still part of the scope: scale, range rings, compass rose, coast, runways and fixes. */

import { overlap } from "./datablock.js";
import { theme } from "./dom.js";
import { towards } from "./viewport.js";

/** @import { Box } from "./datablock.js" */
/** @import { Chart } from "./messages.js" */
/** @import { Point, Viewport } from "./viewport.js" */

const CROWDED_FIXES = 60;
const FINAL_MILES = 18;
const SCALE_MILES = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500];
const SCALE_PIXELS = 110;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Chart} chart
 * @param {Set<string>} routed The fixes that aircraft are to fly.
 * @returns {Box[]} What data blocks should keep clear of.
 */
export function drawVideomap(pen, view, chart, routed) {
  pen.font = `10px ${theme("mono")}`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  for (const line of chart.lines) {
    const points = line.map((place) => view.project(place));
    stroke(pen, theme("coast"), rounded(rounded(points)));
  }
  if (chart.centre) {
    drawRings(pen, view.project(chart.centre), chart.radius, view.pixelsPerMile);
  }
  const final = Math.min(FINAL_MILES, 0.8 * chart.radius || Infinity);
  for (const runway of chart.runways) {
    drawRunway(pen, view.project(runway.threshold), runway, final, view.pixelsPerMile);
  }
  pen.fillStyle = theme("map");
  drawScale(pen, view.pixelsPerMile);
  return drawFixes(pen, view, chart.fixes, routed);
}

/**
 * Leaves out a fix that would cover another, until the user zooms in. Those of routes come first,
 * and on a crowded chart the others are dimmed.
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Chart["fixes"]} fixes
 * @param {Set<string>} routed
 * @returns {Box[]} What the bright ones cover.
 */
function drawFixes(pen, view, fixes, routed) {
  const names = Object.keys(fixes).sort((a, b) => Number(routed.has(b)) - Number(routed.has(a)));
  /** @type {(Box & {dim: boolean})[]} */
  const drawn = [];
  for (const name of names) {
    const at = view.project(fixes[name]);
    const dim = names.length > CROWDED_FIXES && !routed.has(name);
    const box = { x: at.x - 16, y: at.y - 6, width: 32, height: 24, dim };
    if (drawn.every((other) => overlap(box, other) === 0)) {
      const corners = [0, 120, 240, 0].map((bearing) => towards(at, bearing, 4.5));
      pen.globalAlpha = dim ? 0.4 : 1;
      stroke(pen, theme("map"), corners);
      pen.fillText(name, at.x, at.y + 13);
      drawn.push(box);
    }
  }
  pen.globalAlpha = 1;
  return drawn.filter(({ dim }) => !dim);
}

/**
 * A bar of a round length, in the bottom left corner.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} pixelsPerMile
 */
function drawScale(pen, pixelsPerMile) {
  const miles = SCALE_MILES.findLast((length) => length * pixelsPerMile <= SCALE_PIXELS) ?? 0.1;
  const [left, right, y] = [14, 14 + miles * pixelsPerMile, pen.canvas.clientHeight - 14];
  const corners = [
    { x: left, y: y - 4 },
    { x: left, y },
    { x: right, y },
    { x: right, y: y - 4 },
  ];
  stroke(pen, theme("map"), corners);
  pen.fillText(`${miles} NM`, (left + right) / 2, y - 9);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {Point[]} points
 * @param {number[]} [dashes]
 */
export function stroke(pen, colour, points, dashes = []) {
  pen.strokeStyle = colour;
  pen.setLineDash(dashes);
  pen.beginPath();
  points.forEach(({ x, y }) => pen.lineTo(x, y));
  pen.stroke();
  pen.setLineDash([]);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {Point} centre
 * @param {number} radius
 */
export function circle(pen, colour, centre, radius) {
  pen.strokeStyle = colour;
  pen.beginPath();
  pen.arc(centre.x, centre.y, radius, 0, 2 * Math.PI);
  pen.stroke();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} centre
 * @param {number} radius
 * @param {number} scale
 */
function drawRings(pen, centre, radius, scale) {
  const spacing = radius <= 80 ? 10 : radius <= 160 ? 20 : 50;
  for (let miles = spacing; miles < radius; miles += spacing) {
    circle(pen, theme("ring"), centre, miles * scale);
  }
  const edge = radius * scale;
  circle(pen, theme("coast"), centre, edge);
  pen.fillStyle = theme("map");
  for (let bearing = 5; bearing <= 360; bearing += 5) {
    const tick = [0, bearing % 10 ? 3 : 7].map((inset) => towards(centre, bearing, edge - inset));
    stroke(pen, theme("coast"), tick);
    if (bearing % 30 === 0) {
      const { x, y } = towards(centre, bearing, edge + 14);
      pen.fillText(String(bearing).padStart(3, "0"), x, y);
    }
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} threshold
 * @param {{name: string, heading: number}} runway
 * @param {number} final How many miles of its centre line to draw.
 * @param {number} scale
 */
function drawRunway(pen, threshold, { name, heading }, final, scale) {
  const along = (/** @type {number} */ miles) => towards(threshold, heading, miles * scale);
  stroke(pen, theme("map"), [along(-1), along(-final)], [scale, scale]);
  pen.lineWidth = 3;
  stroke(pen, theme("text"), [threshold, along(1.8)]);
  pen.lineWidth = 1;
  const label = towards(along(-final), heading, -14);
  pen.fillStyle = theme("map");
  pen.fillText(name, label.x, label.y);
}

/**
 * Cuts the corners of a line, so that a coast needs few points.
 * @param {Point[]} points
 */
function rounded(points) {
  const cuts = points.slice(1).flatMap((to, i) => {
    const { x, y } = points[i];
    return [0.25, 0.75].map((part) => ({ x: x + part * (to.x - x), y: y + part * (to.y - y) }));
  });
  return [...points.slice(0, 1), ...cuts, ...points.slice(-1)];
}
