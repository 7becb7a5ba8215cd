import { execFileSync } from "node:child_process";

// The address bar's pop-ups cost each new tab over a second of processor time.
const unwanted = "WebUIOmniboxPopup,WebUIOmniboxAimPopup";
// That flag replaces Playwright's own, so those of its features that matter here are repeated.
const usual =
  "AimEnabled,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch";

export const launchOptions = {
  executablePath: execFileSync("scripts/chromium.sh", {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim(),
  // Software GL gives the real canvas on a machine with no GPU.
  args: [
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-background-networking",
    "--disable-quic",
    `--disable-features=${unwanted},${usual}`,
  ],
};
