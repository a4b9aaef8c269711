// The system's own browsers, so that no test downloads one, and the packages that drive them.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export { AxeBuilder } from "@axe-core/playwright";
export { chromium, defineConfig, expect, test } from "@playwright/test";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * The program that an environment variable names, or else the first of `names` on the PATH.
 * @param {string} setting
 * @param {string[]} names
 */
export function findProgram(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const program = process.env[setting] || candidates.find(existsSync);
  if (!program) throw new Error(`No ${names[0]} on the PATH. Install it, or set ${setting}.`);
  return program;
}

export function chromiumLaunchOptions() {
  return {
    executablePath: findProgram("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-gpu", "--disable-quic"],
  };
}

/** Playwright drives only its own patched Firefox, so Puppeteer drives the system's. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  const executablePath = findProgram("FIREFOX", ["firefox-esr", "firefox"]);
  return launch({ browser: "firefox", executablePath, timeout: 60_000 });
}
