import { execFileSync } from "node:child_process";

export const launchOptions = {
  executablePath: execFileSync("scripts/chromium.sh", {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim(),
  // Software GL gives the real canvas on a machine with no GPU.
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-background-networking", "--disable-quic"],
};
