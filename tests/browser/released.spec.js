// Links and stored settings open as they did in the release. See docs/development.md.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "./support/index.js";
import { READINGS, isBusy, isDark } from "./support/readings.js";

const RESULTS = new URL("../released/links.jsonl", import.meta.url);
const lines = (file) => readFileSync(file, "utf8").split("\n").filter(Boolean);
const CASES = lines(new URL("../released/links.txt", import.meta.url)).filter((line) => line.startsWith("#/"));

async function read(page, names) {
  const found = {};
  for (const name of names) found[name] = await READINGS[name](page);
  return found;
}

async function record(page, link, names) {
  if (CASES[0].startsWith(`${link} `)) writeFileSync(RESULTS, "");
  await expect(page.getByRole("heading", { level: 1 })).toBeAttached();
  // With nothing yet to compare with, only time shows that the page has settled.
  for (let calm = 0; calm < 4; calm = (await isBusy(page)) ? 0 : calm + 1) await page.waitForTimeout(250);
  const shown = await read(page, names);
  for (const name of names) expect(JSON.stringify(shown[name] ?? ""), name).not.toMatch(/^(\{\}|\[\]|"")$/);
  appendFileSync(RESULTS, `${JSON.stringify({ link, shown })}\n`);
}

for (const [link, ...names] of CASES.map((line) => line.split(/ +/))) {
  test(`released link ${link.slice(0, 120)}`, async ({ page }) => {
    await page.goto(link);
    if (process.env.RECORD) {
      await record(page, link, names);
    } else {
      const { shown } = lines(RESULTS).map((line) => JSON.parse(line)).find((result) => result.link === link);
      expect(Object.keys(shown), "the readings recorded").toEqual(names);
      await expect(async () => {
        expect(await isBusy(page)).toBe(false);
        expect(await read(page, names)).toMatchObject(shown);
      }).toPass({ timeout: 60_000, intervals: [100, 250] });
    }
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

for (const [theme, colorScheme] of [["dark", "light"], ["light", "dark"]]) {
  test(`a stored ${theme} theme overrules the system's`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.addInitScript((theme) => localStorage.setItem("kserver-lab.theme", theme), theme);
    await page.goto("#/paging?requests=1");
    await expect.poll(() => isDark(page)).toBe(theme === "dark");
  });
}
