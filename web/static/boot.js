// The page's entry point. It lets the picture in the markup appear before anything large is asked for.

import { catalogue } from "./assets.js";
import { find } from "./dom.js";
import { Engine } from "./engine.js";
import { keep, parts, recall } from "./memory.js";

const html = document.documentElement;
const options = new URLSearchParams(location.search);
/** Milliseconds to wait for a paint that may never be reported. */
const patience = 1000;

function firstPaint() {
  return new Promise((resolve) => {
    new PerformanceObserver(resolve).observe({ type: "paint", buffered: true });
    setTimeout(resolve, document.hidden ? 0 : patience);
  });
}

async function start() {
  const invite = String(!recall("visited"));
  const language = options.get("lang");
  const translation = await catalogue(language);
  const engine = new Engine(() => ({
    do: "init",
    page: "true",
    catalogue: translation ?? "",
    invite,
    ...Object.fromEntries(parts.map((part) => [part, recall(part)])),
  }));
  const [body, { bindPage }] = await Promise.all([engine.shell(), import("./page.js")]);
  // A visit that failed to load does not count: Try again loads the page afresh.
  keep("visited", "1");
  if (translation) [find(document, "#page").innerHTML, html.lang] = [body, language ?? ""];
  const viewer = await bindPage(engine);
  if (translation === null) viewer.messages.say("untranslated");
  if (options.has("autoplay")) viewer.player.resume();
}

html.dataset.theme = options.get("theme") ?? "";
// The picture in the markup is the example, which a link may be about to replace.
html.classList.toggle("elsewhere", location.hash !== "" || location.search !== "");
// A browser remembers a failed import until the page is loaded again.
find(document, "#boot button").addEventListener("click", () => location.reload());
firstPaint()
  .then(start)
  .catch(() => html.setAttribute("data-state", "error"));
