import { find, focusIn, setVariables, targetOf } from "./dom.js";

/** @import {Hit, Picture} from "./protocol.js" */

/** Real buttons over the picture, and the tip that says how a symbol was made. */
export class Hits {
  #stage;
  #layer;
  #tip;
  /** @type {Map<string, HTMLButtonElement>} kept from step to step, so the focus stays */
  #buttons = new Map();
  /** @type {HTMLElement | null} */
  #tipped = null;

  /** @param {HTMLElement} stage */
  constructor(stage) {
    this.#stage = stage;
    this.#layer = find(stage, ".hits");
    this.#tip = find(stage, ".tip");
    for (const type of ["pointerover", "focusin", "click"]) {
      stage.addEventListener(type, (event) => {
        if (event.target !== this.#tip) this.#showTip(targetOf(event, ".hits button"));
      });
    }
    stage.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && this.hideTip());
    stage.addEventListener("focusout", () => this.hideTip());
  }

  /** @param {Picture} picture */
  show(picture) {
    const focused = focusIn(this.#layer);
    const buttons = new Map((picture.hits ?? []).map((hit) => [hit.id, this.#button(hit, picture)]));
    const wanted = [...buttons.values()];
    this.#buttons = buttons;
    if (
      wanted.length !== this.#layer.children.length ||
      wanted.some((button, i) => button !== this.#layer.children[i])
    ) {
      this.#layer.replaceChildren(...wanted);
      if (focused) (focused.isConnected ? focused : wanted[0])?.focus({ preventScroll: true });
    }
    this.#showTip(this.#tipped?.isConnected ? this.#tipped : null);
  }

  /** @returns {boolean} whether there was a tip to hide */
  hideTip() {
    const shown = !this.#tip.hidden;
    this.#showTip(null);
    return shown;
  }

  /**
   * @param {Hit} hit
   * @param {Picture} picture
   */
  #button({ id, x = 0, y = 0, w, h, label, tip, command }, { width, height }) {
    const button = this.#buttons.get(id) ?? Object.assign(document.createElement("button"), { type: "button" });
    button.ariaLabel = label;
    button.ariaDescription = tip ?? null;
    if (command) button.dataset.command = JSON.stringify(command);
    else delete button.dataset.command;
    setVariables(button, { x: x / width, y: y / height, w: w / width, h: h / height });
    return button;
  }

  /** @param {HTMLElement | null} button */
  #showTip(button) {
    const [tip, text] = [this.#tip, button?.ariaDescription];
    this.#tipped = button;
    tip.hidden = !text;
    if (!button || !text) return;
    tip.textContent = text;
    tip.style.left = "0";
    const centred = button.offsetLeft + (button.offsetWidth - tip.offsetWidth) / 2;
    const above = button.offsetTop - tip.offsetHeight;
    tip.style.left = `${Math.max(Math.min(centred, this.#stage.clientWidth - tip.offsetWidth - 4), 4)}px`;
    tip.style.top = `${above >= 0 ? above : button.offsetTop + button.offsetHeight}px`;
  }
}
