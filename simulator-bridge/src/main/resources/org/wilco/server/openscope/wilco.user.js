// ==UserScript==
// @name         Wilco for openScope
// @description  Control openScope by voice.
// @version      2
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
  const TALK_KEY = "wilco-talk-key";
  const SECRET_KEY = "wilco-pairing-secret";
  const TAIL_MILLISECONDS = 120;
  const WORKLET = `registerProcessor("wilco", class extends AudioWorkletProcessor {
    process([[samples]]) { if (samples) this.port.postMessage(samples); return true; }
  });`;

  /** The game's phases before take-off, as Wilco names them. @type {Record<string, string>} */
  const GROUND_PHASES = {
    APRON: "parked",
    TAXI: "taxiing",
    WAITING: "holding_short",
    TAKEOFF: "taking_off",
  };

  /** @type {Record<string, WebSocket>} */
  const sockets = {};
  const hint = document.createElement("div");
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
    socket.onopen = showHint;
    socket.onclose = () => {
      failedSecret = secret;
      if (name === "stream") {
        drop("the connection to Wilco was lost");
      }
      showHint();
      retry();
    };
    sockets[name] = socket;
  }

  /**
   * @param {"openscope" | "stream"} name
   * @param {Int16Array | object} message
   */
  function send(name, message) {
    if (isOpen(name)) {
      sockets[name].send(message instanceof Int16Array ? message : JSON.stringify(message));
    }
  }

  /** @param {"openscope" | "stream"} name */
  function isOpen(name) {
    return sockets[name]?.readyState === WebSocket.OPEN;
  }

  // ---- The game's traffic

  /** Fixes stay when their last aircraft has passed, so that the names to listen for settle. */
  const fixes = new Map();
  /** @type {OpenScopeAirport | undefined} */
  let airport;
  let clock = 0;
  /** @type {number | undefined} */
  let lastTimeOfDay;

  const degrees = (/** @type {number} */ radians) => (radians * 180) / Math.PI || 360;

  function reportTraffic() {
    const all = window.aircraftController?.aircraft.list ?? [];
    const airports = all.map(({ fms }) => fms.arrivalAirportModel ?? fms.departureAirportModel);
    const current = airports.find(Boolean) ?? airport;
    if (current !== airport) {
      fixes.clear();
      airport = current;
    }
    for (const { name, positionModel } of all.flatMap(({ fms }) => fms.waypoints)) {
      if (positionModel) {
        fixes.set(name, { name, ...place(positionModel) });
      }
    }
    send("openscope", {
      type: "traffic",
      time: Date.now(),
      clock: readClock(),
      aircraft: all.filter((one) => one.isControllable).map(describe),
      others: all.filter((one) => !one.isControllable).map(describe),
      fixes: [...fixes.values()],
      ...(airport && describeAirport(airport)),
    });
  }

  /** The game's time is only on its screen, as hhmm/ss. */
  function readClock() {
    const shown = document.querySelector(".js-airportInfo-clock-value")?.textContent ?? "";
    const [, hours, minutes, seconds] = /(\d\d)(\d\d)\/(\d\d)/.exec(shown)?.map(Number) ?? [];
    if (hours === undefined) {
      return undefined;
    }
    const timeOfDay = 3600 * hours + 60 * minutes + seconds;
    const passed = timeOfDay - (lastTimeOfDay ?? timeOfDay);
    lastTimeOfDay = timeOfDay;
    clock += passed < -43200 ? passed + 86400 : passed;
    return clock;
  }

  /** @param {OpenScopePosition} position */
  function place({ latitude, longitude }) {
    return { latitude, longitude };
  }

  /** @param {OpenScopeAirport} airport */
  function describeAirport(airport) {
    return {
      centre: { ...place(airport.positionModel), radius: Math.ceil(airport.ctr_radius / 1.852) },
      ceiling: airport.maxAssignableAltitude,
      procedures: Object.keys({ ...airport.data.sids, ...airport.data.stars }),
      runways: airport.runways.flat().map((runway) => ({
        name: runway.name,
        ...place(runway.positionModel),
        heading: degrees(runway.angle + airport.magneticNorth),
        lowestIntercept: runway.getMinimumGlideslopeInterceptAltitude(),
      })),
    };
  }

  /** @param {OpenScopeAircraft} aircraft */
  function describe(aircraft) {
    const { mcp, fms, flightPhase = "" } = aircraft;
    const runway = aircraft.pilot?.hasApproachClearance ? fms.arrivalRunwayModel?.name : undefined;
    const isEstablished = Boolean(runway && aircraft.isEstablishedOnCourse?.());
    const isVectored = mcp.headingMode === "HOLD" || (runway && !isEstablished);
    const next = mcp.headingMode === "LNAV" ? fms.waypoints[0] : undefined;
    const isOnSlope = isEstablished && aircraft.altitude < mcp.altitude - 100;
    // A flight plan that has no such procedure gives nothing; Wilco tells that from not knowing.
    const procedure = (/** @type {"getSidIcao" | "getStarIcao"} */ name) =>
      fms._routeModel && (fms._routeModel[name]() ?? "");
    return {
      callsign: aircraft.callsign,
      spoken: aircraft.getRadioCallsign().replaceAll("fourty", "forty"),
      type: aircraft.model?.icao,
      ...place(aircraft.positionModel),
      heading: degrees(aircraft.heading),
      altitude: aircraft.altitude,
      speed: aircraft.speed,
      groundSpeed: aircraft.groundSpeed,
      route: fms.waypoints.map(({ name }) => name),
      phase: GROUND_PHASES[flightPhase] ?? (isEstablished ? "established" : "airborne"),
      cleared: {
        heading: isVectored ? degrees(mcp.heading) : undefined,
        altitude: mcp.altitude > 0 && !isOnSlope ? mcp.altitude : undefined,
        speed: mcp.speedMode === "HOLD" ? mcp.speed : undefined,
        fix: next?.name.toUpperCase(),
        hold: next?.isHoldWaypoint ? next.name.toUpperCase() : undefined,
        approach: runway && `ILS ${runway.replace(/^\d(?!\d)/, "0$&")}`,
        squawk: aircraft.transponderCode?.toString().padStart(4, "0"),
      },
      departureRunway: fms.departureRunwayModel?.name,
      sid: procedure("getSidIcao"),
      star: procedure("getStarIcao"),
      followsProfile: mcp.altitudeMode === "VNAV" && fms.waypoints.some(isRestricted),
      landing: flightPhase === "LANDING",
      holdFix: fms.waypoints.find((one) => one.isHoldWaypoint)?.name.toUpperCase(),
      cruiseSpeed: aircraft.model?.speed?.cruise,
    };
  }

  /** @param {OpenScopeWaypoint} waypoint */
  function isRestricted(waypoint) {
    return waypoint.hasAltitudeRestriction;
  }

  // ---- Commands

  /** Whether the key events of this moment are the script's own. */
  let entering = false;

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
    const press = (/** @type {string} */ code) => {
      entering = true;
      input.dispatchEvent(new KeyboardEvent("keydown", { code, bubbles: true }));
      entering = false;
    };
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

  // ---- The radio

  /** @param {{type: string, text?: string, readback?: string, reason?: string}} message */
  function hear({ type, text, readback, reason }) {
    if (type === "partial" && talking) {
      status.textContent = `● ${text}`;
    } else if (type === "result") {
      status.textContent = [text, readback && `→ ${readback}`, reason].filter(Boolean).join("\n");
    } else if (type === "error") {
      talking = false;
      status.textContent = `Dropped: ${reason}`;
    } else if (type === "call") {
      lastCall.textContent = `← ${text}`;
    }
  }

  /** @type {Promise<AudioContext> | undefined} */
  let microphone;
  /** The key, pointer or joystick button that holds the transmission. Only it can end it. */
  let holder = "";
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

  /** @param {string} input */
  async function press(input) {
    if (holder) {
      return;
    }
    holder = input;
    try {
      const { sampleRate } = await (microphone ??= openMicrophone());
      if (!isOpen("stream")) {
        status.textContent = "Dropped: Wilco is not connected";
      } else if (holder !== input) {
        status.textContent = "Dropped: the microphone was not ready. Say it again.";
      } else if (!talking) {
        talking = true;
        send("stream", { type: "start", sampleRate });
        status.textContent = "●";
      }
    } catch {
      microphone = undefined;
      status.textContent = "Wilco has no microphone: allow it in the address bar.";
    }
  }

  /** @param {string} input */
  function release(input) {
    if (input === holder) {
      holder = "";
      setTimeout(() => {
        if (talking && !holder) {
          talking = false;
          send("stream", { type: "end" });
        }
      }, TAIL_MILLISECONDS);
    }
  }

  /** Nothing of the transmission is flown. @param {string} reason */
  function drop(reason) {
    if (talking) {
      talking = false;
      send("stream", { type: "cancel", reason });
      status.textContent = `Dropped: ${reason}`;
    }
  }

  // ---- The panel

  const lastCall = document.createElement("div");
  /** A key's code, or a joystick's button as "button 3". */
  let talkKey = localStorage.getItem(TALK_KEY) ?? "F8";
  let choosingKey = false;
  let failedSecret = "";

  function showHint() {
    const paired = isOpen("stream") && isOpen("openscope");
    const secret = localStorage.getItem(SECRET_KEY);
    secretField.style.display = paired ? "none" : "block";
    if (choosingKey) {
      hint.textContent = "Press the key or joystick button to talk with. Escape keeps the old one.";
    } else if (paired) {
      hint.textContent = `Wilco: hold ${talkKey.replace(/^(Key|Digit)/, "")}, and speak.`;
    } else if (secret && secret === failedSecret) {
      hint.textContent = `That secret is wrong, or Wilco does not run at ${SERVER}. Its secret is new at each start:`;
    } else {
      hint.textContent = "Wilco is not connected. Paste the pairing secret that it printed:";
    }
  }

  /** Says whether the input is Wilco's. @param {string} input */
  function inputDown(input) {
    if (choosingKey) {
      choosingKey = false;
      talkKey = input === "Escape" ? talkKey : input;
      localStorage.setItem(TALK_KEY, talkKey);
      showHint();
    } else if (input === talkKey) {
      press(input);
    } else if (input === "Escape" && holder) {
      drop("you pressed Escape");
    } else {
      return false;
    }
    return true;
  }

  /** @param {KeyboardEvent} event */
  function keyDown(event) {
    const isTyping = event.target === secretField && event.key?.length === 1;
    // A repeat must not begin a transmission in the middle of a sentence whose start was dropped.
    if (!entering && !isTyping && (event.repeat ? event.code === talkKey : inputDown(event.code))) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  let buttonsDown = new Set();

  function pollJoysticks() {
    const down = new Set(
      [...(navigator.getGamepads?.() ?? [])].flatMap((pad) =>
        (pad?.buttons ?? []).flatMap(({ pressed }, i) => (pressed ? [`button ${i + 1}`] : [])),
      ),
    );
    [...down].filter((button) => !buttonsDown.has(button)).forEach(inputDown);
    [...buttonsDown].filter((button) => !down.has(button)).forEach(release);
    buttonsDown = down;
  }

  /**
   * @param {string} label
   * @param {string} colours
   */
  function button(label, colours) {
    const made = document.createElement("button");
    made.textContent = label;
    made.style.cssText = `padding: 6px 10px; border: 0; touch-action: none; ${colours}`;
    // The game's command line keeps the focus.
    made.onmousedown = (event) => event.preventDefault();
    return made;
  }

  /** The buttons stand above the text, which so cannot move them. */
  function addPanel() {
    const panel = document.createElement("div");
    panel.id = "wilco";
    panel.style.cssText = `position: fixed; top: 10px; left: calc(50% - 170px); z-index: 9999; width: 320px;
      display: grid; gap: 6px; padding: 10px; border-radius: 6px; background: #0c141dee;
      color: #dbe7f1; font: 13px/1.4 sans-serif; white-space: pre-line`;
    const talk = button("Push to talk", "flex: 1; background: #5ee6a8; color: #060b11");
    talk.onpointerdown = ({ pointerId }) => {
      talk.setPointerCapture(pointerId);
      press(`pointer ${pointerId}`);
    };
    talk.onpointerup = ({ pointerId }) => release(`pointer ${pointerId}`);
    talk.onpointercancel = ({ pointerId }) => {
      if (holder === `pointer ${pointerId}`) {
        abandon("the pointer was taken away");
      }
    };
    const choose = button("Change key", "background: #22303f; color: #dbe7f1");
    choose.onclick = () => {
      choosingKey = true;
      showHint();
    };
    const buttons = document.createElement("div");
    buttons.style.cssText = "display: flex; gap: 6px";
    buttons.append(talk, choose);
    secretField.type = "password";
    secretField.ariaLabel = "Pairing secret";
    secretField.style.cssText = "padding: 4px; background: #dbe7f1; color: #060b11";
    secretField.oninput = () => localStorage.setItem(SECRET_KEY, secretField.value.trim());
    secretField.onkeydown = (event) => event.stopPropagation();
    status.role = lastCall.role = "status";
    lastCall.style.color = "#f2c56b";
    panel.append(buttons, hint, secretField, status, lastCall);
    document.body.append(panel);
  }

  /** For when the holder's release will never be seen. @param {string} reason */
  function abandon(reason) {
    if (holder) {
      holder = "";
      drop(reason);
    }
  }

  function start() {
    if (!window.prop?.complete || !window.aircraftController) {
      setTimeout(start, 500);
      return;
    }
    addPanel();
    showHint();
    connect("openscope", obey);
    connect("stream", hear);
    setInterval(reportTraffic, 500);
    setInterval(pollJoysticks, 25);
    addEventListener("keydown", keyDown, true);
    addEventListener("keyup", (event) => release(event.code), true);
    addEventListener("blur", () => abandon("the window lost the focus"));
  }

  start();
})();
