import { button, expect, panel, test, timeline, withoutCanvas } from "../support/fixtures.js";

test.beforeEach(({ page }) => withoutCanvas(page));

const settled = (page) => expect(page.locator(".messages")).not.toHaveAttribute("data-pending");

/** Each move is a button's name, or one of: "a=3" to write a symbol, "δ=3", "type 3", and "paint". */
async function play(page, moves) {
  for (const move of moves) {
    const [, symbol, value] = move.match(/^(.)=(\d+)$/) ?? [];
    if (symbol === "δ") await page.getByRole("slider", { name: /^The change/ }).fill(value);
    else if (symbol) {
      await button(page, `Change message symbol ${symbol}`).click();
      await page.getByLabel("New value").fill(value);
      await page.keyboard.press("Enter");
    } else if (move.startsWith("type ")) {
      await panel(page).getByRole("textbox").fill(move.slice(5));
      await page.keyboard.press("Enter");
    } else if (move === "paint") await page.locator(".hits .grid").click();
    else await button(page, move).last().click();
    await settled(page);
  }
}

const away = (node) => `Take node ${node} offline`;
const update = (node) => [`Bring node ${node} back`, `Update node ${node}`];

/** For each lesson: a wrong and a right answer to each question by its step, and the same for the challenge. */
const course = {
  pixel: { 2: ["512", "4"], wrong: [away(2), ...update(2)], right: [away(2), "paint", ...update(2)] },
  mix: {
    wrong: ["Copies: destroy node 1", "Copies: destroy node 3"],
    right: ["Copies: destroy node 3", "Mixtures: destroy node 4"],
  },
  stale: {
    3: ["3", "1"],
    wrong: [away(2), "Bring node 2 back", "Repair node 2"],
    right: [away(2), "b=1", "Bring node 2 back", "Repair node 2"],
  },
  ratio: {
    4: ["Yes", "No"],
    5: ["a", "c"],
    6: ["type 1", "type 4"],
    9: ["type 5", "type 3"],
    10: ["type 1", "type 5"],
    wrong: ["δ=6"],
    right: ["Move the change to e", "δ=6"],
  },
  paper: {
    3: ["type 7", "type 19"],
    4: ["type 8", "type 10"],
    5: ["type 1", "type -1"],
    wrong: ["Move the change to d"],
    right: ["Move the change to d", "δ=5"],
  },
  bound: { 1: ["Not with a clever rule", "Yes, always"], wrong: ["type 120"], right: ["type 121"] },
  mds: {
    4: ["2", "4"],
    wrong: [away(1), "a=9", ...update(1)],
    right: [away(1), away(2), "a=9", ...update(1), ...update(2)],
  },
  breaks: {
    2: ["Pick one and patch", "Leave its store alone"],
    5: ["Yes", "No"],
    wrong: ["a=3", ...update(4)],
    right: ["a=3", "b=0", ...update(4)],
  },
  further: {
    1: ["2", "4"],
    wrong: ["a=3", "b=0", ...update(5)],
    right: ["a=3", "b=0", "Bring node 5 back", "Ask for 4 symbols"],
  },
  fields: { 1: ["type 12", "type 9"], wrong: ["type 128"], right: ["type 142"] },
};

for (const lessons of [Object.keys(course).slice(0, 5), Object.keys(course).slice(5)]) {
  test(`the lessons ${lessons.join(", ")} are completed only by right answers`, async ({ page, visit }) => {
    await visit("?view=lessons");
    for (const lesson of lessons) {
      const { wrong, right, ...questions } = course[lesson];
      await page.evaluate((hash) => Object.assign(location, { hash }) && undefined, `lesson=${lesson}`);
      await expect(page).toHaveURL(new RegExp(`lesson=${lesson}&s=`));
      const last = Number(await timeline(page).getAttribute("max"));
      for (let step = 1; step < last; step++) {
        await expect(panel(page).locator(".question")).toHaveCount(questions[step] ? 1 : 0);
        for (const [i, answer] of (questions[step] ?? []).entries()) {
          await play(page, [answer]);
          await expect(panel(page), `${lesson} ${step}`).toContainText(["Not quite.", "✓ Yes."][i]);
        }
        await play(page, ["Next"]);
      }
      await play(page, wrong);
      await expect(panel(page), lesson).toContainText("Not yet.");
      await play(page, ["Start again", ...right]);
      await expect(panel(page), lesson).toContainText("✓ Done.");
    }
  });
}

test("Play waits at a question, with a term and the calculator at hand", async ({ page, visit }) => {
  await visit("?lesson=paper&step=2");
  await page.keyboard.press("p");
  await expect(panel(page)).toContainText("step 3 of");
  await expect(button(page, "Play")).toBeVisible();
  await page.getByLabel("Your answer").fill("1");
  await button(page, "weight").click();
  await expect(page.getByRole("dialog")).toContainText("multiplies a symbol");
  await button(page, "Calculator").click();
  await page.getByLabel("First number").fill("3");
  await page.getByLabel("Second number").fill("6");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Calculator" })).toContainText("3 × 6 = 7");
  await expect(page.getByLabel("Your answer")).toHaveValue("1");
});

for (const storage of ["allowed", "denied"]) {
  test(`each tab keeps its place, with storage ${storage}`, async ({ page, visit }) => {
    if (storage === "denied")
      await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => undefined.denied }));
    await visit("?field=13&n=5&k=2&step=6");
    await play(page, ["Practice", "Next", "Lessons", "2. Why mix?", "Next"]);
    if (storage === "allowed") await visit().then(() => play(page, ["Back to your last scene"]));
    for (const [tab, text] of Object.entries({ Practice: "So far", Lessons: "Lesson 2, step 2", Sandbox: "Step 6" })) {
      await play(page, [tab]);
      await expect(panel(page)).toContainText(text);
    }
  });
}
