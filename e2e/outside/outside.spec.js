import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { test as base, expect, onCanvas, playToTheEnd } from "../support/fixtures.js";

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
        const server = spawn(command, args, { cwd, detached: true, stdio: ["ignore", "pipe", "ignore"] });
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

async function mainJob(page, address) {
  await page.goto(address);
  await onCanvas(page.locator("html"));
  await playToTheEnd(page);
}

test("the archive, unpacked and served by Python", async ({ page, away }) => {
  away.run("tar", "xzf", join(process.cwd(), "dist/stalemate.tar.gz"));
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
