/** @file Which part of the world the scope shows: the projection, with pan and zoom. */

/** @import { Place } from "./messages.js" */
/** @typedef {{x: number, y: number}} Point Pixels from the scope's top left corner. */

export class Viewport {
  /** @type {Place} */
  #centre = { latitude: 0, longitude: 0 };
  /** Nautical miles from the centre to the nearest edge. */
  #range = 50;
  #canvas;
  /** Whether the user has panned or zoomed, which `frame` then respects. */
  moved = false;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} onMove
   */
  constructor(canvas, onMove) {
    this.#canvas = canvas;
    canvas.onwheel = (event) => {
      event.preventDefault();
      this.zoom(Math.exp(Math.sign(event.deltaY) * 0.12));
      onMove();
    };
    canvas.onpointermove = (event) => {
      if (event.buttons === 1) {
        const degreesPerPixel = 1 / (60 * this.pixelsPerMile);
        this.#centre = {
          latitude: this.#centre.latitude + event.movementY * degreesPerPixel,
          longitude: this.#centre.longitude - (event.movementX * degreesPerPixel) / this.#narrowing,
        };
        this.moved = true;
        onMove();
      }
    };
  }

  get pixelsPerMile() {
    return Math.min(this.#canvas.clientWidth, this.#canvas.clientHeight) / 2 / this.#range;
  }

  /** The length of a degree of longitude, in degrees of latitude. */
  get #narrowing() {
    return Math.max(0.05, Math.cos((this.#centre.latitude * Math.PI) / 180));
  }

  /** @param {number} factor Above 1 shows more. */
  zoom(factor) {
    this.#range = Math.max(1, Math.min(3000, this.#range * factor));
    this.moved = true;
  }

  /**
   * @param {Place} centre
   * @param {number} range
   */
  frame(centre, range) {
    if (!this.moved) {
      this.#centre = centre;
      this.#range = range;
    }
  }

  /**
   * Frames all of `places`, unless they are in view already.
   * @param {Place[]} places
   */
  include(places) {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const points = places.map((place) => this.project(place));
    if (points.some(({ x, y }) => x < 0 || y < 0 || x > width || y > height)) {
      const [latitude, height] = middleAndSpan(places.map((place) => place.latitude));
      const [longitude, width] = middleAndSpan(places.map((place) => place.longitude));
      const degrees = Math.max(height, width * Math.cos((latitude * Math.PI) / 180));
      this.frame({ latitude, longitude }, 20 + degrees * 36);
    }
  }

  /**
   * @param {Place} place
   * @returns {Point}
   */
  project({ latitude, longitude }) {
    const scale = 60 * this.pixelsPerMile;
    const east = ((longitude - this.#centre.longitude + 540) % 360) - 180;
    return {
      x: this.#canvas.clientWidth / 2 + east * this.#narrowing * scale,
      y: this.#canvas.clientHeight / 2 - (latitude - this.#centre.latitude) * scale,
    };
  }

  /**
   * @param {Point} point
   * @returns {Place}
   */
  placeAt({ x, y }) {
    const scale = 60 * this.pixelsPerMile;
    const east = (x - this.#canvas.clientWidth / 2) / (scale * this.#narrowing);
    const north = (this.#canvas.clientHeight / 2 - y) / scale;
    return { latitude: this.#centre.latitude + north, longitude: this.#centre.longitude + east };
  }
}

/**
 * @param {Place} from
 * @param {Place} to
 */
export function milesBetween(from, to) {
  return {
    east: 60 * (to.longitude - from.longitude) * Math.cos((from.latitude * Math.PI) / 180),
    north: 60 * (to.latitude - from.latitude),
  };
}

/**
 * @param {Point} from
 * @param {number} bearing Degrees from north.
 * @param {number} pixels
 * @returns {Point}
 */
export function towards(from, bearing, pixels) {
  const angle = (bearing * Math.PI) / 180;
  return { x: from.x + Math.sin(angle) * pixels, y: from.y - Math.cos(angle) * pixels };
}

/** @param {number[]} values */
function middleAndSpan(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return [(low + high) / 2, high - low];
}
