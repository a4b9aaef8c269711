// The Traces page beside the command line: time, longest stall, Cancel and memory. Linux only.
// The argument is a folder with gcc.trace.gz.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveApp } from "../scripts/lib/server.js";
import { heading, newPage, row } from "./common.js";

/** @typedef {{file: string, algorithms: string, k: string, pageSize?: string}} Work */
/** @typedef {{curves: number, all: number, stall: number}} Times in milliseconds */

const REPEATS = 5;
const folder = process.argv[2];
if (!folder) throw new Error("Usage: scripts/bench traces-page FOLDER. See docs/benchmarks.md.");
const program = process.env.LAB_PROGRAM ?? "target/release/kserver-lab";
if (!process.env.LAB_PROGRAM) execFileSync("cargo", ["build", "--quiet", "--release", "--locked"]);
const scratch = mkdtempSync(join(tmpdir(), "traces-"));
const server = await serveApp();

/**
 * An oracleGeneral file of Zipf requests over 10,000 pages, or of requests that never repeat.
 * @param {number} requests
 */
function writeTrace(requests, allDistinct = false) {
  const records = Buffer.alloc(24 * requests, 0xff);
  let state = 1;
  for (let index = 0; index < requests; index++) {
    state = (state * 48271) % 2147483647;
    const page = allDistinct ? index : Math.round(0.5 * 20001 ** (state / 2147483647));
    records.writeBigUInt64LE(BigInt(page), 24 * index + 4);
  }
  const file = join(scratch, `${requests}-${allDistinct}.bin`);
  writeFileSync(file, records);
  return file;
}

/** @param {Work} work */
function nativeTime({ file, algorithms, k, pageSize }) {
  const size = pageSize ? ["--page-size", pageSize] : [];
  const words = ["sweep", "--trace", file, "--k", k, "--algorithms", algorithms, ...size];
  const times = Array.from({ length: REPEATS }, () => {
    const started = performance.now();
    execFileSync(program, words, { stdio: "ignore" });
    return performance.now() - started;
  });
  return Math.min(...times);
}

/**
 * Runs in the page: from the choice of a file until every curve is drawn, and until all is done.
 * @returns {Promise<Times>}
 */
function watch() {
  return new Promise((resolve) => {
    const times = { curves: 0, all: 0, stall: 0 };
    let started = 0;
    addEventListener("change", () => (started = performance.now()), { capture: true });
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) times.stall = Math.max(times.stall, duration);
    }).observe({ type: "longtask" });
    new MutationObserver(() => {
      const cells = [...document.querySelectorAll(".trace-numbers tbody tr:first-child td")];
      if (!started || !cells.length || !cells.every((cell) => cell.textContent)) return;
      times.curves ||= performance.now() - started;
      if (document.querySelector("progress")) return;
      times.all ||= performance.now() - started;
      setTimeout(() => resolve(times), 200);
    }).observe(document.body, { childList: true, subtree: true, characterData: true });
  });
}

/**
 * A new browser each time, so that its peak memory is this run's.
 * @template T
 * @param {Work} work
 * @param {(page: import("../scripts/lib/browsers.js").Page, choose: () => Promise<void>) => Promise<T>} measure
 */
async function inBrowser({ file, algorithms, k, pageSize = "" }, measure) {
  const { browser, page } = await newPage();
  await page.goto(`${server.url}#/traces`);
  await page.getByText("FIFO’s faults rise").waitFor();
  const query = new URLSearchParams({ file: file.split("/").at(-1) ?? "", algorithms, k });
  await page.goto(`${server.url}#/traces?${query}&page-size=${pageSize}`);
  await page.waitForTimeout(500);
  const result = await measure(page, () => page.getByLabel("Choose a file").setInputFiles(file));
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]));
  await browser.close();
  return { ...result, megabytes: (Math.max(...peaks) * 1024) / 1e6 };
}

/**
 * The run whose curves came soonest, with the longest stall of any.
 * @param {Work} work
 */
async function pageTimes(work, repeats = REPEATS) {
  const runs = [];
  while (runs.length < repeats) {
    const run = await inBrowser(work, async (page, choose) => {
      const [times] = await Promise.all([page.evaluate(watch), choose()]);
      return times;
    });
    runs.push(run);
  }
  stall = Math.max(stall, ...runs.map((run) => run.stall));
  return runs.reduce((best, run) => (run.curves < best.curves ? run : best));
}

/** @type {(what: string, work: Work, how?: {target?: number, repeats?: number}) => ReturnType<typeof pageTimes>} */
async function compare(what, work, { target, repeats } = { target: 200 }) {
  const [native, times] = [nativeTime(work), await pageTimes(work, repeats)];
  const measured = `${times.curves.toFixed(0)} ms against ${native.toFixed(0)} ms natively`;
  const factor = times.curves / native;
  const phases = `${times.all.toFixed(0)} ms with P(k) and N(k)`;
  row(what, `${measured}, ${factor.toFixed(1)}× (${phases})`, target ? `${target} ms` : "", !target || times.curves < target);
  return times;
}

let stall = 0;
try {
  heading();
  const gcc = { file: join(folder, "gcc.trace.gz"), k: "1..256", pageSize: "1024" };
  await compare("gcc: LRU and OPT, k = 1..256", { ...gcc, algorithms: "lru,opt" });
  await compare("gcc: FIFO, k = 1..256", { ...gcc, algorithms: "fifo" });
  const zipf = { file: writeTrace(1e6), algorithms: "lru,fifo,opt", k: "1000" };
  const short = await compare("Zipf: LRU, FIFO and OPT, k = 1,000", zipf);
  const tenfold = { ...zipf, file: writeTrace(1e7) };
  const long = await compare("Zipf, ten million requests", tenfold, { repeats: 2 });
  const growth = long.curves / short.curves;
  row("ten times the requests", `${growth.toFixed(1)}× the time`, "12×", growth <= 12);

  const usual = { ...tenfold, algorithms: "", k: "" };
  for (const [what, work, most] of /** @type {[string, Work, number?][]} */ ([
    ["the usual algorithms and sizes", usual, 400],
    ["all distinct, k = 1,000", { ...zipf, file: writeTrace(1e7, true) }],
  ])) {
    const { megabytes, all } = await pageTimes(work, 1);
    const measured = `${megabytes.toFixed(0)} MB for the whole tab, ${(all / 1000).toFixed(1)} s`;
    row(`ten million requests, ${what}`, measured, most ? `${most} MB` : "", !most || megabytes < most);
  }
  await pageTimes({ ...gcc, algorithms: "", k: "" }, 1);
  row("longest stall", stall ? `${stall.toFixed(0)} ms` : "under 50 ms", "100 ms", stall < 100);

  const { wait } = await inBrowser(usual, async (page, choose) => {
    await choose();
    await page.getByText("Measuring").waitFor();
    return page.getByRole("button", { name: "Cancel" }).evaluate(async (button) => {
      const started = performance.now();
      /** @type {HTMLElement} */ (button).click();
      while (document.querySelector("progress")) await new Promise(requestAnimationFrame);
      return { wait: performance.now() - started };
    });
  });
  row("Cancel", `${wait.toFixed(0)} ms`, "100 ms", wait < 100);
} finally {
  await server.close();
  rmSync(scratch, { recursive: true });
}
