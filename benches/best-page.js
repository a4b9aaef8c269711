// The best possible ratio on the page, from opening its address in a new browser.

import { readFileSync } from "node:fs";

import { serveApp } from "../scripts/lib/server.js";
import { heading, newPage, row } from "./common.js";

/** @type {{name: string, k: number, distances: number[][]}[]} */
const spaces = JSON.parse(readFileSync(new URL("../tests/reference/best-ratios.json", import.meta.url), "utf8"));
const server = await serveApp();

/**
 * @param {string} link
 * @param {string} text what shows once the work is done
 */
async function secondsUntil(link, text) {
  const { browser, page } = await newPage();
  try {
    await page.goto(server.url + link);
    const isShown = (/** @type {string} */ text) => document.querySelector("#app main")?.textContent?.includes(text) && performance.now();
    return Number(await (await page.waitForFunction(isShown, text, { polling: 20, timeout: 60_000 })).jsonValue()) / 1000;
  } finally {
    await browser.close();
  }
}

heading();
for (const { name, k, distances } of spaces) {
  const matrix = distances.map((line) => line.join("+")).join("%0A");
  const seconds = await secondsUntil(`#/adversary?mode=solve&k=${k}&matrix=${matrix}`, "Best randomised");
  row(`${name}, k = ${k}`, `${seconds.toFixed(2)} s`, "3 s", seconds <= 3);
}
const seconds = await secondsUntil("#/ratio?workload=uniform&space=line&k=2..6&algorithms=dc&exact=1", "≈ 2.5632");
row("the line's k = 2..6, on Ratio", `${seconds.toFixed(2)} s`, "10 s", seconds <= 10);
server.close();
