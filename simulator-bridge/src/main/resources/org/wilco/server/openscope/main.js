/**
 * @file Wires the userscript together. openScope pauses when it loses the focus, so the microphone
 * is keyed inside its page. One socket carries the game's traffic and commands, and another the
 * controller's voice.
 */

import { audioAt } from "../console/api.js";
import { Keying } from "../console/keying.js";
import { Link } from "../console/link.js";
import { Loudspeaker } from "../console/loudspeaker.js";
import { Microphone } from "../console/microphone.js";
import { voicePilots } from "../console/pilots.js";
import { Radio } from "../console/radio.js";
import { TalkSwitches } from "../console/switches.js";
import { enter } from "./commandline.js";
import { Panel } from "./panel.js";
import { readTraffic } from "./traffic.js";

const SECRET = "wilco-pairing-secret";
const REPORT_MILLISECONDS = 500;

/** @param {string} route */
function paired(route) {
  const secret = localStorage.getItem(SECRET);
  return secret ? `${SERVED.server}${route}?secret=${encodeURIComponent(secret)}` : "";
}

/** @param {Link} link */
function serveGame(link) {
  setInterval(() => link.send(readTraffic()), REPORT_MILLISECONDS);
  link.on("command", ({ id, callsign, line, expires }) => {
    const { accepted, text } =
      Date.now() > expires ? { accepted: false, text: "it came too late" } : enter(callsign, line);
    link.send(readTraffic());
    link.send({ type: "answer", id, status: accepted ? "accepted" : "unable", text });
  });
}

/**
 * @param {Link} link
 * @param {Panel} panel
 */
function openRadio(link, panel) {
  const show = (/** @type {string} */ text) => panel.showStatus(text);
  const worklet = URL.createObjectURL(new Blob([SERVED.worklet], { type: "text/javascript" }));
  const radio = new Radio(link, new Microphone(worklet), show);
  radio.listeners.add((state) => state === "keyed" && show("●"));
  radio.onDrop = (reason) => show(`Dropped: ${reason}`);
  link.on("partial", ({ text }) => radio.state === "keyed" && show(`● ${text}`));
  link.on("result", (result) => {
    const refusals = result.simulator?.answers.filter(({ status }) => status !== "accepted") ?? [];
    const lines = [result.text, result.readback && `→ ${result.readback}`, result.reason];
    show([...lines, ...refusals.map(({ text }) => text)].filter(Boolean).join("\n"));
  });
  link.on("call", ({ text }) => panel.showCall(text));
  voicePilots(link, radio, new Loudspeaker(show), {
    audioAt: (route) => audioAt(paired(route).replace(/^ws/, "http")),
    // With its own speech on, the game reads back what it is told.
    isWanted: () => !window.prop?.speech?.enabled,
  });
  return radio;
}

/**
 * @param {Link[]} links
 * @param {Panel} panel
 * @param {TalkSwitches} switches
 */
function followPairing(links, panel, switches) {
  let refused = false;
  const show = () => {
    const isPaired = links.every((link) => link.isOpen);
    panel.showHint(isPaired ? "paired" : refused ? "refused" : "unpaired", switches);
  };
  for (const link of links) {
    link.on("link", ({ open }) => {
      refused = !open;
      show();
    });
  }
  panel.secret.oninput = () => localStorage.setItem(SECRET, panel.secret.value.trim());
  switches.onChoice = show;
  show();
}

function start() {
  if (!window.prop?.complete || !window.aircraftController) {
    setTimeout(start, REPORT_MILLISECONDS);
    return;
  }
  const panel = new Panel();
  const game = new Link(() => paired("/api/openscope"));
  const stream = new Link(() => paired("/api/stream"));
  const switches = new TalkSwitches("wilco-", "F8");
  panel.choose.onclick = () => switches.setChoosing(true);
  // The keys that are not trusted are those with which this script works the command line.
  const isTaken = (/** @type {KeyboardEvent} */ { isTrusted, target, key }) =>
    !isTrusted || (target === panel.secret && key?.length === 1);
  new Keying(openRadio(stream, panel), switches, isTaken).bindButton(panel.talk);
  serveGame(game);
  followPairing([game, stream], panel, switches);
  game.connect();
  stream.connect();
}

start();
