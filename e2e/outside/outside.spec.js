import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { test as base, button, expect, onCanvas, panel, playToTheEnd } from "../support/fixtures.js";

const test = base.extend({
  /** An empty folder outside the checkout, with ways to run commands there. */
  away: async ({ baseURL: _ }, use) => {
    const cwd = mkdtempSync(join(tmpdir(), "stalemate-"));
    const servers = [];
    await use({
      folder: cwd,
      run: (command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" }),
      /** Starts a server, and returns the address that it prints. */
      async serve(command, ...args) {
        const server = spawn(command, args, {
          cwd,
          env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: "0" },
          detached: true,
          stdio: ["ignore", "pipe", "ignore"],
        });
        servers.push(server);
        for await (const line of createInterface(server.stdout)) {
          const address = line.match(/http:\/\/127\.0\.0\.1:\d+\//);
          if (address) return address[0];
        }
        throw new Error(`${command} ended without printing an address`);
      },
    });
    for (const server of servers) if (server.exitCode === null) process.kill(-server.pid);
    rmSync(cwd, { recursive: true });
  },
});

function expectNotices(file) {
  expect(readFileSync(file, "utf8")).toMatch(/The Go Authors.*SIL OPEN FONT LICENSE.*ebiten\/v2.*Apache License/s);
}

async function mainJob(page, address) {
  await page.goto(address);
  await onCanvas(page.locator("html"));
  await playToTheEnd(page);
}

test("the archive, unpacked and served by Python", async ({ page, away }) => {
  away.run("tar", "xzf", join(process.cwd(), "dist/stalemate.tar.gz"));
  for (const name of ["NOTICES.txt", "stalemate-offline.html"]) expectNotices(join(away.folder, "stalemate", name));
  const address = await away.serve("python3", "-u", "-m", "http.server", "--bind", "127.0.0.1", "0");
  await mainJob(page, `${address}stalemate/`);
});

test("a clone of the last commit, with make run", async ({ page, away }) => {
  test.slow();
  away.run("git", "clone", "--quiet", pathToFileURL(process.cwd()).href, ".");
  await mainJob(page, await away.serve("make", "run", "ADDR=127.0.0.1:0"));
});

test("a separate Go module updates a node of each code", ({ away }) => {
  cpSync("examples/library/main.go", join(away.folder, "main.go"));
  away.run("go", "mod", "init", "example.org/reader");
  away.run("go", "mod", "edit", "-replace", `example.com/stalemate=${process.cwd()}`);
  away.run("go", "mod", "edit", "-require", "example.com/stalemate@v0.0.0");
  away.run("go", "mod", "tidy");
  expect(away.run("go", "run", ".").split("\n")).toEqual([
    "MBR: patched from 2 symbols; up to date: true",
    "MDS: patched from 8 symbols; up to date: true",
    "Edge: patched from 2 symbols; up to date: true",
    "",
  ]);
});

test("the npm package imports in Node, and runs under Vite with React", async ({ page, away }) => {
  test.slow();
  cpSync("examples/react", away.folder, { recursive: true });
  away.run("npm", "install", "--no-audit", "--no-fund", join(process.cwd(), "dist/stalemate-demo.tgz"));
  expectNotices(join(away.folder, "node_modules/stalemate-demo/NOTICES.txt"));
  expect(away.run("node", "-e", "import('stalemate-demo').then(() => console.log('safe'))")).toBe("safe\n");
  away.run("npm", "run", "build");
  for (const script of ["dev", "preview"]) {
    await page.goto(await away.serve("npm", "run", script, "--", "--host", "127.0.0.1"));
    const demo = page.locator("stalemate-demo");
    await onCanvas(demo);
    await button(page, "Add a node").click();
    await playToTheEnd(demo);
    await expect(panel(demo)).toContainText("Node 5 has caught up");
    await expect(page.locator("output")).toHaveText("Step 11");
  }
});
