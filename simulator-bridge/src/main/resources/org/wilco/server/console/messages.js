/** @file The shapes of what the server sends. docs/server.md describes each field. */

/** @typedef {{latitude: number, longitude: number}} Place */

/**
 * @typedef {object} Cleared
 * @property {number} [heading]
 * @property {number} [altitude]
 * @property {number} [speed]
 * @property {string} [fix]
 * @property {string} [hold]
 * @property {string} [approach]
 * @property {string} [squawk]
 */

/**
 * @typedef {object} Aircraft
 * @property {string} callsign
 * @property {string} spoken
 * @property {string} [type]
 * @property {number} [latitude]
 * @property {number} [longitude]
 * @property {number} [heading]
 * @property {number} [altitude]
 * @property {number} [speed]
 * @property {number} [groundSpeed]
 * @property {string[]} [route]
 * @property {string} [remark]
 * @property {Cleared} cleared
 */

/** @typedef {{first: string, second: string, predicted: boolean}} Conflict */

/**
 * @typedef {object} Traffic
 * @property {{name: string, connected: boolean}} simulator
 * @property {Aircraft[]} aircraft On frequency.
 * @property {Aircraft[]} others
 * @property {Conflict[]} conflicts
 * @property {Record<string, number>} score
 */

/**
 * @typedef {object} Chart
 * @property {string} title
 * @property {string} briefing
 * @property {Place} [centre]
 * @property {number} radius Nautical miles.
 * @property {Record<string, Place>} fixes
 * @property {{name: string, threshold: Place, heading: number}[]} runways
 * @property {Place[][]} lines
 */

/**
 * @typedef {object} Command
 * @property {string} type
 * @property {string | number} [value]
 * @property {string} [unit]
 * @property {string} [qualifier]
 * @property {string} [station]
 * @property {unknown} [condition]
 * @property {number} [confidence]
 */

/** @typedef {{word: string, start: number, end: number, confidence: number}} Word */

/** @typedef {{callsign: string, status: string, text?: string}} Answer */

/**
 * @typedef {object} Result
 * @property {"accepted" | "rejected" | "error"} status
 * @property {string} [reason]
 * @property {number} [confidence]
 * @property {string} [text]
 * @property {string} [callsign]
 * @property {Command[]} [commands]
 * @property {{callsign?: string, commands?: Command[]}[]} [others] Clearances after a "break".
 * @property {Word[]} [words]
 * @property {string[]} [warnings]
 * @property {string} [readback]
 * @property {{status: string, answers: Answer[]}} [simulator]
 * @property {number} [milliseconds]
 * @property {string} [wav] The transmission's audio in base64.
 */

/** @typedef {{name: string, names: string[], utterances: number}} Profile */

/**
 * @typedef {object} Messages
 * @property {Traffic} traffic
 * @property {Chart} chart
 * @property {{text: string}} partial
 * @property {Result} result
 * @property {Profile} profile
 * @property {{learned: boolean, text: string, reason?: string}} lesson
 * @property {{reason: string}} error
 * @property {{open: boolean}} link Made by the page, when the socket opens or closes.
 */

export {};
