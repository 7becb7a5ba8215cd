import { host, print, sum, until, withBare, withCanvas, withPage } from "./rig.js";

/** @import {Page} from "@playwright/test" */

/**
 * Returns the frames drawn in the next while.
 * @param {Page} page
 * @param {number} milliseconds
 * @param {string} [click] a button to press first
 * @returns {Promise<{end: number, script: number}[]>}
 */
const record = (page, milliseconds, click) =>
  page.evaluate(
    async ([wait, selector]) => {
      drawn.length = 0;
      if (selector) document.querySelector(selector).click();
      await new Promise((resolve) => setTimeout(resolve, wait));
      return drawn;
    },
    [milliseconds, click],
  );

/** @param {{end: number, script: number}[][]} bursts */
function summarise(bursts) {
  const moving = bursts.map((frames) => frames.filter((frame) => frame.painted)).filter((frames) => frames.length > 1);
  const seconds = sum(moving.map((frames) => frames.at(-1).end - frames[0].end)) / 1000;
  const frames = moving.flat();
  return { rate: (frames.length - moving.length) / seconds, script: sum(frames.map((f) => f.script)) / frames.length };
}

/** @param {{width: number, height: number}} size */
export async function motion(size) {
  const bare = await withBare(size, async (page) => {
    await page.waitForTimeout(1000);
    return summarise([await record(page, 8000)]);
  });
  print("Bare program: frame rate", bare.rate, "fps");
  print("Bare program: script a frame", bare.script, "ms");
  const report = (/** @type {string} */ name, /** @type {{rate: number}} */ { rate }) =>
    print(`${name}: ${rate.toFixed(1)} fps`, rate / bare.rate, "× bare", { least: 0.8 });
  for (const code of ["mbr&field=2^32", "mds&field=256", "edge&field=379"])
    report(`code=${code} at (20,17)`, await withCanvas(`?code=${code}&n=20&k=17`, stepThrough));
  report("Dragging δ", await withCanvas("?step=8", drag));
  report("Traffic", await withCanvas("?view=traffic&code=edge&field=256&n=9&k=6&symbols=198", runTraffic));
}

/** @param {Page} page */
async function stepThrough(page) {
  const bursts = [];
  for (let step = 2; step <= 11; step++) bursts.push(await record(page, 1700, "[name=next]"));
  return summarise(bursts);
}

/**
 * Moves the slider as often as a pointer would, and counts the frames that are drawn meanwhile.
 * @param {Page} page
 */
async function drag(page) {
  await page.evaluate(() => {
    const slider = document.querySelector(".hits input");
    let moves = 0;
    setInterval(() => {
      slider.value = String(1 + (moves++ % 10));
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }, 16);
  });
  return summarise([await record(page, 6000)]);
}

/**
 * The rests between outages draw no frames, and do not count.
 * @param {Page} page
 */
async function runTraffic(page) {
  await page.evaluate(() =>
    new MutationObserver(() => drawn.push(null)).observe(document.querySelector(".announcer"), { childList: true }),
  );
  const bursts = [[]];
  for (const frame of await record(page, 10_000, "[name=play]")) {
    if (frame) bursts.at(-1).push(frame);
    else bursts.push([]);
  }
  return summarise(bursts);
}

/**
 * @param {string} name
 * @param {Page} page
 */
async function printRest(name, page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const scriptSeconds = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find((metric) => metric.name === "ScriptDuration").value;
  await page.waitForTimeout(1000);
  const before = await scriptSeconds();
  print(`${name}: frames in 5 s`, (await record(page, 5000)).length, "", { most: 0 });
  print(`${name}: script time`, ((await scriptSeconds()) - before) * 20, "%", { most: 1 });
}

export async function rest() {
  await withCanvas("?step=8", (page) => printRest("At rest", page));
  host.pages["/"] = `<!doctype html><script type="module" src="${host.site}static/embed.js"></script>
    <stalemate-demo autoplay></stalemate-demo><hr style="margin-top: 4000px">`;
  for (const [name, leave] of Object.entries({
    "Playing, but hidden": () => document.querySelector("stalemate-demo").toggleAttribute("hidden"),
    "Playing, but out of view": () => scrollTo(0, 3000),
  })) {
    await withPage(host.origin, async (page) => {
      await until(page, () => document.querySelector("[data-stage=canvas]"));
      await page.evaluate(leave);
      await printRest(name, page);
    });
  }
}
