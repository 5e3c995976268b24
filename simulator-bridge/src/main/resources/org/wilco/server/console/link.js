/** @file The WebSocket to the server. It reconnects, and never holds a message to send later. */

/** @import { Messages } from "./messages.js" */

export class Link {
  /** @type {WebSocket | undefined} */
  #socket;
  #events = new EventTarget();
  #route;

  /** @param {string} route */
  constructor(route) {
    this.#route = route;
  }

  connect() {
    const socket = new WebSocket(new URL(this.#route, location.href.replace(/^http/, "ws")));
    socket.onopen = () => this.#emit("link", { open: true });
    socket.onmessage = (event) => {
      const message = JSON.parse(event.data);
      this.#emit(message.type, message);
    };
    socket.onclose = () => {
      this.#emit("link", { open: false });
      setTimeout(() => this.connect(), 1000);
    };
    this.#socket = socket;
  }

  /**
   * @template {keyof Messages} K
   * @param {K} type
   * @param {(message: Messages[K]) => void} listener
   */
  on(type, listener) {
    this.#events.addEventListener(type, (event) =>
      listener(/** @type {CustomEvent} */ (event).detail),
    );
  }

  /**
   * @param {ArrayBufferView | {type: string, [field: string]: unknown}} message Audio or JSON.
   * @returns {boolean} Whether it went.
   */
  send(message) {
    if (this.#socket?.readyState !== WebSocket.OPEN) {
      return false;
    }
    this.#socket.send(ArrayBuffer.isView(message) ? message : JSON.stringify(message));
    return true;
  }

  /**
   * @param {string} type
   * @param {unknown} detail
   */
  #emit(type, detail) {
    this.#events.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
