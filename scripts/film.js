// Films the page as a reader finds one pixel. Each frame is a PNG, named by its place and its milliseconds.
import { chromium } from "@playwright/test";
import { launchOptions } from "../e2e/support/browser.js";
import { startHost } from "../e2e/support/host.js";

const folder = process.argv[2];
const frameTime = 100;
const framesInAMotion = 10;

const [browser, host] = await Promise.all([chromium.launch(launchOptions), startHost()]);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
let frames = 0;

/** @param {number} milliseconds */
const shoot = (milliseconds) =>
  page.locator(".board").screenshot({ path: `${folder}/${String(frames++).padStart(3, "0")}-${milliseconds}.png` });

/**
 * Films one step. The page's clock is held, so that a slow machine makes the same film.
 * @param {number} rest milliseconds to stay on its last frame
 */
async function filmNextStep(rest) {
  await page.getByRole("button", { name: "Next", exact: true }).click();
  for (let frame = 1; frame <= framesInAMotion; frame++) {
    await page.waitForTimeout(300);
    await page.evaluate((share) => Object.assign(window, { heldTime: heldTime + 1601 * share }), 1 / framesInAMotion);
    await page.waitForTimeout(200);
    await shoot(frame < framesInAMotion ? frameTime : rest);
  }
}

try {
  await page.goto(host.site);
  await page.getByRole("button", { name: "See it find one pixel" }).click();
  await page.locator("[data-stage=canvas]").waitFor();
  await page.waitForTimeout(3000);
  await page.evaluate(() => {
    window.heldTime = performance.now();
    performance.now = () => heldTime;
  });
  await shoot(1500);
  for (const rest of [1500, 700, 200, 900, 700, 2200, 200, 400, 3000]) await filmNextStep(rest);
} finally {
  await browser.close();
  host.close();
}
