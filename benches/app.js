// The app as a user meets it: the first plot, playback and a click in a game.

import { serveApp } from "../scripts/lib/server.js";
import { completion, heading, newPage, row } from "./common.js";

/** @typedef {import("../scripts/lib/browsers.js").Page} Page */

const server = await serveApp();

/**
 * @template T
 * @param {string} link
 * @param {(page: Page) => Promise<T>} measure
 */
async function at(link, measure) {
  const { browser, page } = await newPage();
  try {
    await page.goto(server.url + link, { waitUntil: "commit" });
    return await measure(page);
  } finally {
    await browser.close();
  }
}

/** @type {(length: number, sites: number, first: number) => string} */
function randomRequests(length, sites, first) {
  let state = 1;
  return Array.from({ length }, () => first + ((state = (state * 48271) % 2147483647) % sites)).join();
}

async function firstPlot() {
  const times = [];
  while (times.length < 5) times.push(await at("#/ratio", completion));
  const median = times.sort((a, b) => a - b)[2];
  row("the default ratio plot, from a cold start", `${median.toFixed(0)} ms`, "1 s", median <= 1000);
}

/**
 * Runs in the page: the rate of frames over five seconds, and the longest.
 * @returns {Promise<{rate: number, longest: number}>}
 */
async function countFrames() {
  const frame = () => new Promise(requestAnimationFrame);
  const first = await frame();
  let [latest, frames, longest] = [first, 0, 0];
  while (latest - first < 5000) {
    const now = await frame();
    [latest, frames, longest] = [now, frames + 1, Math.max(longest, now - latest)];
  }
  return { rate: (1000 * frames) / (latest - first), longest };
}

/** @type {(what: string, link: string) => Promise<void>} */
async function playback(what, link) {
  for (const speed of ["1×", "4×", "60×"]) {
    const { rate, longest } = await at(link, async (page) => {
      await page.getByLabel("Speed").selectOption(speed);
      await page.getByRole("button", { name: "Play", exact: true }).click();
      await page.waitForTimeout(500);
      return page.evaluate(countFrames);
    });
    const measured = `${rate.toFixed(1)} frames a second, the longest ${longest.toFixed(0)} ms`;
    row(`${what} at ${speed}`, measured, "60", Math.round(rate) >= 60);
  }
}

/** Runs in the page: the times of 20 clicks, each until the frame after it is drawn. */
async function timeClicks() {
  const times = [];
  for (let click = 0; click < 20; click++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    const buttons = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".keypad button"));
    const started = performance.now();
    buttons[(click * 5) % buttons.length].click();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - started);
  }
  return times;
}

/** @type {(what: string, parameters: string) => Promise<void>} */
async function game(what, parameters) {
  const times = await at(`#/adversary?${parameters}`, async (page) => {
    await page.getByText("1,000 requests so far").waitFor();
    const times = await page.evaluate(timeClicks);
    await page.getByText("1,020 requests so far").waitFor();
    return times;
  });
  const [first, later] = [times[0], Math.max(...times.slice(1))];
  const measured = `${first.toFixed(0)} ms for the first, then at most ${later.toFixed(0)} ms`;
  row(`a click after 1,000 requests, ${what}`, measured);
}

try {
  heading();
  await firstPlot();
  const requests = randomRequests(10_000, 24, 1);
  await playback("Paging, k = 16, 10,000 requests", `#/paging?k=16&requests=${requests}&step=5000`);
  await playback("Servers, the same", `#/servers?start=1..16&requests=${requests}&step=5000`);
  await game("Marker, k = 8", `algorithm=marker&k=8&pages=12&requests=${randomRequests(1000, 12, 1)}`);
  for (const algorithm of ["dc", "wfa"]) {
    const line = `algorithm=${algorithm}&space=line&k=4&pages=9&requests=${randomRequests(1000, 9, 0)}`;
    await game(`${algorithm.toUpperCase()}, k = 4`, line);
  }
} finally {
  server.close();
}
