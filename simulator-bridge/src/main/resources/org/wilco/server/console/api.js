/** @file The server's HTTP routes. */

/**
 * Fails with a message that is fit to show.
 * @param {string} route
 * @param {RequestInit} [details]
 */
async function ask(route, details) {
  const response = await fetch(route, details).catch(() => {
    throw new Error("Wilco is not reachable.");
  });
  if (!response.ok) {
    throw new Error((await response.json()).reason);
  }
  return response;
}

/** @param {string} route */
export async function get(route) {
  return (await ask(route)).json();
}

/**
 * @param {string} route
 * @param {object} fields
 */
export async function post(route, fields) {
  return (await ask(route, { method: "POST", body: JSON.stringify(fields) })).json();
}

/** @param {string} route */
export async function remove(route) {
  await ask(route, { method: "DELETE" });
}

/**
 * @param {string} route
 * @returns {() => Promise<Blob>} Fetches the audio when it is wanted.
 */
export function audioAt(route) {
  return async () => (await ask(route)).blob();
}
