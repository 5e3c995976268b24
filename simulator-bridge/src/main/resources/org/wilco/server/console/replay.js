/** @file Plays a run again: its tracks on the scope and its audio, by one clock. */

import { byId, make, notify } from "./dom.js";
import { Loudspeaker } from "./loudspeaker.js";
import { Scope, TRAIL_SECONDS } from "./scope.js";
import { showAlerts } from "./status.js";
import { clock } from "./timeline.js";

/** @import { Sound } from "./loudspeaker.js" */
/** @import { Aircraft, Debrief, Frame, Tracks } from "./messages.js" */

const TICK_MILLISECONDS = 100;
/** Frames that are further apart have a pause or a gap between them, and not a flight. */
const MAX_GLIDE_SECONDS = 30;

export class Replay {
  /** @type {(index: number) => void} Told which moment of the timeline was the last to begin. */
  onMoment = () => {};
  #scope = new Scope();
  #loudspeaker = new Loudspeaker(notify);
  #slider = byId("time", HTMLInputElement);
  #speed = byId("speed", HTMLSelectElement);
  #debrief;
  #frames;
  #audio;
  #now = 0;
  /** The first moment that has not begun. */
  #next = 0;
  #ticker = 0;

  /**
   * @param {Debrief} debrief
   * @param {Tracks} tracks
   * @param {(name: string) => Sound} audio
   */
  constructor(debrief, { chart, frames }, audio) {
    this.#debrief = debrief;
    this.#frames = frames;
    this.#audio = audio;
    if (chart) {
      this.#scope.setChart(chart);
    }
    this.#scope.onPick = (callsign) => this.#scope.select(callsign);
    this.#loudspeaker.onSound = (speaker) => (byId("caption").textContent = speaker ?? "");
    this.#slider.max = String(debrief.seconds);
    this.#slider.oninput = () => this.seek(this.#slider.valueAsNumber);
    byId("play").onclick = () => (this.#ticker ? this.pause() : this.play());
    this.#drawMarks();
    this.seek(0);
  }

  /** @param {number} seconds */
  seek(seconds) {
    this.#loudspeaker.clear();
    this.#now = Math.max(0, seconds);
    this.#next = this.#debrief.timeline.filter(({ at }) => at < this.#now).length;
    this.#scope.forgetTrails();
    for (let at = this.#now - 8 * TRAIL_SECONDS; at < this.#now; at += TRAIL_SECONDS) {
      if (at >= 0) {
        this.#scope.show(this.#trafficAt(at), at);
      }
    }
    this.#draw();
  }

  play() {
    if (this.#next === this.#debrief.timeline.length && this.#now >= this.#debrief.seconds) {
      this.seek(0);
    }
    let before = performance.now();
    clearInterval(this.#ticker);
    this.#ticker = setInterval(() => {
      const now = performance.now();
      this.#advance((now - before) / 1000);
      before = now;
    }, TICK_MILLISECONDS);
    byId("play").textContent = "Pause";
  }

  pause() {
    this.#loudspeaker.clear();
    this.#stopClock();
  }

  #stopClock() {
    clearInterval(this.#ticker);
    this.#ticker = 0;
    byId("play").textContent = "Play";
  }

  /** @param {number} realSeconds */
  #advance(realSeconds) {
    const { seconds, timeline } = this.#debrief;
    const speed = Number(this.#speed.value);
    this.#now = Math.min(seconds, this.#now + speed * realSeconds);
    while (timeline[this.#next]?.at <= this.#now) {
      const { speaker, text, audio } = timeline[this.#next++];
      if (audio && speed === 1) {
        const caption = [speaker, text].filter(Boolean).join(": ");
        this.#loudspeaker.queue({ speaker: caption, parts: [this.#audio(audio)] });
      }
    }
    if (this.#now === seconds) {
      this.#stopClock();
    }
    this.#draw();
  }

  #draw() {
    const traffic = this.#trafficAt(this.#now);
    this.#scope.show(traffic, this.#now);
    showAlerts(traffic.conflicts);
    this.#slider.valueAsNumber = this.#now;
    byId("clock").textContent = `${clock(this.#now)} / ${clock(this.#debrief.seconds)}`;
    this.onMoment(this.#next - 1);
  }

  /**
   * @param {number} seconds
   * @returns {Frame}
   */
  #trafficAt(seconds) {
    const index = this.#frames.findLastIndex(({ at }) => at <= seconds);
    const frame = this.#frames[Math.max(0, index)];
    const next = index < 0 ? undefined : this.#frames.at(index + 1);
    if (!next || next.at - frame.at > MAX_GLIDE_SECONDS) {
      return frame ?? { at: seconds, aircraft: [], others: [], conflicts: [] };
    }
    const share = (seconds - frame.at) / (next.at - frame.at);
    const ahead = new Map([...next.aircraft, ...next.others].map((one) => [one.callsign, one]));
    const glide = (/** @type {Aircraft} */ one) => between(one, ahead.get(one.callsign), share);
    return { ...frame, aircraft: frame.aircraft.map(glide), others: frame.others.map(glide) };
  }

  #drawMarks() {
    const { seconds, timeline } = this.#debrief;
    const marks = timeline.map(({ at, tone }) => {
      const mark = make("i", tone || "plain");
      mark.style.left = `${(100 * at) / seconds}%`;
      return mark;
    });
    byId("marks").replaceChildren(...marks);
  }
}

/**
 * @param {Aircraft} from
 * @param {Aircraft | undefined} to
 * @param {number} share
 */
function between(from, to, share) {
  const moved = { ...from };
  for (const field of /** @type {const} */ (["latitude", "longitude", "altitude"])) {
    const [start, end] = [from[field], to?.[field]];
    const crossesDateLine = field === "longitude" && Math.abs((end ?? 0) - (start ?? 0)) > 180;
    if (start !== undefined && end !== undefined && !crossesDateLine) {
      moved[field] = start + share * (end - start);
    }
  }
  return moved;
}
