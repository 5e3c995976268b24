/** @file The chosen audio input, after gain, as chunks of samples with their level. */

export class Microphone {
  /** @type {Set<(chunk: Int16Array, decibels: number) => void>} */
  listeners = new Set();
  sampleRate = 0;
  #device = "";
  #decibels = 0;
  /** @type {Promise<{context: AudioContext, stream: MediaStream, gain: GainNode}> | undefined} */
  #opening;
  #worklet;

  /** @param {string} worklet The address of capture.js. */
  constructor(worklet) {
    this.#worklet = worklet;
  }

  /** Starts the input if it is not running. Fails with a message that is fit to show. */
  async open() {
    this.#opening ??= this.#start();
    try {
      await this.#opening;
    } catch (error) {
      this.#opening = undefined;
      throw new Error(`${explain(error)} You can still type.`);
    }
  }

  /** @param {number} decibels */
  setGain(decibels) {
    this.#decibels = decibels;
    this.#opening?.then(({ gain }) => (gain.gain.value = 10 ** (decibels / 20)));
  }

  /**
   * Chooses the input for the next `open`.
   * @param {string} device An id from `devices`, or "" for the system's choice.
   */
  choose(device) {
    this.#device = device;
    this.#opening?.then(({ context, stream }) => {
      stream.getTracks().forEach((track) => track.stop());
      context.close();
    });
    this.#opening = undefined;
  }

  async devices() {
    const all = (await navigator.mediaDevices?.enumerateDevices()) ?? [];
    return all.filter((device) => device.kind === "audioinput" && device.label);
  }

  async #start() {
    // The browser's own voice processing distorts what the acoustic model listens for.
    const stream = await navigator.mediaDevices.getUserMedia({
      audio: {
        deviceId: this.#device ? { exact: this.#device } : undefined,
        echoCancellation: false,
        noiseSuppression: false,
        autoGainControl: false,
      },
    });
    stream.getTracks()[0].onended = () => this.choose("");
    // A larger buffer than the default, so that a busy computer drops no audio.
    const context = new AudioContext({ latencyHint: 0.05 });
    await context.audioWorklet.addModule(this.#worklet);
    const gain = new GainNode(context, { gain: 10 ** (this.#decibels / 20) });
    const capture = new AudioWorkletNode(context, "capture", {
      numberOfOutputs: 0,
      channelCount: 1,
      channelCountMode: "explicit",
    });
    capture.port.onmessage = ({ data }) => {
      const decibels = level(data);
      this.listeners.forEach((listener) => listener(data, decibels));
    };
    context.createMediaStreamSource(stream).connect(gain).connect(capture);
    this.sampleRate = context.sampleRate;
    return { context, stream, gain };
  }
}

/**
 * @param {Int16Array} chunk
 * @returns {number} Decibels below full scale, from -90 up.
 */
function level(chunk) {
  const power = chunk.reduce((sum, sample) => sum + sample * sample, 0) / chunk.length;
  return 10 * Math.log10(Math.max(power, 1) / 32768 ** 2);
}

/** @param {unknown} error */
function explain(error) {
  if (!isSecureContext) {
    return "The browser gives the microphone only to localhost and to HTTPS pages.";
  }
  return error instanceof DOMException && error.name === "NotAllowedError"
    ? "The browser refused the microphone: allow it in the address bar."
    : "No microphone was found.";
}
