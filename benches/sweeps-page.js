// The Ratio page with one worker and with two, and its default plots that run WFA.

import { serveApp } from "../scripts/lib/server.js";
import { heading, newPage, row } from "./common.js";

const server = await serveApp();

/**
 * The best of three new browsers, from opening the address until the plot is complete.
 * @param {string} parameters
 * @param {number} cores what the page is told that the machine has
 */
async function plot(parameters, cores) {
  let [seconds, numbers] = [Infinity, ""];
  for (let run = 0; run < 3; run++) {
    const { browser, page } = await newPage();
    try {
      await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
      await page.goto(`${server.url}#/ratio?${parameters}`, { waitUntil: "commit" });
      const complete = () => document.querySelector(".ratio [role=status]")?.textContent?.includes("Complete") && performance.now();
      const time = await page.waitForFunction(complete, null, { polling: 20 });
      seconds = Math.min(seconds, Number(await time.jsonValue()) / 1000);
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
  const [one, two] = [await plot(zipf, 1), await plot(zipf, 2)];
  const [speedup, isSame] = [one.seconds / two.seconds, one.numbers === two.numbers];
  row("weighted Zipf, one worker", `${one.seconds.toFixed(2)} s`);
  row("two workers", `${two.seconds.toFixed(2)} s, ${speedup.toFixed(2)}× as fast`, "1.7×", speedup >= 1.7);
  row("their results", isSame ? "identical" : "different", "identical", isSame);
  for (const space of ["circle", "plane", "matrix"]) {
    const { seconds } = await plot(`space=${space}`, 2);
    row(`the default plot on the ${space}`, `${seconds.toFixed(2)} s`, "5 s", seconds <= 5);
  }
} finally {
  server.close();
}
