/** @file One transmission up close: waveform, spectrogram and word times, and its correction. */

import { byId, freshPen, make, theme } from "./dom.js";
import { percent } from "./exchange.js";
import { save } from "./log.js";
import { spectrogram } from "./spectrogram.js";

/** @import { Entry } from "./log.js" */
/** @import { Sound } from "./loudspeaker.js" */
/** @import { Word } from "./messages.js" */

const SAMPLE_RATE = 16000;

/** @type {Entry | undefined} */
let correcting;

/**
 * Labels the entry being corrected with the user's words, as the server has spelt them out.
 * @param {{text: string}} lesson
 */
export function noteCorrection({ text }) {
  if (correcting && text) {
    correcting.corrected = text;
  }
  correcting = undefined;
}

/**
 * @param {Entry} entry
 * @param {{play: (audio: Sound) => void, feed: (audio: Sound, known?: string) => void}} actions
 */
export async function inspect(entry, { play, feed }) {
  const { audio, result } = entry;
  if (!audio) {
    return;
  }
  const dialog = byId("inspector", HTMLDialogElement);
  const correction = byId("correction", HTMLInputElement);
  correction.value = entry.corrected ?? result.text ?? "";
  byId("replay").onclick = () => play(audio);
  byId("save").onclick = () => save(entry);
  byId("resend").onclick = () => {
    dialog.close();
    feed(audio);
  };
  byId("teach").onsubmit = (event) => {
    event.preventDefault();
    correcting = entry;
    feed(audio, correction.value);
  };

  const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE);
  const sound = await decoder.decodeAudioData(await (await audio()).arrayBuffer());
  const samples = sound.getChannelData(0);
  byId("inspected").textContent = `Transmission ${entry.number} · ${sound.duration.toFixed(2)} s`;
  dialog.showModal();
  drawWaveform(samples);
  const canvas = byId("spectrogram", HTMLCanvasElement);
  const image = spectrogram(samples, canvas.clientWidth);
  Object.assign(canvas, { width: image.width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  const words = result.words ?? [];
  byId("word-times").replaceChildren(...words.map((word) => wordBox(word, sound.duration)));
}

/** @param {Float32Array} samples */
function drawWaveform(samples) {
  const canvas = byId("waveform", HTMLCanvasElement);
  const { clientWidth: width, clientHeight: height } = canvas;
  const pen = freshPen(canvas);
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0.05);
  const scale = (0.48 * height) / peak;
  pen.fillStyle = theme("accent");
  for (let x = 0; x < width; x++) {
    const slice = samples.subarray(
      (x * samples.length) / width,
      ((x + 1) * samples.length) / width,
    );
    const [low, high] = [Math.min(0, ...slice), Math.max(0, ...slice)];
    pen.fillRect(x, height / 2 - high * scale, 1, Math.max(1, (high - low) * scale));
  }
}

/**
 * @param {Word} word
 * @param {number} duration
 */
function wordBox({ word, start, end, confidence }, duration) {
  const box = make("li", confidence < 0.7 ? "warn" : "", word, make("small", "", start.toFixed(2)));
  box.title = `${word}: ${start.toFixed(2)} to ${end.toFixed(2)} s, ${percent(confidence)} sure`;
  box.style.left = `${(100 * start) / duration}%`;
  box.style.width = `${(100 * (end - start)) / duration}%`;
  return box;
}
