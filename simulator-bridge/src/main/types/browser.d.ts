// Globals that the browser code uses and that TypeScript's DOM library does not declare.

declare const sampleRate: number;
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

/** The part of openScope's aircraft model that the userscript reads. */
interface OpenScopeAircraft {
  callsign: string;
  getRadioCallsign(): string;
  isControllable: boolean;
  altitude: number;
  /** Radians. */
  heading: number;
  speed: number;
  groundSpeed: number;
  model?: { icao: string };
  positionModel: { latitude: number; longitude: number };
  mcp: { altitude: number; heading: number; speed: number; headingMode: string; speedMode: string };
  fms: { waypoints: { name: string }[] };
}

interface Window {
  prop?: { complete: boolean };
  aircraftController?: { aircraft: { list: OpenScopeAircraft[] } };
}
