/** @file Reads the game's aircraft and airport into a traffic message. */

/** The game's phases before take-off, as Wilco names them. @type {Record<string, string>} */
const GROUND_PHASES = {
  APRON: "parked",
  TAXI: "taxiing",
  WAITING: "holding_short",
  TAKEOFF: "taking_off",
};

/** Fixes stay when their last aircraft has passed, so that the names to listen for settle. */
const fixes = new Map();
/** @type {OpenScopeAirport | undefined} */
let airport;
let clock = 0;
/** @type {number | undefined} */
let lastTimeOfDay;

const degrees = (/** @type {number} */ radians) => (radians * 180) / Math.PI || 360;

export function readTraffic() {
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
  return {
    type: "traffic",
    time: Date.now(),
    clock: readClock(),
    aircraft: all.filter((one) => one.isControllable).map(describe),
    others: all.filter((one) => !one.isControllable).map(describe),
    fixes: [...fixes.values()],
    ...(airport && describeAirport(airport)),
  };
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
