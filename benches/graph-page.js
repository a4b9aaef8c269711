// The time from pasting a graph of 300 nodes until the Servers page has drawn it.

import { serveApp } from "../scripts/lib/server.js";
import { heading, newPage, row } from "./common.js";

const NODES = 300;
const server = await serveApp();

/** Each node is joined to the `reach` that follow it round a ring. @param {number} reach */
function edges(reach) {
  const lines = [];
  for (let from = 0; from < NODES; from++) {
    for (let step = 1; step <= reach; step++) lines.push(`n${from} n${(from + step) % NODES} ${1 + ((from * 7 + step * 13) % 50)}`);
  }
  return lines.join("\n");
}

/** @param {string} text */
async function seconds(text) {
  const { browser, page } = await newPage();
  try {
    await page.goto(`${server.url}#/servers?space=graph&edges=n0+n1;n1+n2&k=2&requests=n2,n0,n1&algorithms=wfa,greedy,opt`);
    return await page.getByLabel("Edges", { exact: true }).evaluate(async (field, [text, nodes]) => {
      const started = performance.now();
      Object.assign(field, { value: text }).dispatchEvent(new InputEvent("input", { bubbles: true }));
      while (document.querySelectorAll(".stage .site").length < Number(nodes)) await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      return (performance.now() - started) / 1000;
    }, [text, NODES]);
  } finally {
    await browser.close();
  }
}

heading();
for (const reach of [3, 30]) {
  const time = await seconds(edges(reach));
  row(`a graph of ${NODES} nodes and ${(NODES * reach).toLocaleString("en")} edges opens`, `${time.toFixed(2)} s`, "1 s", time <= 1);
}
server.close();
