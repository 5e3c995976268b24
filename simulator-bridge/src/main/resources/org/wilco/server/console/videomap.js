/** @file The still part of the scope: scale, range rings, compass rose, coast, runways and fixes. */

import { theme } from "./dom.js";
import { towards } from "./viewport.js";

/** @import { Chart } from "./messages.js" */
/** @import { Point, Viewport } from "./viewport.js" */

const RING_MILES = 10;
const FINAL_MILES = 18;
const SCALE_MILES = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500];
const SCALE_PIXELS = 110;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Chart} chart
 */
export function drawVideomap(pen, view, chart) {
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
  for (const [name, place] of Object.entries(chart.fixes)) {
    const at = view.project(place);
    const corners = [0, 120, 240, 0].map((bearing) => towards(at, bearing, 4.5));
    stroke(pen, theme("map"), corners);
    pen.fillText(name, at.x, at.y + 13);
  }
  drawScale(pen, view.pixelsPerMile);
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
  for (let miles = RING_MILES; miles < radius; miles += RING_MILES) {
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
