/** @file The audio worklet that hands the microphone to the page in 20 ms chunks of 16 bits. */

class Capture extends AudioWorkletProcessor {
  chunk = new Int16Array(Math.round(sampleRate / 50));
  filled = 0;

  /** @param {Float32Array[][]} inputs */
  process(inputs) {
    for (const sample of inputs[0][0] ?? []) {
      this.chunk[this.filled++] = Math.max(-1, Math.min(1, sample)) * 32767;
      if (this.filled === this.chunk.length) {
        this.port.postMessage(this.chunk);
        this.filled = 0;
      }
    }
    return true;
  }
}

registerProcessor("capture", Capture);
