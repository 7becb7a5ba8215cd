// Defines <stalemate-demo>. It only holds its place until it nears the viewport; guest.js is the rest.
// The build fills in the texts, and points the import at its own folder.

/** @import {Guest} from "./guest.js" */

const sceneAttributes = "code field polynomial n k symbols seed effort text picture src link lesson view".split(" ");
const viewAttributes = ["step", "notation", "as"];
const defaultParts = { panels: "explanation", controls: "steps timeline speed actions" };

// The height follows from the width and the parts alone, so it is right before anything has loaded.
// styles/layout.css changes the layout at the same widths.
const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  :host { display: block; container-type: inline-size; width: 100%; }
  :host([hidden]) { display: none; }
  .probe { position: absolute; transition: color 1ms; }
  .guest {
    all: initial; direction: ltr; visibility: inherit; color: inherit; font: 15px system-ui, sans-serif;
    display: grid; position: relative; isolation: isolate;
    --stage: 530px; --settings: 0px; --explanation: 0px; --transport: 0px;
    height: var(--stalemate-height, calc(var(--stage) + var(--settings) + var(--explanation) + var(--transport)));
  }
  .guest:not(.with-explanation) { --explanation: 32px; }
  .guest.with-settings { --settings: 88px; }
  .guest:is(.with-steps, .with-timeline, .with-speed) { --transport: 60px; }
  @container (width < 920px) {
    .guest { --stage: 482px; }
    .guest.with-explanation { --explanation: 300px; }
    .guest.with-settings { --settings: 128px; }
  }
  @container (width < 602px) {
    .guest { --stage: 402px; }
    .guest.with-timeline { --transport: 86px; }
  }
  .wait { display: grid; place-content: center; gap: 1em; padding: 1em; text-align: center; border: 1px solid #8886; border-radius: 10px; }
  .wait button { font: inherit; padding: 0.5em 1em; justify-self: center; }
`);

let failedImports = 0;

/** A browser remembers a failed import, so each new try has a new address. */
async function importGuest() {
  try {
    const address = new URL("./guest.js", import.meta.url).href + (failedImports ? `?try=${failedImports}` : "");
    return /** @type {typeof import("./guest.js")} */ (await import(address));
  } catch (error) {
    failedImports++;
    // If the cache kept this file after its build was replaced, a reload will now get the new one.
    fetch(import.meta.url, { cache: "reload" }).catch(() => {});
    throw error;
  }
}

class StalemateDemo extends HTMLElement {
  static observedAttributes = [...sceneAttributes, ...viewAttributes, "theme", "autoplay", "panels", "controls"];
  #root = document.createElement("div");
  /** Takes the host's text colour, and fades when that changes. */
  #probe = document.createElement("i");
  /** @type {Promise<Guest | undefined> | undefined} */
  #starting;
  /** @type {Guest | undefined} */
  #guest;
  #near = false;
  #sight = new IntersectionObserver((entries) => this.#setNear(entries[entries.length - 1].isIntersecting), {
    rootMargin: "200px",
  });

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    this.#probe.className = "probe";
    shadow.append(this.#probe, this.#root);
    this.#showParts();
    this.#showWaiting("{{ui.loading}}");
  }

  connectedCallback() {
    this.dataset.state ??= "loading";
    this.#sight.observe(this);
  }

  disconnectedCallback() {
    this.#sight.disconnect();
    this.#near = false;
    this.#guest?.stop();
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} after
   */
  attributeChangedCallback(name, before, after) {
    if (before === after) return;
    this.#showParts();
    this.#guest?.attributeChanged(
      name,
      sceneAttributes.includes(name) ? "scene" : viewAttributes.includes(name) ? "view" : "look",
    );
  }

  async play() {
    (await this.#started()).viewer.player.play();
  }

  async pause() {
    (await this.#starting)?.viewer.player.pause();
  }

  /** @param {number} step */
  async seek(step) {
    if (Number.isNaN(Number(step))) throw new TypeError(`seek needs a step number, not ${step}`);
    await (await this.#started()).viewer.player.seek(Number(step));
  }

  /** @param {object | string} scenario */
  async load(scenario) {
    await (await this.#started()).load(scenario);
  }

  #showParts() {
    const parts = Object.entries(defaultParts).map(([name, usual]) => this.getAttribute(name) ?? usual);
    const words = parts
      .join(" ")
      .toLowerCase()
      .split(/[\s,]+/);
    const known = `settings ${Object.values(defaultParts).join(" ")}`.split(" ");
    this.#root.className = ["guest", ...known.filter((part) => words.includes(part))].join(" with-");
  }

  /** @param {string} text */
  #showWaiting(text) {
    const box = Object.assign(document.createElement("div"), { className: "wait", textContent: text });
    this.#root.replaceChildren(box);
    return box;
  }

  /** @param {boolean} near */
  #setNear(near) {
    this.#near = near;
    if (near && this.dataset.state === "loading") this.#start();
    this.#guest?.setNear(near);
  }

  async #started() {
    const guest = await this.#start();
    if (!guest) throw new Error("{{ui.failed}}");
    await guest.settled();
    return guest;
  }

  #start() {
    this.#starting ??= this.#createGuest().catch((cause) => this.#fail(cause));
    return this.#starting;
  }

  async #createGuest() {
    this.dataset.state = "loading";
    this.#showWaiting("{{ui.loading}}");
    const { Guest } = await importGuest();
    this.#guest = await Guest.create(this, this.#root, this.#probe);
    if (this.isConnected) this.#guest.setNear(this.#near);
    else this.#guest.stop();
    return this.#guest;
  }

  /** @param {unknown} cause */
  #fail(cause) {
    const message = "{{ui.failed}}";
    const retry = Object.assign(document.createElement("button"), {
      textContent: "{{ui.retry}}",
      onclick: () => this.#start(),
    });
    Object.assign(this.#showWaiting(message), { role: "alert" }).append(retry);
    this.#starting = undefined;
    this.dataset.state = "error";
    this.dispatchEvent(new CustomEvent("error", { detail: { message, cause } }));
    return undefined;
  }
}

if (!customElements.get("stalemate-demo")) customElements.define("stalemate-demo", StalemateDemo);
