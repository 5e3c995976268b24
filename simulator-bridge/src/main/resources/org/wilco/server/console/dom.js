/** @file Finding and making elements. Text goes in as text nodes, so none can become markup. */

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [kind]
 * @returns {T}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof (kind ?? HTMLElement))) {
    throw new Error(`the page has no fitting #${id}`);
  }
  return /** @type {T} */ (found);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {() => void} onclick
 */
export function quietButton(label, onclick) {
  return Object.assign(make("button", "quiet", label), { onclick });
}

/** @param {string} text */
export function fromBase64(text) {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
}

/**
 * Clears a canvas, sized to its place on the page at the screen's density.
 * @param {HTMLCanvasElement} canvas
 * @returns {CanvasRenderingContext2D} A pen that draws in CSS pixels.
 */
export function freshPen(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

/** @type {Record<string, string>} */
const THEME = {};

/**
 * The value of one of the style sheet's custom properties.
 * @param {string} name
 */
export function theme(name) {
  return (THEME[name] ??= getComputedStyle(document.documentElement).getPropertyValue(`--${name}`));
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function download(content, name) {
  const anchor = make("a", "");
  anchor.href = URL.createObjectURL(content);
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

let noticeTimer = 0;

/**
 * Shows a passing message over the page, open dialogs included.
 * @param {string} text
 */
export function notify(text) {
  const notice = byId("notice");
  notice.textContent = text;
  notice.hidePopover();
  notice.showPopover();
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.hidePopover(), 6000);
}
