// What the browser benchmarks share: a fresh browser, and figures printed beside their targets.

import { chromium, chromiumLaunchOptions } from "../scripts/lib/browsers.js";

/** A new browser, in which nothing is cached or optimised yet. */
export async function newPage() {
  const browser = await chromium.launch(chromiumLaunchOptions());
  return { browser, page: await browser.newPage({ viewport: { width: 1366, height: 768 } }) };
}

/**
 * Waits until the Ratio page's plot is complete.
 * @param {import("../scripts/lib/browsers.js").Page} page
 * @returns {Promise<number>} milliseconds since the page opened
 */
export async function completion(page) {
  const complete = () => document.querySelector(".ratio [role=status]")?.textContent?.includes("Complete") && performance.now();
  return Number(await (await page.waitForFunction(complete, null, { polling: 20 })).jsonValue());
}

export function heading() {
  console.log("| what | measured | target |\n|---|---|---|");
}

/** @type {(what: string, measured: string, target?: string, met?: boolean) => void} */
export function row(what, measured, target = "", met = true) {
  console.log(`| ${what} | ${measured} | ${target}${met ? "" : " (MISSED)"} |`);
  if (!met) process.exitCode = 1;
}
