// Links, typed lists and stored work open as they did in the release. See docs/development.md.

import { appendFileSync, readFileSync } from "node:fs";
import { expect, test } from "./support/index.js";
import { visit } from "./support/lab.js";
import { READINGS, isBusy, isDark, requestsIn } from "./support/readings.js";

const RESULTS = new URL("../released/links.jsonl", import.meta.url);
const lines = (file) => readFileSync(file, "utf8").split("\n").filter(Boolean);
const CASES = lines(new URL("../released/links.txt", import.meta.url)).filter((line) => line.startsWith("#/"));

async function read(page, names) {
  const found = {};
  for (const name of names) found[name] = await READINGS[name](page);
  return found;
}

async function record(page, link, names) {
  await expect(page.getByRole("heading", { level: 1 })).toBeAttached();
  // With nothing yet to compare with, only time shows that the page has settled.
  for (let calm = 0; calm < 4; calm = (await isBusy(page)) ? 0 : calm + 1) await page.waitForTimeout(250);
  const shown = await read(page, names);
  for (const name of names) expect(JSON.stringify(shown[name] ?? ""), name).not.toMatch(/^(\{\}|\[\]|"")$/);
  appendFileSync(RESULTS, `${JSON.stringify({ link, shown })}\n`);
}

/** The release left the Expected column blank for all but Marker, and a blank is no result. */
const withoutBlankExpected = (shown) => JSON.parse(JSON.stringify(shown), (key, value) => (key === "Expected" && !value.length ? undefined : value));

for (const [link, ...names] of CASES.map((line) => line.split(/ +/))) {
  test(`released link ${link.slice(0, 120)}`, async ({ page }) => {
    await page.goto(link);
    const shown = lines(RESULTS).map((line) => JSON.parse(line)).find((result) => result.link === link)?.shown;
    if (process.env.RECORD && !shown) {
      await record(page, link, names);
    } else {
      expect(Object.keys(shown ?? {}), "the readings recorded").toEqual(names);
      await expect(async () => {
        expect(await isBusy(page)).toBe(false);
        expect(await read(page, names)).toMatchObject(withoutBlankExpected(shown));
      }).toPass({ timeout: 60_000, intervals: [100, 250] });
    }
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("each released way of typing a list gives its requests", async ({ page }) => {
  const forms = lines(new URL("../released/typed.txt", import.meta.url)).filter((line) => line.includes(" ⟹ "));
  const texts = forms.map((line) => line.split(" ⟹ ")[0]);
  await page.goto("#/paging?k=2&algorithms=lru&requests=0");
  const found = await requestsIn(page, texts.map((text) => text.replaceAll("⏎", "\n")));
  expect(texts.map((text, index) => `${text} ⟹ ${found[index]}`)).toEqual(forms);
});

test("the menu returns to the work that the release stored", async ({ page }) => {
  await page.addInitScript(() => {
    sessionStorage.setItem("kserver-lab.kept.paging", "#/paging?k=2&requests=x,y,z,x&algorithms=mine&rules=mine:evict+most+age&step=3");
    sessionStorage.setItem("kserver-lab.kept.servers", "#/servers?space=circle&length=12&k=2&requests=1,7,11");
  });
  await page.goto("#/lessons");
  await visit(page, "Paging");
  await expect.poll(() => read(page, ["requests", "step"])).toEqual({ requests: "x y z x", step: "3" });
  expect(await READINGS.costs(page)).toMatchObject({ mine: { Faults: [3] } });
  await visit(page, "Servers");
  await expect.poll(() => READINGS.requests(page)).toBe("1 7 11");
  expect(page.url()).toContain("length=12");
});

for (const [theme, colorScheme] of [["dark", "light"], ["light", "dark"]]) {
  test(`a stored ${theme} theme overrules the system's`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.addInitScript((theme) => localStorage.setItem("kserver-lab.theme", theme), theme);
    await page.goto("#/paging?requests=1");
    await expect.poll(() => isDark(page)).toBe(theme === "dark");
  });
}
