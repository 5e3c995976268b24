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

/** @typedef {Pick<Traffic, "aircraft" | "others" | "conflicts">} Sky */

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
 * @property {string[]} [readbackParts] Routes to the readback's audio, in the order to play them.
 * @property {{said: string, standard: string}[]} [nonstandard]
 * @property {{status: string, answers: Answer[]}} [simulator]
 * @property {number} [milliseconds]
 * @property {string} [wav] The transmission's audio in base64.
 */

/** @typedef {{name: string, names: string[], utterances: number}} Profile */

/** @typedef {{callsign: string, kind: string, text: string, audio?: string}} Call */

/**
 * @typedef {object} Exercise
 * @property {boolean} paused
 * @property {number} rate
 * @property {string} [scenario]
 * @property {string} [run]
 * @property {string} [recordingFailed]
 */

/** @typedef {{name: string, title: string, position?: string, grade?: number}} Scenario */

/** @typedef {{trainee: string, talking: boolean, words: string}} Position */

/** @typedef {{id: string, began: string, title: string, simulator: string, silent: boolean}} Run */

/**
 * @typedef {object} TraineeReport
 * @property {string} name
 * @property {number} secondsAtPosition
 * @property {number} secondsOnFrequency
 * @property {number} transmissions
 * @property {number} refused
 * @property {number} dropped
 * @property {{at: number, seconds: number, first: string, second: string, miles?: number, feet?: number}[]} losses
 * @property {{at: number, callsign: string, said: string, readBack: string, outcome: "corrected" | "missed" | "open"}[]} readbackErrors
 * @property {{at: number, said: string, standard: string}[]} nonstandard
 */

/**
 * @typedef {object} Moment
 * @property {number} at
 * @property {string} kind
 * @property {string} speaker
 * @property {string} trainee
 * @property {string} text
 * @property {string} remark
 * @property {string} tone
 * @property {string} [audio]
 */

/**
 * @typedef {object} Debrief
 * @property {Run} run
 * @property {boolean} underWay
 * @property {number} seconds
 * @property {TraineeReport[]} trainees
 * @property {Moment[]} timeline
 */

/** @typedef {Sky & {at: number}} Frame */

/** @typedef {{chart?: Chart, frames: Frame[]}} Tracks */

/**
 * @typedef {object} Messages
 * @property {Traffic} traffic
 * @property {Chart} chart
 * @property {{text: string}} partial
 * @property {Result} result
 * @property {Profile} profile
 * @property {{learned: boolean, text: string, reason?: string}} lesson
 * @property {Call} call
 * @property {Exercise} exercise
 * @property {{name: string, down?: boolean}} key
 * @property {{positions: Position[], events: number}} positions
 * @property {{id: number, callsign: string, line: string, expires: number}} command For openScope.
 * @property {{reason: string, dropped?: boolean}} error
 * @property {{open: boolean}} link Made by the page, when the socket opens or closes.
 */

export {};
