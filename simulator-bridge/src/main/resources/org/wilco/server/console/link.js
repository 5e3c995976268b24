/** @file The WebSocket to the server. It reconnects, and never holds a message to send later. */

/** @import { Messages } from "./messages.js" */

const RETRY_MILLISECONDS = 1000;

/** @param {string} route One of the server that gave this page. */
export function linkTo(route) {
  return new Link(() => String(new URL(route, location.href.replace(/^http/, "ws"))));
}

export class Link {
  /** @type {WebSocket | undefined} */
  #socket;
  #events = new EventTarget();
  #address;

  /** @param {() => string} address Asked at each attempt; "" puts that off. */
  constructor(address) {
    this.#address = address;
  }

  get isOpen() {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  connect() {
    const retry = () => setTimeout(() => this.connect(), RETRY_MILLISECONDS);
    const address = this.#address();
    if (!address) {
      retry();
      return;
    }
    const socket = new WebSocket(address);
    socket.onopen = () => this.#emit("link", { open: true });
    socket.onmessage = (event) => {
      const message = JSON.parse(event.data);
      this.#emit(message.type, message);
    };
    socket.onclose = () => {
      this.#emit("link", { open: false });
      retry();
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
    if (!this.isOpen) {
      return false;
    }
    this.#socket?.send(ArrayBuffer.isView(message) ? message : JSON.stringify(message));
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
