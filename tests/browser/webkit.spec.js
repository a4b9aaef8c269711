// Every page in Safari's engine, served and from disk.

import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dist } from "../../scripts/lib/server.js";
import { launchWebKit } from "../../scripts/lib/webkit.js";
import { expect, test } from "./support/index.js";
import { TOUR } from "./support/tour.js";

const SCENARIO = { space: { kind: "paging" }, k: 1, requests: ["opened", "from", "disk"], algorithms: ["lru"] };

for (const place of ["served", "from disk"]) {
  test(`every page runs in WebKit, ${place}`, async ({ baseURL }, { outputDir }) => {
    test.slow();
    await mkdir(outputDir, { recursive: true });
    const browser = await launchWebKit();
    const textOf = (selector) =>
      browser.evaluate((selector) => [...document.querySelectorAll(selector)].map((node) => node.value ?? node.textContent).join(""), selector);
    async function visit(link, text) {
      await browser.evaluate((link) => (location.hash = link), link);
      await expect.poll(() => textOf("main"), { timeout: 60_000 }).toContain(text);
      expect(await textOf("[role=alert]")).toBe("");
    }
    async function choose(name, text) {
      await writeFile(join(outputDir, name), text);
      await browser.chooseFile("input[type=file]", join(outputDir, name));
    }
    try {
      await browser.goto((place === "served" ? baseURL : pathToFileURL(join(dist, "kserver-lab.html"))) + TOUR[0][0]);
      await browser.evaluate(() => {
        window.errors = [];
        for (const kind of ["error", "unhandledrejection"]) addEventListener(kind, (event) => window.errors.push(String(event.message ?? event.reason)));
      });
      for (const [link, text] of TOUR) await visit(link, text);

      await visit("#/traces?text=a,b,a&k=2&algorithms=lru", "3 requests to 2 distinct pages");
      // Longer than one slice of the worker's reader.
      await choose("long.txt", "alpha\nbeta\ngamma\n".repeat(150_000));
      await expect.poll(() => textOf("main"), { timeout: 60_000 }).toContain("450,000 requests to 3 distinct pages");

      await visit(...TOUR[0]);
      await choose("scenario.json", JSON.stringify(SCENARIO));
      await expect.poll(() => textOf("textarea, input[type=text]")).toContain("opened from disk");

      const paper = (theme) =>
        browser.evaluate((theme) => {
          document.documentElement.dataset.theme = theme;
          return getComputedStyle(document.body).backgroundColor;
        }, theme);
      expect([await paper("light"), await paper("dark")]).toEqual(["rgb(245, 244, 240)", "rgb(18, 21, 28)"]);
      expect(await browser.evaluate(() => window.errors)).toEqual([]);

      const [link, text] = TOUR[1];
      const file = join(outputDir, "passed on.html");
      await writeFile(file, await browser.evaluate(async (link) => (await window.kserverHost.singleFile(link)).text(), link));
      await browser.goto(pathToFileURL(file).href);
      await expect.poll(() => textOf("main")).toContain(text);
    } finally {
      await browser.close();
    }
  });
}
