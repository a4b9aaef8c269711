// What the browser benchmarks share: a fresh browser, and figures printed beside their targets.

import { chromium, chromiumLaunchOptions } from "../scripts/lib/browsers.js";

/** A new browser, in which nothing is cached or optimised yet. */
export async function newPage() {
  const browser = await chromium.launch(chromiumLaunchOptions());
  return { browser, page: await browser.newPage({ viewport: { width: 1366, height: 768 } }) };
}

export function heading() {
  console.log("| what | measured | target |\n|---|---|---|");
}

/** @type {(what: string, measured: string, target?: string, met?: boolean) => void} */
export function row(what, measured, target = "", met = true) {
  console.log(`| ${what} | ${measured} | ${target}${met ? "" : " (MISSED)"} |`);
  if (!met) process.exitCode = 1;
}
