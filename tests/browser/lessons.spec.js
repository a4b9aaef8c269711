import { readFileSync, readdirSync } from "node:fs";
import { test, expect, PHONE, expectAccessible, expectNoSidewaysScroll } from "./support/index.js";
import { button } from "./support/lab.js";
import { expectInSight } from "./support/phone.js";

const FOLDER = new URL("../../lessons/", import.meta.url);
const LESSONS = readdirSync(FOLDER).map((file) => JSON.parse(readFileSync(new URL(file, FOLDER))));

/** A lesson's text as it reads on the screen. */
const shown = (text) =>
  text
    .replace(/\{(.*?)\|.*?\}/g, "$1")
    .replace(/\[(.*?)\|.*?\]/g, "$1")
    .replace(/[*\n]/g, "")
    .replace(/[₀-ₜᵢⱼ]/g, (low) => low.normalize("NFKC"));
const guide = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const control = (page, name) => guide(page).getByRole("button", { name, exact: true });
const term = (page, text) => guide(page).locator(".lights", { hasText: text });

/** The text of each thing in the picture that is lit. */
const lit = (page) =>
  page.locator(".excerpt").evaluate((excerpt) => {
    const isLit = (element) => getComputedStyle(element).getPropertyValue("--lit").trim() === "1";
    const isDrawn = (element) => element.checkVisibility({ checkOpacity: true });
    const things = [...excerpt.querySelectorAll("*")].filter((own) => isLit(own) && !isLit(own.parentElement));
    return things.filter(isDrawn).map((thing) => thing.textContent.trim());
  });

async function open(page, title) {
  await page.goto("#/lessons");
  await page.getByRole("link", { name: shown(title), exact: true }).click();
}

/** The page that `link` names is up, has finished its work, and found nothing wrong. */
async function expectPageReady(page, link) {
  const route = link.match(/^#\/(\w+)/)[1];
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(new RegExp(route, "i"));
  await expect(page.getByRole("button", { name: "Cancel" })).toBeHidden({ timeout: 60_000 });
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expectNoSidewaysScroll(page);
}

/** The words, the buttons and exactly the pieces that the part lists are on the screen together. */
async function expectPartInSight(page, shows) {
  const pieces = page.locator(".piece");
  const names = () => pieces.evaluateAll((all) => all.map((piece) => piece.dataset.name));
  await expect.poll(names, { timeout: 30_000 }).toEqual(shows.map((piece) => piece.split(" ")[0]));
  await expectInSight(guide(page).locator(".guide-text"), ...(await guide(page).getByRole("button").all()));
  await expectInSight(...(await pieces.all()), ...(await pieces.locator(".lane").all()));
}

function walkEveryLesson(act, begin = async () => {}) {
  for (const { title, parts, explore } of LESSONS) {
    test(`the lesson “${title}” leads from the list to exploring`, async ({ page }) => {
      test.slow();
      await page.emulateMedia({ reducedMotion: "reduce" });
      await open(page, title);
      await begin(page);
      for (const [index, { link, shows, text, choices, answer }] of parts.entries()) {
        await expect(guide(page)).toContainText(shown(text));
        await expectPageReady(page, link);
        await expect(control(page, "Reset")).toBeHidden();
        await expectPartInSight(page, shows);
        for (const words of await guide(page).locator(".lights").all()) {
          await words.focus();
          await expect.poll(() => lit(page), `part ${index + 1}: “${await words.textContent()}”`).not.toEqual([]);
        }
        if (choices) {
          await act(guide(page).getByRole("group", { name: "Your answer" }).getByRole("button").nth(answer - 1));
          await expect(guide(page)).toContainText(`Right: ${shown(choices[answer - 1])}.`);
        } else if (index + 1 < parts.length) {
          await act(control(page, "Next"));
        }
      }
      await act(control(page, `Explore: ${shown(explore.text)}`));
      await expect(guide(page)).toBeHidden();
      await expectPageReady(page, explore.link);
    });
  }
}

test.describe("in Present", () => {
  test.use({ viewport: { width: 1024, height: 768 } });
  walkEveryLesson(
    (locator) => locator.click(),
    (page) => page.goto(`${page.url()}&present=1`),
  );
});

test.describe("on a phone", () => {
  test.use(PHONE);
  walkEveryLesson((locator) => locator.tap());

  test("a tap on a term lights what it names", async ({ page }) => {
    await open(page, "Marker");
    await control(page, "Next").tap();
    await term(page, "unmarked ones").tap();
    await expect.poll(() => lit(page)).toHaveLength(2);
    await guide(page).getByRole("heading").tap();
    await expect.poll(() => lit(page)).toEqual([]);
  });
});

test("a term lights what it names under the mouse, and keeps up as the picture plays", async ({ page }) => {
  await open(page, "Paging and hindsight");
  await control(page, "Next").click();
  await term(page, "Page 4").hover();
  await expect.poll(() => lit(page)).toEqual(["4"]);
  await page.mouse.move(0, 0);
  await expect.poll(() => lit(page)).toEqual([]);

  await open(page, "Marker");
  await term(page, "mark").focus();
  await expect.poll(() => lit(page)).toHaveLength(3);
  for (let beat = 0; beat < 4; beat++) await page.keyboard.press("ArrowRight");
  await expect.poll(() => lit(page)).toHaveLength(1);
});

test("the line in use is lit, and a clicker steps to the end before it turns the part", async ({ page }) => {
  const inUse = guide(page).getByRole("list", { name: "rule" }).locator("[aria-current]");
  await open(page, "Marker");
  for (const lines of [[/unmark all/], [/evict/], [/evict/], [/load/], [/evict/, /load/], [/hit/]]) {
    await page.keyboard.press("PageDown");
    await expect(inUse).toHaveText(lines);
  }

  await open(page, "Greedy’s trap and Double Coverage");
  for (let part = 1; part < 4; part++) await page.keyboard.press("PageDown");
  for (const line of "Between Outside Between Outside Between Outside nothing nothing".split(" ")) {
    await expect(guide(page)).toContainText("4 of 6");
    await page.keyboard.press("PageDown");
    await expect(inUse).toContainText(line);
  }
  await page.keyboard.press("PageDown");
  await expect(guide(page)).toContainText("5 of 6");
});

test("a lesson survives a wrong answer, stepping, the full lab and reload, and is marked finished", async ({ page }) => {
  await page.goto("#/lessons");
  await expect(page.getByRole("main").getByRole("link")).toHaveCount(LESSONS.length);
  await expect(page.getByText("Finished")).toHaveCount(0);
  await expectAccessible(page);
  await open(page, "Belady’s anomaly");
  await expectAccessible(page);
  await control(page, "They fall").press("Enter");
  await expect(guide(page).getByText("Not quite. The answer: They rise.")).toBeVisible();
  await expectAccessible(page);

  await control(page, "Open in the full lab").click();
  await expect(page.getByRole("textbox", { name: "Frames (k)", exact: true })).toHaveValue("4");
  await page.goBack();
  await control(page, "Next").click();
  await button(page, "Step forward").click();
  await page.reload();
  await control(page, "Reset").click();
  await expect(page).toHaveURL(/step=7/);
  await control(page, "Next").click();
  await control(page, "No, none").click();
  await page.goto("#/lessons");
  await page.reload();
  await expect(page.getByRole("listitem").filter({ hasText: "Finished" })).toContainText(["Belady’s anomaly"]);
  await expectAccessible(page);
});

test("a released link opens on its idea, in its mode, and a mistaken link is explained", async ({ page }) => {
  await page.goto("#/paging?k=3&start=a+b+c&requests=(d+a+b+c)x3&algorithms=marker,lru,opt&step=end&panel=proof&lesson=marker&part=5");
  await expect(guide(page)).toContainText("This is where Hk comes from");
  await expect(page.getByRole("row", { name: /^Total/ }).getByRole("cell")).toHaveText(["4", "7.33", "12", "4"]);
  await expectAccessible(page);
  await page.goto("#/paging?lesson=hindsight&part=5&present=1");
  await control(page, "Next lesson").click();
  await expect(page).toHaveURL(/lesson=belady.*present=1/);
  await page.goto("#/servers?lesson=belady&part=2");
  await button(page, "Back to the lesson").click();
  await expect(guide(page)).toContainText("2 of 5");
  await page.goto("#/paging?lesson=beladi");
  await expect(page.getByRole("alert")).toContainText("Did you mean “belady”?");
});
