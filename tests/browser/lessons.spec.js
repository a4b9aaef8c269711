import { readFileSync, readdirSync } from "node:fs";
import { test, expect, PHONE, expectAccessible, expectNoSidewaysScroll } from "./support/index.js";
import { button } from "./support/lab.js";
import { expectInSight } from "./support/phone.js";

const FOLDER = new URL("../../lessons/", import.meta.url);
const LESSONS = readdirSync(FOLDER).map((file) => JSON.parse(readFileSync(new URL(file, FOLDER))));

/** A lesson's text as it reads on the screen. */
const shown = (text) => text.replace(/\{(.*?)\|.*?\}/g, "$1").replace(/[₀-ₜᵢⱼ]/g, (low) => low.normalize("NFKC"));
const guide = (page) => page.getByRole("region", { name: "Lesson" });
const control = (page, name) => guide(page).getByRole("button", { name, exact: true });

/** The page that `link` names is up, has finished its work, and found nothing wrong. */
async function expectPageReady(page, link) {
  const route = link.match(/^#\/(\w+)/)[1];
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(new RegExp(route, "i"));
  await expect(page.getByRole("button", { name: "Cancel" })).toBeHidden({ timeout: 60_000 });
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expectNoSidewaysScroll(page);
}

/** The whole text, its buttons, and the picture that it speaks of are on the screen together. */
async function expectPartInSight(page, link) {
  const text = guide(page).locator(".guide-text");
  await expectInSight(text, ...(await guide(page).getByRole("button").all()));
  expect(await text.evaluate((own) => own.scrollHeight - own.clientHeight), "text cut off").toBeLessThan(2);
  if (/^#\/(paging|servers)/.test(link)) {
    await expectInSight(page.locator(".stage .drawing").first());
    await expectInSight(...(await page.locator(".stage .drawing").all()), page.getByRole("group", { name: "Sequence" }), button(page, "Step forward"));
    if (link.includes("panel=proof")) await expectInSight(page.locator(".chains li").last());
  } else {
    await expectInSight(page.locator(".chart-picture").first());
  }
}

function walkEveryLesson(act, look = async () => {}) {
  for (const { title, parts, explore } of LESSONS) {
    test(`the lesson “${title}” leads from the list to exploring`, async ({ page }) => {
      test.slow();
      await page.goto("#/lessons");
      await act(page.getByRole("link", { name: shown(title), exact: true }));
      for (const [index, { link, text, choices, answer }] of parts.entries()) {
        await expect(guide(page)).toContainText(shown(text));
        await expectPageReady(page, link);
        await expect(control(page, "Restore this part")).toBeHidden();
        await look(page, link);
        if (choices) {
          await act(guide(page).getByRole("group").getByRole("button").nth(answer - 1));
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

walkEveryLesson((locator) => locator.click());

test("a lesson survives a wrong guess, straying, Back and reload", async ({ page }) => {
  await page.goto("#/lessons");
  await expect(page.getByRole("main").getByRole("link")).toHaveCount(LESSONS.length);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Belady’s anomaly" }).click();
  await expect(page.getByRole("table", { name: "frames" })).toBeHidden();
  await expectAccessible(page);
  await control(page, "They fall").press("Enter");
  await expect(guide(page).getByText("Not quite. The answer: They rise.")).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Tab");
  await expect(control(page, "Next")).toBeFocused();

  await page.getByRole("button", { name: "Increase Frames (k)" }).click();
  await page.reload();
  await control(page, "Restore this part").click();
  await expect(page.getByRole("textbox", { name: "Frames (k)", exact: true })).toHaveValue("4");
  await control(page, "Next").click();
  await page.goBack();
  await expect(guide(page)).toContainText("2 of 5");
  await control(page, "Leave the lesson").click();
  await expect(page).toHaveURL(/^(?!.*lesson=).*k=4/);
});

test("a lesson stays in present mode, and a mistaken link is explained", async ({ page }) => {
  await page.goto("#/paging?lesson=hindsight&part=5&present=1");
  await control(page, "Next lesson").click();
  await expect(page).toHaveURL(/lesson=belady.*present=1/);
  await page.goto("#/paging?lesson=beladi");
  await expect(page.getByRole("alert")).toContainText("Did you mean “belady”?");
});

test.describe("on a phone", () => {
  test.use(PHONE);
  walkEveryLesson((locator) => locator.tap(), expectPartInSight);
});
