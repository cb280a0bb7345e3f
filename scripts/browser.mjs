// Finds the Chromium that browser tests drive. CI must have one; elsewhere a test says that it was skipped.
import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

const PLACES = [
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/usr/bin/google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

const executablePath = [process.env.CHROMIUM_PATH ?? PLACES].flat().find((path) => existsSync(path));

/** Whether `what` can run. Where it cannot, this throws in CI and warns elsewhere. */
export function hasBrowser(what) {
  if (executablePath) return true;
  const cure = "install Chromium, or set CHROMIUM_PATH";
  if (process.env.CI) throw new Error(`${what} need a browser: ${cure}`);
  console.warn(`Skipped ${what}: ${cure}.`);
  return false;
}

/** Starts Chromium without a window. The caller closes it. */
export function launchBrowser(args = []) {
  return chromium.launch({ executablePath, args });
}
