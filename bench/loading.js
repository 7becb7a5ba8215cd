import { host, median, print, sum, withBare, withCanvas } from "./rig.js";

const rounds = 5;

const milestonesOf = () => ({
  ...milestones,
  picture: performance.getEntriesByName("first-contentful-paint")[0]?.startTime,
  origin: performance.timeOrigin,
});

/** @param {{width: number, height: number}} size */
export async function loading(size) {
  const [ours, bare] = [[], []];
  for (let round = 0; round < rounds; round++) {
    host.log.length = 0;
    const times = await withCanvas("", (page) => page.evaluate(milestonesOf));
    const sentBy = (time) => sum(host.log.filter(({ at }) => at < times.origin + time).map(({ bytes }) => bytes));
    ours.push({ ...times, early: sentBy(times.picture), working: sentBy(times.ready), all: sentBy(Infinity) });
    bare.push(await withBare(size, (page) => page.evaluate(() => milestones.canvas)));
  }
  const usual = (key) => median(ours.map((run) => run[key]));
  print("Bytes in all", usual("all") / 1e6, "MB", { most: 4.5 });
  print("Bytes before the first picture", usual("early") / 1e3, "KB", { most: 100 });
  print("Bytes before the controls work", usual("working") / 1e6, "MB", { most: 1.4 });
  print("Bare program: first frame", median(bare), "ms");
  print(`First picture, at ${Math.round(usual("picture"))} ms`, usual("picture") / median(bare), "× bare", {
    most: 0.2,
  });
  print(`Working controls, at ${Math.round(usual("ready"))} ms`, usual("ready") / median(bare), "× bare", {
    most: 0.6,
  });
  print("Canvas", usual("canvas"), "ms");
}
