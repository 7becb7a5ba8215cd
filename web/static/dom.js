/**
 * Returns an element that the markup is known to have.
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} [_type] tells the type checker what it is
 * @returns {T}
 */
export function find(root, selector, _type) {
  const element = root.querySelector(selector);
  if (!element) throw new Error(`The markup has no ${selector}`);
  return /** @type {T} */ (element);
}

/**
 * Returns the element nearest to an event's target that matches.
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function targetOf(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/**
 * Returns what has the focus within an element, in a shadow tree too.
 * @param {Element} element
 * @returns {HTMLElement | null}
 */
export function focusIn(element) {
  const active = /** @type {Document | ShadowRoot} */ (element.getRootNode()).activeElement;
  return active instanceof HTMLElement && element.contains(active) ? active : null;
}

/**
 * Sets custom properties, which a strict Content-Security-Policy allows.
 * @param {HTMLElement} element
 * @param {Record<string, number>} values
 */
export function setVariables(element, values) {
  for (const [name, value] of Object.entries(values)) element.style.setProperty(`--${name}`, String(value));
}

/**
 * @param {Element} element
 * @returns {number[]} the red, green and blue of its text, in whatever colour space that is given
 */
export function textColour(element) {
  pixel ??= /** @type {OffscreenCanvasRenderingContext2D} */ (
    new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })
  );
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = getComputedStyle(element).color;
  pixel.fillRect(0, 0, 1, 1);
  return [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

/** @type {OffscreenCanvasRenderingContext2D | undefined} */
let pixel;
