// A microphone with a clock of its own, for Browser. The page's audio graph is rendered offline, so a
// busy machine drops no samples, and speech takes no real time. Between clips a faint hiss keeps
// pace with the real clock.
(() => {
  if (!navigator.mediaDevices || location.hash === "#own-microphone") {
    return;
  }
  const RATE = 48000;
  const LONGEST_SECONDS = 900;
  const { AudioContext, AudioWorkletNode } = window;
  let isOpening = false;
  let context;
  let input;
  let spokenUntil = 0;
  let deliveredSeconds = 0;

  const pause = () => new Promise((resolve) => setTimeout(resolve, 40));

  async function until(condition) {
    while (!condition()) {
      await pause();
    }
  }

  function play(buffer, loop) {
    const source = new AudioBufferSourceNode(context, { buffer, loop });
    source.connect(input);
    source.start();
  }

  function hiss() {
    const buffer = context.createBuffer(1, 3 * RATE, RATE);
    let seed = 1;
    const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
    buffer.copyToChannel(Float32Array.from({ length: buffer.length }, () => next() / 300), 0);
    return buffer;
  }

  async function render() {
    for (let before = performance.now(), begun = false; ; begun = true) {
      await pause();
      const now = performance.now();
      const next = Math.max(spokenUntil, context.currentTime + (now - before) / 1000);
      const reached = context.suspend(next);
      before = now;
      begun ? context.resume() : context.startRendering();
      await reached;
    }
  }

  navigator.mediaDevices.getUserMedia = async () => {
    isOpening = true;
    return { getTracks: () => [{ stop() {} }] };
  };

  // Only the context that follows the opening of the microphone is the microphone's.
  window.AudioContext = function (options) {
    if (!isOpening) {
      return new AudioContext(options);
    }
    isOpening = false;
    context = new OfflineAudioContext(1, LONGEST_SECONDS * RATE, RATE);
    context.createMediaStreamSource = () => {
      input = new GainNode(context);
      play(hiss(), true);
      render();
      return input;
    };
    return context;
  };

  window.AudioWorkletNode = function (...details) {
    const node = new AudioWorkletNode(...details);
    node.port.addEventListener("message", ({ data }) => (deliveredSeconds += data.length / RATE));
    return node;
  };

  /** Resolves once the page has been given all of a WAV file, which is in base64. */
  window.speak = async (wav) => {
    await until(() => input);
    const bytes = Uint8Array.from(atob(wav), (letter) => letter.charCodeAt(0));
    const clip = await context.decodeAudioData(bytes.buffer);
    play(clip, false);
    spokenUntil = context.currentTime + clip.duration;
    await until(() => deliveredSeconds >= spokenUntil);
  };
})();
