// The time from the last keystroke of SRRIP until its verdict for k = 2..4 is on the page.

import { serveApp } from "../scripts/lib/server.js";
import { heading, newPage, row } from "./common.js";

const SRRIP = "on load: far = 2\non hit: far = 0\nevict most far, then most age\non evict: far = far + 3 - victim.far";
const server = await serveApp();

async function once() {
  const { browser, page } = await newPage();
  try {
    await page.goto(`${server.url}#/paging?requests=1,2,3,4,1,2,5&algorithms=mine,opt&rules=mine:evict+most+age&rule=mine`);
    const text = page.getByLabel("Rule", { exact: true });
    await text.clear();
    await text.pressSequentially(SRRIP.slice(0, -1), { delay: 30 });
    const started = performance.now();
    await page.keyboard.type(SRRIP.slice(-1));
    await page.waitForFunction(() => {
      const ratios = document.querySelectorAll(".rule-verdict:not(.outdated) td:nth-child(3)");
      return [...ratios].slice(0, 3).map((cell) => cell.textContent).join() === "4,7,10";
    });
    return (performance.now() - started) / 1000;
  } finally {
    await browser.close();
  }
}

const times = [];
while (times.length < 5) times.push(await once());
server.close();
const slowest = Math.max(...times);
heading();
row("SRRIP's verdict for k = 2..4, the slowest of five new browsers", `${slowest.toFixed(2)} s`, "1 s", slowest <= 1);
