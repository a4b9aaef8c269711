// The README's first errand on a slow phone: the welcome, Marker, and then the plot.

import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist, serveApp } from "../scripts/lib/server.js";
import { completion, heading, newPage, row } from "./common.js";

const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const WATCHING_MS = 10_000;
const RUNS = 3;

/** Puts a gzipped copy beside each file, as a host would. Returns their sizes. @param {string} folder */
function compress(folder) {
  return readdirSync(folder).map((name) => {
    const packed = gzipSync(readFileSync(join(folder, name)));
    writeFileSync(join(folder, `${name}.gz`), packed);
    return { name, bytes: packed.length };
  });
}

/** Seconds to the welcome and to Marker from opening the address, and to the whole plot from its click. @param {string} url */
async function errand(url) {
  const { browser, page } = await newPage();
  try {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", NETWORK);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    /** @param {string} selector */
    const shown = async (selector) =>
      Number(await (await page.waitForFunction((own) => document.querySelector(own) && performance.now(), selector)).jsonValue());
    /** Returns the time of the click. @param {string} selector */
    const click = (selector) => page.$eval(selector, (link) => (/** @type {HTMLElement} */ (link).click(), performance.now()));
    await page.goto(url, { waitUntil: "commit" });
    const welcome = await shown("#welcome:not([hidden])");
    await click("#welcome a[href*=marker]");
    const marker = await shown("#app .stage");
    await page.waitForTimeout(WATCHING_MS);
    const asked = await click("#app nav a[href^='#/ratio']");
    return [welcome, marker, (await completion(page)) - asked].map((time) => time / 1000);
  } finally {
    await browser.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), "first-visit-"));
cpSync(dist, folder, { recursive: true });
const sizes = compress(folder);
const server = await serveApp({ folder });
try {
  heading();
  for (const [what, pattern] of Object.entries({ "the page": /^(index|app)/, "the worker": /^worker/ })) {
    const bytes = sizes.filter(({ name }) => pattern.test(name)).reduce((sum, file) => sum + file.bytes, 0);
    row(`${what}, gzipped`, `${(bytes / 1000).toFixed(0)} KB`);
  }
  const runs = [];
  while (runs.length < RUNS) runs.push(await errand(server.url));
  const targets = { "the welcome": 1, Marker: 6.5, "the plot, after ten seconds of Marker": 3 };
  for (const [index, [what, target]] of Object.entries(targets).entries()) {
    const median = runs.map((times) => times[index]).sort((a, b) => a - b)[(RUNS - 1) / 2];
    row(what, `${median.toFixed(1)} s`, `${target} s`, median <= target);
  }
} finally {
  server.close();
  rmSync(folder, { recursive: true });
}
