import { find, focusIn, targetOf } from "./dom.js";

/** @import {Command} from "./protocol.js" */

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/**
 * Puts the engine's HTML in place. If the focus was in a part that changes, it goes to the like of what had it.
 * @param {HTMLElement} app
 * @param {Record<string, string>} parts
 */
export function showParts(app, parts) {
  const focused = focusIn(app);
  const home = focused?.closest("[data-part]");
  for (const [name, html] of Object.entries(parts)) {
    const part = find(app, `[data-part=${name}]`);
    if (shown.get(part) === html) continue;
    shown.set(part, html);
    part.innerHTML = html;
    scrollerOf(part).scrollTop = 0;
    for (const table of part.querySelectorAll(":not(.spoken) > .table")) scrollable(table);
  }
  const panel = find(app, "[data-part=panel]");
  if (focused && home && !focused.isConnected) (successor(home, focused) ?? panel).focus({ preventScroll: true });
}

/**
 * On a phone, the explanation scrolls together with the tools under it.
 * @param {HTMLElement} part
 */
function scrollerOf(part) {
  const together = part.dataset.part === "panel" && getComputedStyle(part).overflowY === "visible";
  return (together && part.parentElement) || part;
}

/**
 * Scrolls the panel, and nothing outside it, until the answer to an attempt is in sight.
 * @param {HTMLElement} app
 */
export function revealFeedback(app) {
  const panel = scrollerOf(find(app, "[data-part=panel]"));
  const note = panel.querySelector(":is(form, .question) + .note");
  if (note)
    panel.scrollTop += Math.max(note.getBoundingClientRect().bottom - panel.getBoundingClientRect().bottom + 8, 0);
}

/**
 * Lets the keyboard scroll a table that is too wide.
 * @param {Element} table
 */
export function scrollable(table) {
  if (table.scrollWidth > table.clientWidth) table.setAttribute("tabindex", "0");
}

/**
 * @param {Element} part
 * @param {HTMLElement} gone
 * @returns {HTMLElement | undefined}
 */
function successor(part, gone) {
  const controls = /** @type {HTMLElement[]} */ ([...part.querySelectorAll("button, input, select")]);
  const identity = (/** @type {HTMLElement} */ control) => control.dataset.command ?? control.getAttribute("name");
  return controls.find((control) => identity(control) === identity(gone)) ?? controls[0];
}

/**
 * Calls back with the command of each button pressed, and of each form sent.
 * @param {HTMLElement} root
 * @param {(command: Command, source?: HTMLElement) => void} run
 */
export function onCommand(root, run) {
  root.addEventListener("click", (event) => {
    const button = targetOf(event, "[type=button][data-command]");
    if (button?.dataset.command) run(JSON.parse(button.dataset.command), button);
  });
  root.addEventListener("change", (event) => {
    /** @type {HTMLFormElement | null} */ (targetOf(event, "form.live"))?.requestSubmit();
  });
  root.addEventListener("submit", (event) => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    const command = form.querySelector("[type=submit]")?.getAttribute("data-command");
    event.preventDefault();
    if (!command) return;
    const data = new FormData(form);
    run({
      ...JSON.parse(command),
      ...Object.fromEntries([...data.keys()].map((name) => [name, data.getAll(name).join(",")])),
    });
  });
}
