/** @file The radar scope: targets with trails, vectors and data blocks, over the video map. */

import { blockLines, LINE_HEIGHT, placeBlock } from "./datablock.js";
import { byId, freshPen, theme } from "./dom.js";
import { circle, drawVideomap, stroke } from "./videomap.js";
import { towards, Viewport } from "./viewport.js";

/** @import { Box } from "./datablock.js" */
/** @import { Aircraft, Chart, Conflict, Place, Sky } from "./messages.js" */
/** @typedef {{aircraft: Aircraft, place: Place, ours: boolean, trail: Place[], side: number}} Target */

const TRAIL_DOTS = 9;
export const TRAIL_SECONDS = 8;

export class Scope {
  /** @type {(callsign: string, place: Place) => void} The callsign is "" for empty sky. */
  onPick = () => {};
  #canvas = byId("scope", HTMLCanvasElement);
  #view = new Viewport(this.#canvas, () => this.#draw());
  /** @type {Chart | undefined} */
  #chart;
  /** @type {Map<string, Target>} */
  #targets = new Map();
  /** @type {Conflict[]} */
  #conflicts = [];
  #selected = "";
  #lastDot = -Infinity;

  constructor() {
    new ResizeObserver(() => this.#draw()).observe(this.#canvas);
    this.#canvas.onclick = ({ offsetX, offsetY }) => {
      const hit = [...this.#targets.values()].find(({ place, ours }) => {
        const { x, y } = this.#view.project(place);
        return ours && Math.hypot(x - offsetX, y - offsetY) < 20;
      });
      this.onPick(hit?.aircraft.callsign ?? "", this.#view.placeAt({ x: offsetX, y: offsetY }));
    };
    byId("zoom-in").onclick = () => this.#zoom(0.8);
    byId("zoom-out").onclick = () => this.#zoom(1.25);
    byId("zoom-home").onclick = () => {
      this.#view.moved = false;
      this.#draw();
    };
  }

  /** @param {Chart} chart */
  setChart(chart) {
    this.#view.moved &&= chart.title === this.#chart?.title;
    this.#chart = chart;
  }

  forgetTrails() {
    this.#targets.forEach((target) => (target.trail = []));
    this.#lastDot = -Infinity;
  }

  /** @param {string} callsign */
  select(callsign) {
    this.#selected = callsign;
    this.#draw();
  }

  /**
   * @param {Sky} traffic
   * @param {number} seconds The clock that spaces the trails' dots.
   */
  show(traffic, seconds = performance.now() / 1000) {
    const dotIsDue = seconds - this.#lastDot >= TRAIL_SECONDS;
    if (dotIsDue) {
      this.#lastDot = seconds;
    }
    const before = this.#targets;
    this.#targets = new Map();
    for (const aircraft of [...traffic.others, ...traffic.aircraft]) {
      const { callsign, latitude, longitude } = aircraft;
      if (latitude !== undefined && longitude !== undefined) {
        const place = { latitude, longitude };
        const { trail, side } = before.get(callsign) ?? { trail: [], side: 45 };
        const dots = dotIsDue ? [place, ...trail].slice(0, TRAIL_DOTS) : trail;
        const ours = traffic.aircraft.includes(aircraft);
        this.#targets.set(callsign, { aircraft, place, ours, trail: dots, side });
      }
    }
    this.#conflicts = traffic.conflicts;
    this.#draw();
  }

  /** @param {number} factor */
  #zoom(factor) {
    this.#view.zoom(factor);
    this.#draw();
  }

  #draw() {
    const targets = [...this.#targets.values()];
    if (this.#chart?.centre) {
      this.#view.frame(this.#chart.centre, this.#chart.radius * 1.09);
    } else {
      this.#view.include(targets.filter(({ ours }) => ours).map(({ place }) => place));
    }
    const pen = freshPen(this.#canvas);
    const routed = targets.flatMap(({ aircraft }) => aircraft.route ?? aircraft.cleared.fix ?? []);
    const fixes = this.#chart ? drawVideomap(pen, this.#view, this.#chart, new Set(routed)) : [];
    this.#drawSelection(pen);
    this.#conflicts.forEach((conflict) => this.#drawConflict(pen, conflict));
    const paths = targets.flatMap(({ aircraft, place }) =>
      [-0.6, 0, 0.5, 1].map((minutes) => this.#ahead(aircraft, place, minutes)),
    );
    const taken = [
      ...paths.map(({ x, y }) => ({ x: x - 7, y: y - 7, width: 14, height: 14 })),
      ...fixes,
    ];
    for (const target of targets) {
      const colour = this.#colour(target);
      this.#drawTarget(pen, target, colour);
      taken.push(this.#drawBlock(pen, target, colour, taken));
    }
  }

  /**
   * Where an aircraft will be if it flies straight on.
   * @param {Aircraft} aircraft
   * @param {Place} place
   * @param {number} minutes
   */
  #ahead({ groundSpeed, speed, heading = 0 }, place, minutes) {
    const miles = (minutes * (groundSpeed ?? speed ?? 0)) / 60;
    return towards(this.#view.project(place), heading, miles * this.#view.pixelsPerMile);
  }

  /** @param {Target} target */
  #colour({ aircraft: { callsign }, ours }) {
    const own = this.#conflicts.filter(({ first, second }) => [first, second].includes(callsign));
    if (own.length > 0) {
      return theme(own.every(({ predicted }) => predicted) ? "warn" : "bad");
    }
    return theme(!ours ? "faint" : callsign === this.#selected ? "accent" : "good");
  }

  /**
   * Draws the trail, the symbol, and a line to where the aircraft will be in a minute.
   * @param {CanvasRenderingContext2D} pen
   * @param {Target} target
   * @param {string} colour
   */
  #drawTarget(pen, { aircraft, place, trail }, colour) {
    pen.fillStyle = colour;
    trail.forEach((dot, age) => {
      const { x, y } = this.#view.project(dot);
      pen.globalAlpha = 0.7 * (1 - age / (TRAIL_DOTS + 1));
      pen.fillRect(x - 1, y - 1, 2, 2);
    });
    pen.globalAlpha = 1;
    const at = this.#view.project(place);
    stroke(pen, colour, [at, this.#ahead(aircraft, place, 1)]);
    pen.fillRect(at.x - 3, at.y - 3, 6, 6);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Target} target
   * @param {string} colour
   * @param {Box[]} taken
   */
  #drawBlock(pen, target, colour, taken) {
    pen.font = `12px ${theme("mono")}`;
    pen.textAlign = "left";
    pen.textBaseline = "top";
    const lines = blockLines(target.aircraft);
    const width = Math.max(...lines.map((line) => pen.measureText(line).width));
    const at = this.#view.project(target.place);
    const size = { width, height: lines.length * LINE_HEIGHT };
    const { bearing, end, box } = placeBlock(at, size, taken, target.side);
    target.side = bearing;
    pen.globalAlpha = 0.5;
    stroke(pen, colour, [towards(at, bearing, 7), end]);
    lines.forEach((line, row) => {
      pen.globalAlpha = row < 2 ? 1 : 0.7;
      pen.fillText(line, box.x, box.y + row * LINE_HEIGHT);
    });
    pen.globalAlpha = 1;
    return box;
  }

  /**
   * Rings the selected aircraft and shows its route.
   * @param {CanvasRenderingContext2D} pen
   */
  #drawSelection(pen) {
    const target = this.#targets.get(this.#selected);
    if (target?.ours) {
      const { route = [], cleared } = target.aircraft;
      const fixes = cleared.heading ? [] : route.flatMap((name) => this.#chart?.fixes[name] ?? []);
      const points = [target.place, ...fixes].map((place) => this.#view.project(place));
      stroke(pen, theme("accent"), points, [2, 5]);
      circle(pen, theme("accent"), points[0], 11);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Conflict} conflict
   */
  #drawConflict(pen, { first, second, predicted }) {
    const points = [first, second]
      .flatMap((callsign) => this.#targets.get(callsign) ?? [])
      .map(({ place }) => this.#view.project(place));
    const colour = theme(predicted ? "warn" : "bad");
    stroke(pen, colour, points, [4, 3]);
    points.forEach((point) => circle(pen, colour, point, 1.5 * this.#view.pixelsPerMile));
  }
}
