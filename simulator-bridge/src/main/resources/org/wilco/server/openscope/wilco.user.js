// ==UserScript==
// @name         Wilco for openScope
// @description  Control openScope by voice.
// @version      1
// @match        *://openscope.io/*
// @match        *://www.openscope.io/*
// @match        *://www.openscope.co/*
// @match        http://localhost/*
// @match        http://127.0.0.1/*
// @grant        none
// ==/UserScript==

// openScope pauses when it loses focus, so the microphone is keyed inside its page. One socket
// carries the game's traffic and commands, and another the controller's voice.

(() => {
  "use strict";

  const SERVER = "ws://127.0.0.1:8080";
  const TALK_KEY = "F8";
  const SECRET_KEY = "wilco-pairing-secret";
  const TAIL_MILLISECONDS = 120;
  const WORKLET = `registerProcessor("wilco", class extends AudioWorkletProcessor {
    process([[samples]]) { if (samples) this.port.postMessage(samples); return true; }
  });`;

  /** @type {Record<string, WebSocket>} */
  const sockets = {};
  const status = document.createElement("div");
  const secretField = document.createElement("input");

  /**
   * Keeps a socket open. Nothing is held back while it is closed.
   * @param {"openscope" | "stream"} name
   * @param {(message: any) => void} receive
   */
  function connect(name, receive) {
    const retry = () => setTimeout(() => connect(name, receive), 1000);
    const secret = localStorage.getItem(SECRET_KEY);
    if (!secret) {
      retry();
      return;
    }
    const socket = new WebSocket(`${SERVER}/api/${name}?secret=${encodeURIComponent(secret)}`);
    socket.onmessage = (event) => receive(JSON.parse(event.data));
    socket.onopen = () => showPaired(true);
    socket.onclose = () => {
      showPaired(false);
      retry();
    };
    sockets[name] = socket;
  }

  /**
   * @param {"openscope" | "stream"} name
   * @param {Int16Array | object} message
   */
  function send(name, message) {
    if (sockets[name]?.readyState === WebSocket.OPEN) {
      sockets[name].send(message instanceof Int16Array ? message : JSON.stringify(message));
    }
  }

  function reportTraffic() {
    const all = window.aircraftController?.aircraft.list ?? [];
    send("openscope", {
      type: "traffic",
      time: Date.now(),
      aircraft: all.filter((one) => one.isControllable).map(describe),
      others: all.filter((one) => !one.isControllable).map(describe),
    });
  }

  /** @param {OpenScopeAircraft} aircraft */
  function describe(aircraft) {
    const degrees = (/** @type {number} */ radians) => (radians * 180) / Math.PI || 360;
    const { mcp } = aircraft;
    return {
      callsign: aircraft.callsign,
      spoken: aircraft.getRadioCallsign().replaceAll("fourty", "forty"),
      type: aircraft.model?.icao,
      latitude: aircraft.positionModel.latitude,
      longitude: aircraft.positionModel.longitude,
      heading: degrees(aircraft.heading),
      altitude: aircraft.altitude,
      speed: aircraft.speed,
      groundSpeed: aircraft.groundSpeed,
      route: aircraft.fms.waypoints.map(({ name }) => name),
      cleared: {
        heading: mcp.headingMode === "HOLD" ? degrees(mcp.heading) : undefined,
        altitude: mcp.altitude > 0 ? mcp.altitude : undefined,
        speed: mcp.speedMode === "HOLD" ? mcp.speed : undefined,
      },
    };
  }

  /** @param {{type: string, id: number, callsign: string, line: string, expires: number}} command */
  function obey({ type, id, callsign, line, expires }) {
    if (type === "command") {
      const { accepted, text } =
        Date.now() > expires
          ? { accepted: false, text: "it came too late" }
          : enter(callsign, line);
      reportTraffic();
      send("openscope", { type: "answer", id, status: accepted ? "accepted" : "unable", text });
    }
  }

  /**
   * Types a line as the player would, and reads the game's reply from its log.
   * @param {string} callsign
   * @param {string} line
   */
  function enter(callsign, line) {
    const input = /** @type {HTMLInputElement} */ (document.getElementById("command"));
    const press = (/** @type {string} */ code) =>
      input.dispatchEvent(new KeyboardEvent("keydown", { code, bubbles: true }));
    const logged = () => [...document.querySelectorAll("#log .item")];
    const typing = input.value;
    const inScopeMode = input.classList.contains("scope-mode");
    const before = new Set(logged());

    // Escape shuts the autocomplete, which would take the Enter key for itself.
    if (document.activeElement?.closest("#autocomplete")) {
      press("Escape");
    }
    if (inScopeMode) {
      press("Backquote");
    }
    input.value = line;
    press("Enter");
    const replies = logged().filter((item) => !before.has(item));
    if (inScopeMode) {
      press("Backquote");
    }
    input.value = typing;

    const text = replies.map((item) => item.textContent?.trim()).join(" ");
    const refused =
      replies.some((item) => item.classList.contains("warn")) || /say again$/.test(text);
    return { accepted: !refused && text.includes(callsign), text: text || "openScope ignored it" };
  }

  /** @param {{type: string, text?: string, readback?: string, reason?: string}} message */
  function hear({ type, text, readback, reason }) {
    if (type === "partial") {
      status.textContent = `● ${text}`;
    } else if (type === "result" || type === "error") {
      status.textContent = [text, readback && `→ ${readback}`, reason].filter(Boolean).join("\n");
    }
  }

  /** @type {Promise<AudioContext> | undefined} */
  let microphone;
  let keyDown = false;
  let talking = false;

  async function openMicrophone() {
    const stream = await navigator.mediaDevices.getUserMedia({
      audio: { echoCancellation: false, noiseSuppression: false, autoGainControl: false },
    });
    const context = new AudioContext({ latencyHint: 0.05 });
    const worklet = new Blob([WORKLET], { type: "text/javascript" });
    await context.audioWorklet.addModule(URL.createObjectURL(worklet));
    const capture = new AudioWorkletNode(context, "wilco", {
      numberOfOutputs: 0,
      channelCount: 1,
      channelCountMode: "explicit",
    });
    capture.port.onmessage = (/** @type {MessageEvent<Float32Array>} */ { data }) => {
      if (talking) {
        send(
          "stream",
          Int16Array.from(data, (sample) => 32767 * Math.max(-1, Math.min(1, sample))),
        );
      }
    };
    context.createMediaStreamSource(stream).connect(capture);
    return context;
  }

  /** @param {Event} event */
  async function press(event) {
    event.preventDefault();
    keyDown = true;
    try {
      const { sampleRate } = await (microphone ??= openMicrophone());
      if (keyDown && !talking) {
        talking = true;
        send("stream", { type: "start", sampleRate });
        status.textContent = "●";
      }
    } catch {
      microphone = undefined;
      status.textContent = "Wilco has no microphone: allow it in the address bar.";
    }
  }

  /** @param {"end" | "cancel"} type */
  function release(type) {
    keyDown = false;
    const stop = () => {
      if (talking && !keyDown) {
        talking = false;
        send("stream", { type });
      }
    };
    setTimeout(stop, type === "end" ? TAIL_MILLISECONDS : 0);
  }

  /** @param {boolean} paired */
  function showPaired(paired) {
    secretField.style.display = paired ? "none" : "block";
    status.textContent = paired
      ? "Wilco: hold F8, and speak."
      : "Wilco is not connected. Paste the pairing secret that it printed:";
  }

  function addPanel() {
    const panel = document.createElement("div");
    const talk = document.createElement("button");
    panel.id = "wilco";
    panel.style.cssText = `position: fixed; top: 10px; left: calc(50% - 170px); z-index: 9999; width: 320px;
      display: grid; gap: 6px; padding: 10px; border-radius: 6px; background: #0c141dee;
      color: #dbe7f1; font: 13px/1.4 sans-serif; white-space: pre-line`;
    talk.textContent = "Push to talk";
    talk.style.cssText = "padding: 6px; border: 0; background: #5ee6a8; color: #060b11";
    talk.onmousedown = (event) => event.preventDefault();
    talk.onpointerdown = press;
    talk.onpointerup = talk.onpointerleave = () => release("end");
    secretField.type = "password";
    secretField.style.cssText = "padding: 4px; background: #dbe7f1; color: #060b11";
    secretField.oninput = () => localStorage.setItem(SECRET_KEY, secretField.value.trim());
    secretField.onkeydown = (event) => event.stopPropagation();
    panel.append(status, secretField, talk);
    document.body.append(panel);
  }

  function start() {
    if (!window.prop?.complete || !window.aircraftController) {
      setTimeout(start, 500);
      return;
    }
    addPanel();
    showPaired(false);
    connect("openscope", obey);
    connect("stream", hear);
    setInterval(reportTraffic, 500);
    addEventListener("keydown", (event) => event.code === TALK_KEY && press(event), true);
    addEventListener("keyup", (event) => event.code === TALK_KEY && release("end"), true);
    addEventListener("blur", () => release("cancel"));
  }

  start();
})();
