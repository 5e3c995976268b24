/** @file Lets the pilots be heard, and keeps them quiet while the controller speaks. */

/** @import { Link } from "./link.js" */
/** @import { Loudspeaker, Sound } from "./loudspeaker.js" */
/** @import { Radio } from "./radio.js" */

/** Pilots who want to call wait this long after the controller's last word, for the readback. */
const ANSWER_MILLISECONDS = 2000;

/**
 * @param {Link} link
 * @param {Radio} radio
 * @param {Loudspeaker} loudspeaker
 * @param {{audioAt: (route: string) => Sound, isWanted: () => boolean}} page
 */
export function voicePilots(link, radio, loudspeaker, { audioAt, isWanted }) {
  radio.isDeaf = () => loudspeaker.isSounding();
  radio.listeners.add((state, before) => {
    if (state === "keyed") {
      loudspeaker.hold(Infinity);
      loudspeaker.cut();
    } else if (before === "keyed") {
      loudspeaker.hold(ANSWER_MILLISECONDS);
    }
  });
  link.on("partial", () => radio.state === "listening" && loudspeaker.hold(ANSWER_MILLISECONDS));
  link.on("call", ({ callsign, audio }) => {
    if (audio && isWanted() && radio.reading === undefined) {
      loudspeaker.queue({ speaker: callsign, parts: [audioAt(audio)] });
    }
  });
  link.on("result", ({ readbackParts, simulator, confidence = 0 }) => {
    // An open microphone hears the whole room, and a pilot should not answer all of it aloud.
    const overheard = radio.state === "listening" && confidence < 0.1;
    if (readbackParts && isWanted() && !overheard) {
      const speaker = simulator?.answers[0]?.callsign ?? "";
      loudspeaker.queueFirst({ speaker, parts: readbackParts.map(audioAt) });
    }
    if (radio.state !== "keyed") {
      loudspeaker.hold(0);
    }
  });
}
