// Takes over openScope's clock and its traffic, for OpenScopeRig. The game's flying is untouched.

const FRAME_MILLISECONDS = 500;
const game = window.aircraftController;
const sample = game.aircraft.list[0];
const airport = sample.fms.arrivalAirportModel ?? sample.fms.departureAirportModel;
const Position = sample.positionModel.constructor;
const spawn = game._createAircraftWithInitializationProps.bind(game);

let now = Date.now();
let frames = [];
Date.prototype.getTime = () => now;
window.requestAnimationFrame = (frame) => frames.push(frame);

// With no graphics card, painting could hold the page up for longer than Wilco waits for an answer.
for (const paint of ["stroke", "fill", "fillText", "fillRect", "clearRect"]) {
  CanvasRenderingContext2D.prototype[paint] = () => {};
}
document.documentElement.style.visibility = "hidden";

// The userscript, which comes after this, reports its traffic on a timer.
const timers = [];
const setTimer = window.setInterval.bind(window);
window.setInterval = (task, milliseconds) => timers.push(task) && setTimer(task, milliseconds);

game.aircraft_remove_all();
game._createAircraftWithInitializationProps = () => {};
// The rows' aircraft fly through each other, and out of the airspace.
game._updateAircraftConflicts = () => {};
sample.constructor.prototype.isInsideAirspace = () => true;

window.rig = {
  create(callsign, start, place, heading, altitude, speed, publishedLevel) {
    const isParked = start === "STAND";
    const magnetic = (heading * Math.PI) / 180 - airport.magneticNorth;
    spawn({
      airline: "dal",
      airlineCallsign: "Delta",
      callsign: callsign.slice(3),
      icao: "B738",
      model: game.aircraftTypeDefinitionCollection.findAircraftTypeDefinitionModelByIcao("B738"),
      category: isParked ? "departure" : "arrival",
      origin: isParked ? "KJFK" : "",
      destination: isParked ? "" : "KJFK",
      routeString: isParked ? "KJFK31L.JFK5.WAVEY..EMJAY" : "SEY.PARCH3.KJFK22L",
      positionModel: new Position(place, airport.positionModel, airport.magneticNorth),
      heading: magnetic,
      altitude: isParked ? "" : altitude,
      speed,
      transponderCode: "1200",
      commands: {},
    });
    const { fms, mcp } = game.aircraft.list.at(-1);
    if (!isParked) {
      fms.skipToWaypointName("ROBER");
      mcp.setAltitudeFieldValue(altitude);
      mcp.setAltitudeHold();
    }
    if (start === "PROCEDURE") {
      fms.findWaypoint("CRAIL").setAltitude(publishedLevel);
    } else if (start === "BASE") {
      mcp.setHeadingHold();
    }
  },

  advance(seconds) {
    for (let left = 1000 * seconds; left > 0; left -= FRAME_MILLISECONDS) {
      now += FRAME_MILLISECONDS;
      frames.splice(0).forEach((frame) => frame());
    }
    timers.forEach((task) => task());
    const sighting = ({ positionModel: { latitude, longitude }, heading, altitude, speed }) => ({
      place: { latitude, longitude },
      heading: (heading * 180) / Math.PI,
      altitude,
      speed,
    });
    return JSON.stringify(
      Object.fromEntries(game.aircraft.list.map((one) => [one.callsign, sighting(one)])),
    );
  },
};
