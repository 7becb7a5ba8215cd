import { deflateSync } from "node:zlib";
import { compare, host, median, otherHost, print, withCanvas } from "./rig.js";

/** @import {Page} from "@playwright/test" */

/**
 * Sets a control or the address, and returns the milliseconds until the canvas has drawn the result.
 * @param {Page} page
 * @param {{selector?: string, value: string}} change with no selector, the value is the address's fragment
 * @returns {Promise<number>}
 */
const timeChange = (page, change) =>
  page.evaluate(async ({ selector, value }) => {
    const { stageHost } = frames[0];
    const { take } = stageHost;
    const taken = new Promise((resolve) => {
      stageHost.take = () => {
        const order = take();
        if (order) resolve(Object.assign(stageHost, { take }));
        return order;
      };
    });
    const start = performance.now();
    const control = selector && Object.assign(document.querySelector(selector), { value });
    if (!control) location.hash = value;
    else if (control.matches(".grid")) control.click();
    else if (control.matches(".entry")) control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    else if (control.closest("dialog")) control.form.requestSubmit();
    else for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
    await taken;
    await new Promise((resolve) => setTimeout(resolve));
    return drawn.findLast((frame) => frame.painted).end - start;
  }, change);

/** @param {Page} page */
async function timeSeeksAndEdits(page) {
  const [seeks, edits] = [[], []];
  for (const step of [8, 3, 11, 5, 9, 2, 7, 10, 4, 6, 1]) {
    seeks.push(await timeChange(page, { selector: ".timeline input", value: String(step) }));
    await page.waitForTimeout(400);
  }
  for (let value = 1; value <= 11; value++) {
    await page.getByRole("button", { name: "Change message symbol" }).first().click();
    await page.waitForTimeout(400);
    // The first release has its field in a dialog.
    edits.push(await timeChange(page, { selector: ".entry, dialog [name=value]", value: String(value) }));
    await page.waitForTimeout(2000);
  }
  return { seek: seeks, edit: edits };
}

export async function latency() {
  const query = "?field=4096&n=9&k=6";
  const [ours, theirs] = [
    await withCanvas(query, timeSeeksAndEdits),
    await withCanvas(query, timeSeeksAndEdits, otherHost),
  ];
  for (const kind of ["seek", "edit"]) {
    compare(`One ${kind} at (9,6), median`, median(ours[kind]), median(theirs[kind]), 0.5);
    compare(`One ${kind} at (9,6), slowest`, Math.max(...ours[kind]), Math.max(...theirs[kind]), 0.5);
  }
  await withCanvas("?picture=boat&step=2", async (page) => {
    const times = [];
    for (let pixel = 0; pixel < 11; pixel++) {
      await page.locator(".hits .grid").press("ArrowRight");
      times.push(await timeChange(page, { selector: ".hits .grid", value: "" }));
      await page.waitForTimeout(2000);
    }
    print("Painting a pixel, median", median(times), "ms", { most: 100 });
    print("Painting a pixel, slowest", Math.max(...times), "ms", { most: 100 });
  });
}

/** @param {Page} page */
async function heaps(page) {
  const engine = await page.workers()[0].evaluate(() => engineInstance.exports.mem.buffer.byteLength);
  return (engine + (await page.evaluate(() => frames[0].stageInstance.exports.mem.buffer.byteLength))) / 1e6;
}

/** The slowest searches known: too small a field spends the whole effort, in each kind of arithmetic. */
const limits = [
  "field=256&n=9&k=6",
  "field=4096&n=14&k=10",
  "field=65536&n=20&k=17",
  "field=59049&n=20&k=10",
  "field=131072&n=20&k=19&symbols=950",
  "field=65521&n=20&k=10&symbols=1015",
  "field=2147483647&n=20&k=10&symbols=1015",
  "field=2^32&n=20&k=10&symbols=1015",
  "field=2^32&n=20&k=1&symbols=247",
  "code=mds&field=2^32&n=20&k=19&symbols=1007",
  "code=mds&field=4294967291&n=20&k=4&symbols=1024",
];

/**
 * Times a series of addresses in one build.
 * @param {string[]} fragments
 * @param {{site: string}} from
 */
const timeEach = (fragments, from) =>
  withCanvas(
    "",
    async (page) => {
      const results = [];
      for (const value of fragments) {
        await page.waitForTimeout(1000);
        const time = await timeChange(page, { value });
        const report = () => engineHost.answer({ command: { do: "export", format: "report" } }).file.text;
        results.push({ time, report: await page.workers()[0].evaluate(report), heaps: await heaps(page) });
      }
      return results;
    },
    from,
  );

/** Returns the link to a scenario in which nodes miss a write and update, 125 times, with changing helpers. */
function manyUpdates() {
  const [n, k] = [20, 16];
  const actions = Array.from({ length: 125 }, (_, i) => {
    const node = 1 + (i % n);
    const helpers = Array.from({ length: k }, (_, h) => 1 + ((node + (i % 3) + h) % n));
    const write = { do: "write", symbol: 1 + 8 * i, value: i };
    return [{ do: "offline", node }, write, { do: "online", node }, { do: "update", node, helpers }];
  });
  const packed = deflateSync(
    JSON.stringify({ code: "mds", field: 65536, n, k, symbols: 1024, actions: actions.flat() }),
  );
  const bits = [...packed].map((byte) => byte.toString(2).padStart(8, "0")).join("");
  const letter = (five) => "abcdefghijklmnopqrstuvwxyz234567"[Number.parseInt(five.padEnd(5, "0"), 2)];
  return `v=1&s=${bits.replace(/.{1,5}/g, letter)}`;
}

export async function searches() {
  const fragments = [...limits, manyUpdates()];
  const [ours, theirs] = [await timeEach(fragments, host), await timeEach(fragments, otherHost)];
  for (const [i, { time, report }] of ours.entries()) {
    const name = limits[i] ?? "125 MDS updates at B = 1,024";
    compare(name, time, theirs[i].time, limits[i] ? 0.5 : 0.1);
    if (report !== theirs[i].report) throw new Error(`${name} gives another report than the other commit does`);
  }
  print("Both wasm heaps after those", ours.at(-1).heaps, "MB", { most: 150 });
}

export async function memory() {
  await withCanvas("?view=traffic&code=edge&field=256&n=9&k=6&symbols=198", async (page) => {
    await page.evaluate(() => {
      const play = document.querySelector("[name=play]");
      setInterval(() => play.textContent === "Play" && play.click(), 500);
    });
    for (let minute = 1; minute <= 10; minute++) {
      await page.waitForTimeout(60_000);
      await page.evaluate(() => drawn.splice(0) && null);
      print(`Both wasm heaps after ${minute} min of traffic`, await heaps(page), "MB", { most: 150 });
    }
  });
}
