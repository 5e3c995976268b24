/** @file A picture of a sound's spectrum over time. */

const FFT_SIZE = 256;
const RANGE_DECIBELS = 65;
/** The colours from silence to the loudest, as red, green and blue. */
const RAMP = [
  [7, 13, 20],
  [20, 62, 104],
  [30, 158, 150],
  [170, 232, 120],
  [255, 252, 214],
];

/**
 * @param {Float32Array} samples
 * @param {number} columns
 * @returns {ImageData} Time runs to the right, and frequency up to half the sample rate.
 */
export function spectrogram(samples, columns) {
  const rows = FFT_SIZE / 2;
  const spectra = Array.from({ length: columns }, (_, column) =>
    spectrum(samples, Math.round((column * samples.length) / columns)),
  );
  const loudest = Math.max(...spectra.map((levels) => Math.max(...levels)), -30);
  const image = new ImageData(columns, rows);
  spectra.forEach((levels, column) =>
    levels.forEach((level, bin) => {
      const pixel = (rows - 1 - bin) * columns + column;
      image.data.set(colour(1 + (level - loudest) / RANGE_DECIBELS), 4 * pixel);
    }),
  );
  return image;
}

/**
 * Decibels in each bin, after pre-emphasis and a Hann window.
 * @param {Float32Array} samples
 * @param {number} centre
 */
function spectrum(samples, centre) {
  const re = Float32Array.from({ length: FFT_SIZE }, (_, i) => {
    const at = centre - FFT_SIZE / 2 + i;
    const emphasized = (samples[at] ?? 0) - 0.9 * (samples[at - 1] ?? 0);
    return emphasized * Math.sin((Math.PI * i) / FFT_SIZE) ** 2;
  });
  const im = new Float32Array(FFT_SIZE);
  transform(re, im);
  return Float32Array.from({ length: FFT_SIZE / 2 }, (_, bin) => {
    const at = reverseBits(bin);
    return 10 * Math.log10(re[at] ** 2 + im[at] ** 2 + 1e-12);
  });
}

/**
 * A radix-2 Fourier transform in place, which leaves its bins in bit-reversed order.
 * @param {Float32Array} re
 * @param {Float32Array} im
 */
function transform(re, im) {
  for (let half = FFT_SIZE / 2; half >= 1; half /= 2) {
    for (let k = 0; k < half; k++) {
      const [cos, sin] = [Math.cos((Math.PI * k) / half), -Math.sin((Math.PI * k) / half)];
      for (let a = k; a < FFT_SIZE; a += 2 * half) {
        const b = a + half;
        const [dre, dim] = [re[a] - re[b], im[a] - im[b]];
        re[a] += re[b];
        im[a] += im[b];
        re[b] = dre * cos - dim * sin;
        im[b] = dre * sin + dim * cos;
      }
    }
  }
}

/** @param {number} index */
function reverseBits(index) {
  let reversed = 0;
  for (let bit = 1; bit < FFT_SIZE; bit *= 2) {
    reversed = 2 * reversed + (index & bit ? 1 : 0);
  }
  return reversed;
}

/** @param {number} share Of the way from silence to the loudest. */
function colour(share) {
  const at = Math.max(0, Math.min(0.999, share)) * (RAMP.length - 1);
  const [from, to] = RAMP.slice(Math.floor(at));
  return [...from.map((part, i) => part + (to[i] - part) * (at % 1)), 255];
}
