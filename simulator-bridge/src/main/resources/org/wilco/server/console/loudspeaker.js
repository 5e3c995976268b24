/** @file All that the page plays: the pilots' voices and recorded transmissions. */

/** The room still rings for this long after a sound ends. */
const ECHO_MILLISECONDS = 250;

export class Loudspeaker {
  pilotsSpeak = true;
  #player = new Audio();
  #lastSound = -Infinity;

  /** Only voices on this computer: the others send their text to a service. */
  voices() {
    const all = window.speechSynthesis?.getVoices() ?? [];
    return all.filter((voice) => voice.localService && voice.lang.startsWith("en"));
  }

  /**
   * Speaks in a voice and pitch that stay with the aircraft.
   * @param {string} text
   * @param {string} callsign
   */
  readBack(text, callsign) {
    const voices = this.voices();
    if (!this.pilotsSpeak || voices.length === 0) {
      return;
    }
    const hash = [...callsign].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 0);
    const speech = new SpeechSynthesisUtterance(text);
    speech.voice = voices[hash % voices.length];
    speech.pitch = 0.8 + (hash % 5) / 10;
    speech.rate = 1.2;
    speechSynthesis.speak(speech);
  }

  /** @param {Blob} audio */
  play(audio) {
    this.stop();
    URL.revokeObjectURL(this.#player.src);
    this.#player.src = URL.createObjectURL(audio);
    this.#player.play().catch(() => this.#player.pause());
  }

  stop() {
    window.speechSynthesis?.cancel();
    this.#player.pause();
  }

  isSounding() {
    if (window.speechSynthesis?.speaking || !this.#player.paused) {
      this.#lastSound = performance.now();
    }
    return performance.now() - this.#lastSound < ECHO_MILLISECONDS;
  }
}
