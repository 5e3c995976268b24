/** @file Voice profiles: choosing one, enrolling by reading clearances aloud, and resetting. */

import { byId, notify } from "./dom.js";

/** @import { Link } from "./link.js" */
/** @import { Profile } from "./messages.js" */
/** @import { Radio } from "./radio.js" */

export class Profiles {
  /** The profile in use, or "" for a voice that is learned only until the page closes. */
  name = sessionStorage.getItem("profile") ?? "";
  #link;
  #radio;
  #dialog = byId("profiles", HTMLDialogElement);
  #choice = byId("profile", HTMLSelectElement);
  /** @type {string[]} */
  #script = [];
  #line = 0;

  /**
   * @param {Link} link
   * @param {Radio} radio
   * @param {() => void} onOpen
   */
  constructor(link, radio, onOpen) {
    this.#link = link;
    this.#radio = radio;
    link.on("link", () => {
      this.#choose(this.name);
      this.#holdTraffic();
    });
    link.on("profile", (profile) => this.#show(profile));
    link.on("lesson", (lesson) => this.#judge(lesson));
    this.#choice.onchange = () => this.#choose(this.#choice.value);
    this.#dialog.onclose = () => {
      radio.reading = undefined;
      this.#holdTraffic();
    };
    byId("open-profiles").onclick = () => {
      onOpen();
      this.#open();
    };
    byId("new-profile").onsubmit = (event) => {
      event.preventDefault();
      const field = byId("profile-name", HTMLInputElement);
      this.#choose(field.value.trim());
      field.value = "";
      this.#prompt(0);
    };
    byId("skip-line").onclick = () => this.#prompt(this.#line + 1);
    byId("reset-profile").onclick = () => {
      if (confirm("Forget all that Wilco has learned of this voice?")) {
        link.send({ type: "reset" });
        this.#prompt(0);
      }
    };
  }

  /** @param {string} name */
  #choose(name) {
    this.#link.send({ type: "profile", name });
  }

  /** The traffic stands still while the dialog is open. */
  #holdTraffic() {
    this.#link.send({ type: "enrolling", on: this.#dialog.open });
  }

  /** @param {Profile} profile */
  #show({ name, names, utterances }) {
    this.name = name;
    sessionStorage.setItem("profile", name);
    const options = names.map((each) => new Option(each, each));
    if (names.length + 1 !== this.#choice.length) {
      this.#choice.replaceChildren(new Option("Guest", ""), ...options);
    }
    this.#choice.value = name;
    const kept = name
      ? `Profile “${name}”`
      : "A guest’s voice is forgotten when the page closes. It";
    byId("learned").textContent = `${kept} has learned from ${utterances} transmissions.`;
  }

  async #open() {
    const script = await (await fetch("enrolment.txt")).text();
    this.#script = script.trim().split("\n");
    this.#dialog.showModal();
    this.#holdTraffic();
    this.#prompt(this.#line % this.#script.length);
  }

  /** @param {number} line */
  #prompt(line) {
    const total = this.#script.length;
    this.#line = Math.min(line, total);
    const text = this.#script.at(line);
    // Speech in this dialog must never fly, even when the script has run out.
    this.#radio.reading = text ?? "";
    byId("prompt").textContent =
      text ?? "That was the last one. Close this, and take the position.";
    byId("prompt-count").textContent = text ? `${line + 1} of ${total}` : "done";
    Object.assign(byId("enrolled", HTMLProgressElement), { max: total, value: this.#line });
  }

  /** @param {{learned: boolean, reason?: string}} lesson */
  #judge({ learned, reason }) {
    if (!learned) {
      notify(`Not learned: ${reason}`);
    } else if (this.#dialog.open) {
      this.#prompt(this.#line + 1);
    } else {
      notify("Learned. Nothing was sent to the simulator.");
    }
  }
}
