import { Address } from "./address.js";
import { catalogue } from "./assets.js";
import { find, targetOf } from "./dom.js";
import { Engine } from "./engine.js";
import { listenForKeys } from "./keys.js";
import { Presenter } from "./presenter.js";
import { acceptDroppedFiles, openShare } from "./share.js";
import { Viewer } from "./viewer.js";

const html = document.documentElement;
const page = find(document, "#page");
const options = new URLSearchParams(location.search);
const visitedKey = "stalemate.visited";

/** Reports whether this is a first visit. Where storage is denied, every visit is. */
function firstVisit() {
  try {
    const first = localStorage.getItem(visitedKey) === null;
    localStorage.setItem(visitedKey, "1");
    return first;
  } catch {
    return true;
  }
}

/** @param {string} tab */
function markTab(tab) {
  for (const button of find(page, "nav").querySelectorAll("button"))
    button.ariaCurrent = button.value === tab ? "page" : null;
}

/**
 * @param {Viewer} viewer
 * @param {Presenter} presenter
 */
function bindHeader(viewer, presenter) {
  find(page, "nav").addEventListener("click", (event) => {
    const view = targetOf(event, "button")?.getAttribute("value");
    if (view) viewer.run({ do: "go", view });
  });
  find(page, "[name=presets]").addEventListener("click", () => viewer.run({ do: "dialog", name: "presets" }));
  find(page, "[name=share]").addEventListener("click", () => openShare(viewer));
  find(page, "[name=present]").addEventListener("click", () => presenter.toggle());
}

/** @param {string} invite */
async function start(invite) {
  const language = options.get("lang");
  const translation = await catalogue(language);
  const engine = new Engine({ do: "init", page: "true", catalogue: translation ?? "", invite });
  const body = await engine.shell();
  if (translation) [page.innerHTML, html.lang] = [body, language ?? ""];
  const address = new Address((wanted) => viewer.send({ do: "open", address: wanted }));
  const viewer = new Viewer(find(page, "main"), engine, {
    modal: true,
    shown(screen, command, previous) {
      markTab(screen.tab);
      address.follow(screen, command, previous);
      html.dataset.state = "ready";
    },
    staged: (kind) => html.setAttribute("data-stage", kind),
  });
  const presenter = new Presenter(viewer, page);
  bindHeader(viewer, presenter);
  listenForKeys(viewer, presenter);
  acceptDroppedFiles(viewer);
  document.addEventListener("visibilitychange", () => Object.assign(viewer.player, { suspended: document.hidden }));
  page.inert = false;
  viewer.stage.wake();
  await viewer.send({ do: "open", address: location.href });
  // A refused link leaves the example on the stage, under the notice.
  if (!viewer.screen) await viewer.send({ do: "draw" });
  else if (translation === null) viewer.messages.say("untranslated");
  if (options.has("autoplay")) viewer.player.resume();
}

/** @param {string} invite */
function boot(invite) {
  html.dataset.state = "loading";
  start(invite).catch(() => {
    html.dataset.state = "error";
    find(document, "#boot button").addEventListener("click", () => boot(invite), { once: true });
  });
}

html.dataset.theme = options.get("theme") ?? "";
// The picture in the markup is the example, which a link may be about to replace.
html.classList.toggle("elsewhere", location.hash !== "" || location.search !== "");
// The first picture is painted before the engine takes the network and the processor.
if (document.hidden) boot(String(firstVisit()));
else requestAnimationFrame(() => setTimeout(boot, 0, String(firstVisit())));
