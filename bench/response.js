import { median, print, withCanvas } from "./rig.js";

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
    else if (control.matches(".entry")) control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    else for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
    await taken;
    await new Promise((resolve) => setTimeout(resolve));
    return drawn.at(-1).end - start;
  }, change);

export async function latency() {
  await withCanvas("?field=4096&n=9&k=6", async (page) => {
    const [seeks, edits] = [[], []];
    for (const step of [8, 3, 11, 5, 9, 2, 7, 10, 4, 6, 1]) {
      seeks.push(await timeChange(page, { selector: ".timeline input", value: String(step) }));
      await page.waitForTimeout(400);
    }
    for (let value = 1; value <= 11; value++) {
      await page.getByRole("button", { name: "Change message symbol" }).first().click();
      await page.waitForTimeout(400);
      edits.push(await timeChange(page, { selector: ".entry", value: String(value) }));
      await page.waitForTimeout(1400);
    }
    for (const [name, times] of Object.entries({ Seek: seeks, Edit: edits })) {
      print(`${name} at (9,6), to the new picture: median`, median(times), "ms", { most: 100 });
      print(`${name} at (9,6), to the new picture: slowest`, Math.max(...times), "ms", { most: 100 });
    }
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

export async function searches() {
  await withCanvas("", async (page) => {
    const small = [];
    for (let n = 3; n <= 6; n++) {
      for (let k = 1; k < n; k++) small.push(await timeChange(page, { value: `field=256&n=${n}&k=${k}` }));
    }
    print("Slowest new code with n ≤ 6 in GF(256)", Math.max(...small), "ms", { most: 300 });
    await page.evaluate(() => Object.assign(window, { longestTask: 0 }));
    for (const value of limits) print(value, (await timeChange(page, { value })) / 1000, "s", { most: 5 });
    print("Longest task of the page meanwhile", await page.evaluate(() => longestTask), "ms");
    print("Both wasm heaps after those", await heaps(page), "MB", { most: 150 });
  });
}

export async function memory() {
  const pick = (choices, i) => choices[i % choices.length];
  await withCanvas("", async (page) => {
    for (let i = 1; i <= 500; i++) {
      const settings = {
        code: pick(["mbr", "mds"], i),
        field: pick([65536, 65521, 2 ** 32, 59049, 2 ** 31 - 1], i),
        n: 3 + (i % 7),
        k: 2,
        seed: i,
        step: 1 + (i % 11),
        notation: pick(["integer", "hex", "polynomial"], i),
      };
      await timeChange(page, { value: String(new URLSearchParams(settings)) });
      if (i % 100 === 0) print(`Both wasm heaps after ${i} changes of setting`, await heaps(page), "MB", { most: 150 });
    }
  });
}
