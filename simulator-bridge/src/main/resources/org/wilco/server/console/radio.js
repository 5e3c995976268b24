/** @file What the controller sends: keyed speech, hands-free speech, a file or typed words. */

/** @import { Link } from "./link.js" */
/** @import { Microphone } from "./microphone.js" */
/** @typedef {"idle" | "keyed" | "listening"} State */
/** @typedef {{startThreshold: number, silenceThreshold: number, pause: number}} Thresholds */

/** Chunks kept from before the key goes down, as people speak as they press. */
const LEAD_CHUNKS = 10;
/** Chunks sent after the key comes up, as people let go during their last word. */
const TAIL_CHUNKS = 6;
/** A microphone that has not given those chunks by then has stopped. */
const TAIL_PATIENCE_MILLISECONDS = 3000;
const FILE_CHUNK_BYTES = 1 << 15;

export class Radio {
  /** @type {Set<(state: State, before: State) => void>} */
  listeners = new Set();
  /** @type {(reason: string) => void} Told of a keyed transmission that was not sent. */
  onDrop = () => {};
  /** Whether the loudspeaker is in use. Hands-free must not take a readback for a clearance. */
  isDeaf = () => false;
  /** @type {string | undefined} Words being read aloud: speech then teaches, and flies nothing. */
  reading;

  /** Whether each result is to carry its audio. */
  keepsAudio = false;

  #link;
  #microphone;
  #complain;
  /** @type {State} */
  #state = "idle";
  /** @type {Thresholds | undefined} */
  #handsFree;
  #keyDown = false;
  #tail = 0;
  #tailTimer = 0;
  /** @type {Int16Array[]} */
  #lead = [];

  /**
   * @param {Link} link
   * @param {Microphone} microphone
   * @param {(trouble: string) => void} complain
   */
  constructor(link, microphone, complain) {
    this.#complain = complain;
    this.#link = link;
    this.#microphone = microphone;
    microphone.listeners.add((chunk) => this.#hear(chunk));
    link.on("link", () => {
      this.drop("the connection to Wilco was lost");
      this.#rest();
    });
    link.on("error", ({ reason, dropped }) => dropped && this.drop(reason));
  }

  get state() {
    return this.#state;
  }

  /** Opens the microphone before it is needed. */
  prepare() {
    this.#openMicrophone();
  }

  async press() {
    this.#keyDown = true;
    clearTimeout(this.#tailTimer);
    if (!(await this.#openMicrophone()) || this.#state === "keyed") {
      return;
    }
    if (!this.#keyDown) {
      this.onDrop("the microphone was not open yet");
    } else if (this.#start({ sampleRate: this.#microphone.sampleRate, known: this.reading })) {
      this.#lead.splice(0).forEach((chunk) => this.#link.send(chunk));
      this.#enter("keyed");
    }
  }

  release() {
    this.#keyDown = false;
    this.#tail = TAIL_CHUNKS;
    const giveUp = () => this.drop("the microphone has stopped");
    this.#tailTimer = setTimeout(giveUp, TAIL_PATIENCE_MILLISECONDS);
  }

  /**
   * Drops a keyed transmission, so that half a clearance is never flown.
   * @param {string} reason
   */
  drop(reason) {
    this.#keyDown = false;
    if (this.#state === "keyed") {
      this.#link.send({ type: "cancel", reason });
      this.onDrop(reason);
      this.#rest();
    }
  }

  /**
   * @param {Thresholds | undefined} thresholds None turns hands-free off.
   * @returns {Promise<boolean>} Whether hands-free is now on.
   */
  async setHandsFree(thresholds) {
    this.#handsFree = thresholds;
    if (thresholds && !(await this.#openMicrophone())) {
      this.#handsFree = undefined;
    }
    this.drop("the audio settings were changed");
    this.#link.send({ type: "cancel" });
    this.#rest();
    return this.#handsFree !== undefined;
  }

  /**
   * @param {Uint8Array} file Audio in any format that Wilco reads.
   * @param {string} [known] What it really says: it then corrects the profile, and flies nothing.
   */
  feed(file, known) {
    this.drop("a file was sent");
    if (this.#start({ known, correction: true })) {
      for (let at = 0; at < file.length; at += FILE_CHUNK_BYTES) {
        this.#link.send(file.subarray(at, at + FILE_CHUNK_BYTES));
      }
      this.#link.send({ type: "end" });
      this.#rest();
    }
  }

  /**
   * @param {string} text
   * @returns {boolean} Whether it went.
   */
  type(text) {
    return this.#link.send({ type: "text", text }) || this.#offline();
  }

  /** @param {Int16Array} chunk */
  #hear(chunk) {
    if (this.#state === "keyed") {
      this.#link.send(chunk);
      if (!this.#keyDown && --this.#tail <= 0) {
        this.#link.send({ type: "end" });
        this.#rest();
      }
    } else if (this.isDeaf()) {
      this.#lead = [];
    } else {
      this.#lead = [...this.#lead.slice(1 - LEAD_CHUNKS), chunk];
      if (this.#state === "listening") {
        this.#link.send(chunk);
      }
    }
  }

  /** Goes back to listening hands-free if that is on, else to idle. */
  #rest() {
    const { sampleRate } = this.#microphone;
    const handsFree = this.#handsFree;
    const listening =
      handsFree && this.#link.send({ type: "start", sampleRate, handsFree, wav: this.keepsAudio });
    this.#enter(listening ? "listening" : "idle");
  }

  /** @param {{sampleRate?: number, known?: string, correction?: boolean}} details */
  #start(details) {
    return this.#link.send({ type: "start", wav: this.keepsAudio, ...details }) || this.#offline();
  }

  /** @param {State} state */
  #enter(state) {
    clearTimeout(this.#tailTimer);
    const before = this.#state;
    this.#state = state;
    this.listeners.forEach((listener) => listener(state, before));
  }

  async #openMicrophone() {
    try {
      await this.#microphone.open();
      return true;
    } catch (error) {
      this.#complain(/** @type {Error} */ (error).message);
      return false;
    }
  }

  #offline() {
    this.#complain("Wilco is not reachable, so nothing was sent.");
    return false;
  }
}
