// The Ratio page with one worker and with two, and its default plots that run WFA.

import { serveApp } from "../scripts/lib/server.js";
import { completion, heading, newPage, row } from "./common.js";

const server = await serveApp();

/**
 * The best of three new browsers, from asking for the plot until it is complete.
 * @param {string} parameters
 * @param {number} cores what the page is told that the machine has
 * @param {boolean} [isOpen] whether the page already shows its default plot, or has yet to be fetched
 */
async function plot(parameters, cores, isOpen = false) {
  let [seconds, numbers] = [Infinity, ""];
  for (let run = 0; run < 3; run++) {
    const { browser, page } = await newPage();
    try {
      await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
      await page.goto(`${server.url}#/ratio?${isOpen ? "" : parameters}`, { waitUntil: "commit" });
      let started = 0;
      if (isOpen) {
        await completion(page);
        started = await page.evaluate((hash) => ((location.hash = hash), performance.now()), `#/ratio?${parameters}`);
        await page.locator("progress").waitFor();
      }
      seconds = Math.min(seconds, ((await completion(page)) - started) / 1000);
      numbers = (await page.locator(".ratio table").textContent()) ?? "";
    } finally {
      await browser.close();
    }
  }
  return { seconds, numbers };
}

try {
  heading();
  const zipf = "workload=zipf&space=weighted";
  for (const isOpen of [true, false]) {
    const [one, two] = [await plot(zipf, 1, isOpen), await plot(zipf, 2, isOpen)];
    const [speedup, isSame] = [one.seconds / two.seconds, one.numbers === two.numbers];
    row(`weighted Zipf ${isOpen ? "on the open page" : "from a cold start"}, one worker`, `${one.seconds.toFixed(2)} s`);
    row("two workers", `${two.seconds.toFixed(2)} s, ${speedup.toFixed(2)}× as fast`, isOpen ? "1.7×" : "", !isOpen || speedup >= 1.7);
    row("their results", isSame ? "identical" : "different", "identical", isSame);
  }
  for (const space of ["circle", "plane", "matrix"]) {
    const { seconds } = await plot(`space=${space}`, 2);
    row(`the default plot on the ${space}`, `${seconds.toFixed(2)} s`, "5 s", seconds <= 5);
  }
} finally {
  server.close();
}
