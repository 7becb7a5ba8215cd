import { find, focusIn } from "./dom.js";

/** The one dialog. In a host's page it covers only its own element, and leaves the rest usable. */
export class Dialog {
  #element;
  #content;
  #app;
  #messages;
  #modal;
  /** @type {HTMLElement | null} */
  #opener = null;

  /**
   * @param {HTMLElement} root
   * @param {HTMLElement} messages move into the dialog while it is open, beside what they are about
   * @param {boolean} modal
   * @param {() => void} dismissed
   */
  constructor(root, messages, modal, dismissed) {
    this.#element = find(root, "dialog", HTMLDialogElement);
    this.#content = find(this.#element, ".content");
    this.#app = find(root, ".app");
    this.#messages = messages;
    this.#modal = modal;
    find(this.#element, ".close").addEventListener("click", dismissed);
    this.#element.addEventListener("close", () => this.#element.open || this.close());
    this.#element.addEventListener("pointerdown", ({ target, offsetX, offsetY }) => {
      const { offsetWidth, offsetHeight } = this.#element;
      const outside = offsetX < 0 || offsetY < 0 || offsetX > offsetWidth || offsetY > offsetHeight;
      if (target === this.#element && outside) dismissed();
    });
  }

  get open() {
    return this.#element.open;
  }

  /**
   * @param {string} html
   * @returns {HTMLElement} what holds it
   */
  show(html) {
    this.#opener ??= focusIn(this.#app);
    this.#content.innerHTML = html;
    this.#element.ariaLabel = this.#content.querySelector("h2")?.textContent ?? null;
    this.#element.append(this.#messages);
    if (this.#modal) this.#element.showModal();
    else this.#element.open = this.#app.inert = true;
    const first = this.#content.querySelector("button, input:not([readonly])");
    /** @type {HTMLElement} */ (first ?? find(this.#element, ".close")).focus({ preventScroll: !this.#modal });
    this.#element.scrollTop = 0;
    return this.#content;
  }

  /** @returns {boolean} whether it was open */
  close() {
    if (!this.#content.firstChild) return false;
    const focused = focusIn(this.#element);
    this.#app.inert = false;
    if (this.#modal) this.#element.close();
    else this.#element.open = false;
    if (focused) this.#opener?.focus({ preventScroll: true });
    this.#opener = null;
    this.#content.replaceChildren();
    find(this.#app, ".board").prepend(this.#messages);
    return true;
  }
}
