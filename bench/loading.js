import { host, median, print, sum, until, withPage } from "./rig.js";

/** @import {Page} from "@playwright/test" */

const rounds = 3;

/**
 * Gives a page 1.6 Mb/s with 150 ms of delay, and a reader who presses Next until it works.
 * @param {Page} page
 */
async function slowLink(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 150,
    downloadThroughput: 200_000,
    uploadThroughput: 90_000,
  });
  await page.addInitScript(() => {
    if (window !== top) return;
    let pressed = false;
    const look = () => {
      const painted = performance.getEntriesByName("first-contentful-paint").length > 0;
      const picture = [...document.querySelectorAll(".still svg")].some((svg) =>
        svg.checkVisibility({ visibilityProperty: true }),
      );
      if (painted && picture) milestones.picture ??= performance.now();
      if (milestones.ready && !pressed) {
        pressed = true;
        document.querySelector("[name=next]").click();
      }
      if (/step 2 of/i.test(document.querySelector("[data-part=panel]")?.textContent))
        milestones.next = performance.now();
      else requestAnimationFrame(look);
    };
    look();
  });
}

/** @param {Page} page */
async function timeVisit(page) {
  await until(page, () => window.milestones?.canvas);
  const requests = host.log.length;
  const bytes = (/** @type {string} */ part) =>
    sum(host.log.filter(({ path }) => path.includes(part)).map((r) => r.bytes));
  return { ...(await page.evaluate(() => milestones)), requests, all: bytes(""), engine: bytes("engine.wasm") };
}

export async function loading() {
  const visits = { "The bare page": "", "The picture's lesson": "?lesson=pixel", "Another lesson": "?lesson=ratio" };
  for (const [name, query] of Object.entries(visits)) {
    const runs = [];
    for (let round = 0; round < rounds; round++) {
      host.log.length = 0;
      const early = (/** @type {Page} */ page) =>
        until(page, () => window.milestones?.next).then(() => page.evaluate(() => milestones));
      runs.push(await withPage(`${host.site}index.html${query}`, round === 0 ? timeVisit : early, slowLink));
    }
    print(`${name}: first picture`, median(runs.map((run) => run.picture)), "ms", { most: 1000 });
    print(`${name}: Next works`, median(runs.map((run) => run.next)), "ms", { most: 2000 });
    const [{ canvas, all, engine, requests }] = runs;
    print(`${name}: canvas`, canvas / 1000, "s");
    print(`${name}: the engine`, engine / 1e6, "MB", { most: 1.6 });
    print(`${name}: bytes in all`, all / 1e6, "MB", { most: 4.5 });
    print(`${name}: requests to the canvas`, requests, "", { most: 15 });
  }
}
