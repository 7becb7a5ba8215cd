import { Address } from "./address.js";
import { find, targetOf } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { keep } from "./memory.js";
import { Presenter } from "./presenter.js";
import { acceptDroppedFiles, openShare } from "./share.js";
import { Viewer } from "./viewer.js";

const html = document.documentElement;
const page = find(document, "#page");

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
    const tab = targetOf(event, "button")?.getAttribute("value");
    if (tab) viewer.run({ do: "resume", tab });
  });
  const presets = find(page, "[name=presets]");
  presets.addEventListener("click", () => viewer.run({ do: "dialog.presets" }, presets));
  find(page, "[name=share]").addEventListener("click", () => openShare(viewer));
  find(page, "[name=present]").addEventListener("click", () => presenter.toggle());
}

/**
 * Brings the page's controls to life, and opens its address.
 * @param {import("./engine.js").Engine} engine
 */
export async function bindPage(engine) {
  const address = new Address((wanted) => viewer.send({ do: "open", address: wanted }));
  const viewer = new Viewer(find(page, "main"), engine, {
    shown(screen, command, previous) {
      markTab(screen.tab);
      for (const [part, link] of Object.entries(screen.places)) keep(part, link);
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
  const opening = viewer.send({ do: "open", address: location.href });
  // Waking the page restyles all of it, which can go on while the engine works.
  setTimeout(() => Object.assign(page, { inert: false }));
  await opening;
  // A refused link leaves the example on the stage, under the notice.
  if (!viewer.screen) await viewer.send({ do: "draw" });
  // The canvas is slow to start, so the controls get a frame first.
  requestAnimationFrame(() => setTimeout(() => viewer.stage.wake()));
  return viewer;
}
