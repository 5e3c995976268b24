// Globals that the browser code uses and that TypeScript's DOM library does not declare.

declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

/** What the server puts before the userscript: its socket address, and the text of capture.js. */
declare const SERVED: { server: string; worklet: string };

interface OpenScopePosition {
  latitude: number;
  longitude: number;
}

/** A vector has no position. */
interface OpenScopeWaypoint {
  name: string;
  positionModel?: OpenScopePosition;
  isHoldWaypoint: boolean;
  hasAltitudeRestriction: boolean;
}

interface OpenScopeRunway {
  name: string;
  positionModel: OpenScopePosition;
  /** Radians, magnetic. */
  angle: number;
  getMinimumGlideslopeInterceptAltitude(): number;
}

interface OpenScopeAirport {
  positionModel: OpenScopePosition;
  /** Kilometres. */
  ctr_radius: number;
  /** Radians. */
  magneticNorth: number;
  maxAssignableAltitude: number;
  runways: OpenScopeRunway[][];
  data: { sids?: object; stars?: object };
}

/** The part of openScope's aircraft model that the userscript reads. */
interface OpenScopeAircraft {
  callsign: string;
  getRadioCallsign(): string;
  isControllable: boolean;
  isEstablishedOnCourse?(): boolean;
  flightPhase?: string;
  altitude: number;
  /** Radians. */
  heading: number;
  speed: number;
  groundSpeed: number;
  transponderCode?: number | string;
  model?: { icao: string; speed?: { cruise: number } };
  positionModel: OpenScopePosition;
  pilot?: { hasApproachClearance: boolean };
  mcp: {
    altitude: number;
    heading: number;
    speed: number;
    altitudeMode: string;
    headingMode: string;
    speedMode: string;
  };
  fms: {
    waypoints: OpenScopeWaypoint[];
    arrivalAirportModel?: OpenScopeAirport;
    departureAirportModel?: OpenScopeAirport;
    arrivalRunwayModel?: OpenScopeRunway;
    departureRunwayModel?: OpenScopeRunway;
    _routeModel?: Record<"getSidIcao" | "getStarIcao", () => string | undefined>;
  };
}

interface Window {
  prop?: { complete: boolean; speech?: { enabled: boolean } };
  aircraftController?: { aircraft: { list: OpenScopeAircraft[] } };
}
