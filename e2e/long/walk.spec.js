import { expect, native, test, wasmReport } from "../support/fixtures.js";

const values = {
  field: ["11", "GF(2⁸)", "12", "F_27", "65,536", "7"],
  n: ["3", "4", "5", "6", "30"],
  k: ["1", "2", "3", "9"],
  symbols: ["1", "12", "x"],
};

function generator(seed) {
  let state = seed;
  return (choices) => {
    state = (state * 48271) % 2147483647;
    return choices[state % choices.length];
  };
}

const controls = `:is(button, select, input, summary):visible:not(:disabled, [readonly], .skip, [name=present], [name=share],
  [data-command*=print], [data-command*=better], [aria-disabled=true], .hits :not(.acts))`;

async function use(control, pick) {
  const { tag, type, name, max, options } = await control.evaluate((element) => {
    const options = [...(element.options ?? [])].map((option) => option.value);
    return { tag: element.localName, type: element.type, name: element.name, max: element.max, options };
  });
  if (tag === "select") return control.selectOption(pick(options));
  if (type === "range") return control.fill(String(pick([1, Math.ceil(max / 2), max])));
  if (tag !== "input" || type === "checkbox") return control.dispatchEvent("click");
  await control.fill(pick(values[name] ?? ["0", "1", "2", "5", "-1"]));
  return control.press("Enter");
}

for (const seed of [20140908, 1666]) {
  test(`random walk ${seed}: no error, and the page agrees with the command`, async ({ page, visit }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await visit();
    const pick = generator(seed);
    let compared = 0;
    for (let move = 0; move < 70; move++) {
      const scope = (await page.getByRole("dialog").isVisible()) ? page.getByRole("dialog") : page;
      const control = pick(await scope.locator(controls).all());
      await use(control, pick);
      // Play would go on by itself, so it is stopped, to keep the walk repeatable.
      await expect(page.locator("[data-pending]")).toHaveCount(0);
      await page.getByRole("button", { name: "Pause", includeHidden: true }).evaluateAll((all) => all[0]?.click());
      await expect(page.getByText("restarted")).toBeHidden();
      if (/view=(?!sandbox)|lesson=/.test(page.url())) continue;
      const report = native("run", "--json", page.url());
      expect(await wasmReport(page)).toBe(report);
      await expect(page.locator("[data-part=tables] table").first().locator("tbody tr")).toHaveCount(
        JSON.parse(report).scenario.n,
      );
      compared++;
    }
    expect(compared).toBeGreaterThan(10);
  });
}
