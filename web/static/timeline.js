import { find, setVariables } from "./dom.js";

/** CSS pixels that a dot needs. */
const dotRoom = 14;

/** A row of labelled dots, under an unseen slider that does the work. */
export class Timeline {
  #element;
  #slider;
  #list;
  #labels = "";

  /**
   * @param {HTMLElement} element
   * @param {(step: number) => void} seek
   */
  constructor(element, seek) {
    this.#element = element;
    this.#slider = find(element, "input", HTMLInputElement);
    this.#list = find(element, "ol");
    this.#slider.addEventListener("input", () => seek(this.#slider.valueAsNumber));
    new ResizeObserver(() => this.#fit()).observe(element);
  }

  /**
   * @param {string[]} labels
   * @param {number} step
   */
  show(labels, step) {
    if (this.#labels !== JSON.stringify(labels)) {
      this.#labels = JSON.stringify(labels);
      this.#list.replaceChildren(...labels.map(stop));
      this.#fit();
    }
    Object.assign(this.#slider, { max: labels.length, value: step, disabled: labels.length < 2 });
    this.#slider.ariaValueText = `${step} / ${labels.length}: ${labels[step - 1]}`;
    setVariables(this.#element, { count: labels.length, step, along: (step - 1) / Math.max(labels.length - 1, 1) });
    [...this.#list.children].forEach((item, i) => {
      item.className = i + 1 < step ? "past" : i + 1 === step ? "now" : "";
    });
  }

  /** Shows every label if all fit, and else only the current one. */
  #fit() {
    const room = this.#element.clientWidth / this.#list.children.length;
    this.#element.classList.toggle("dotless", room < dotRoom);
    const widths = room < dotRoom ? [] : [...this.#list.querySelectorAll("span")].map((label) => label.offsetWidth);
    const touching = widths.some((width, i) => i > 0 && (width + widths[i - 1]) / 2 + 8 > room);
    this.#element.classList.toggle("crowded", room < dotRoom || touching);
  }
}

/** @param {string} label */
function stop(label) {
  const item = document.createElement("li");
  item.appendChild(document.createElement("span")).textContent = label;
  return item;
}
