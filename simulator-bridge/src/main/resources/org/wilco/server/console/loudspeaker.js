/** @file All that a page plays, one transmission at a time: pilots' voices and recordings. */

/** @typedef {() => Promise<Blob>} Sound Gives a WAV file when it is wanted. */
/** @typedef {{speaker: string, parts: Sound[]}} Speech Its parts follow each other with no gap. */

/** The room still rings for this long after a sound ends. */
const ECHO_MILLISECONDS = 250;
/** A browser that has not started its audio by then is waiting for a click or a key. */
const START_MILLISECONDS = 1000;

export class Loudspeaker {
  /** @type {(speaker: string | undefined) => void} Told who sounds, and when nobody does. */
  onSound = () => {};
  /** @type {AudioContext | undefined} */
  #context;
  /** @type {Speech[]} */
  #waiting = [];
  /** @type {AudioBufferSourceNode[] | undefined} The parts of the speech whose turn it is. */
  #sounding;
  #silentSince = -Infinity;
  #held = false;
  #holdTimer = 0;
  #complain;

  /** @param {(trouble: string) => void} complain */
  constructor(complain) {
    this.#complain = complain;
    for (const gesture of ["pointerdown", "keydown"]) {
      addEventListener(gesture, () => this.#wake(), { capture: true });
    }
  }

  /**
   * Plays it after all that waits.
   * @param {Speech} speech
   */
  queue(speech) {
    this.#waiting.push(speech);
    this.#next();
  }

  /**
   * Plays it before all that waits, though not over what sounds.
   * @param {Speech} speech
   */
  queueFirst(speech) {
    this.#waiting.unshift(speech);
    this.#next();
  }

  /**
   * Plays a recording at once.
   * @param {Sound} sound
   */
  play(sound) {
    this.#waiting.unshift({ speaker: "", parts: [sound] });
    this.cut();
  }

  /**
   * Lets nothing new begin for a while; 0 ends that.
   * @param {number} milliseconds
   */
  hold(milliseconds) {
    clearTimeout(this.#holdTimer);
    this.#held = milliseconds > 0;
    if (this.#held && milliseconds < Infinity) {
      this.#holdTimer = setTimeout(() => this.hold(0), milliseconds);
    }
    this.#next();
  }

  /** Ends what sounds, and goes on to what waits. */
  cut() {
    if (this.#sounding) {
      this.#sounding.forEach((part) => part.stop());
      this.#sounding = undefined;
      this.#silentSince = performance.now();
      this.onSound(undefined);
    }
    this.#next();
  }

  /** Ends what sounds, and forgets what waits. */
  clear() {
    this.#waiting = [];
    this.cut();
  }

  isSounding() {
    return !!this.#sounding || performance.now() - this.#silentSince < ECHO_MILLISECONDS;
  }

  async #next() {
    const speech = this.#sounding || this.#held ? undefined : this.#waiting.shift();
    if (speech) {
      const parts = (this.#sounding = /** @type {AudioBufferSourceNode[]} */ ([]));
      await this.#sound(speech, parts).catch((error) => this.#complain(error.message));
      if (this.#sounding === parts) {
        this.cut();
      }
    }
  }

  /**
   * The first part sounds while the next is fetched.
   * @param {Speech} speech
   * @param {AudioBufferSourceNode[]} started
   */
  async #sound({ speaker, parts }, started) {
    const context = await this.#wake();
    if (context.state !== "running") {
      throw new Error("Click anywhere on the page to hear the pilots.");
    }
    let due = 0;
    let ended;
    for (const part of parts) {
      const buffer = await context.decodeAudioData(await (await part()).arrayBuffer());
      if (this.#sounding !== started) {
        return;
      }
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(context.destination);
      due = Math.max(due, context.currentTime);
      source.start(due);
      due += buffer.duration;
      ended = new Promise((resolve) => (source.onended = resolve));
      started.push(source);
      this.onSound(speaker);
    }
    await ended;
  }

  async #wake() {
    const context = (this.#context ??= new AudioContext());
    if (context.state !== "running") {
      const patience = new Promise((resolve) => setTimeout(resolve, START_MILLISECONDS));
      await Promise.race([context.resume(), patience]);
    }
    return context;
  }
}
