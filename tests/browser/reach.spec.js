// The lab on a narrow phone, on its side, by keyboard, and in the system's own colours.

import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field, visit } from "./support/lab.js";
import { expectInSight } from "./support/phone.js";

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the homework table wraps, and one number stands for each algorithm", async ({ page }) => {
    await page.goto("");
    await page.getByRole("link", { name: "Check homework" }).tap();
    const requests = page.getByRole("table", { name: "FIFO’s frames" }).getByRole("columnheader");
    await expect(requests).toHaveText("7 0 1 2 0 3 0 4 2 3 0 3 2 1 2 0 1 7 0 1".split(" "));
    await expectInSight(...(await requests.all()));
    await expect(page.getByRole("table", { name: "Costs" })).toBeHidden();
    await page.getByText("Evictions and ratios").tap();
    await expect(page.getByRole("table", { name: "Costs" })).toBeVisible();
    await expectAccessible(page);
  });

  test("a sequence is cleared, built by tapping, and brought back", async ({ page }) => {
    await page.goto("#/paging?k=2&requests=a+b+a");
    for (const name of ["Build", "Clear", "Add 1", "Add 4", "Add 2", "Add 1"]) await button(page, name).tap();
    await expect(field(page, "Requests")).toHaveValue("1 4 2 1");
    for (let edit = 0; edit < 5; edit++) await button(page, "Undo").tap();
    await expect(field(page, "Requests")).toHaveValue("a b a");
  });
});

for (const viewport of [{ width: 667, height: 375 }, { width: 844, height: 390 }, { width: 932, height: 430 }]) {
  test.describe(`on its side at ${viewport.width}`, () => {
    test.use({ ...PHONE, viewport });

    test("the picture and its buttons share the first screen", async ({ page }) => {
      for (const link of ["#/paging", "#/servers"]) {
        await page.goto(link);
        await expectInSight(button(page, "Play"), page.locator(".lane svg").first(), field(page, "Requests"));
        await button(page, "Build").tap();
        await expectInSight(button(page, "Play"), button(page, "Add 1"), button(page, "Clear"));
        await expectNoSidewaysScroll(page);
      }
      for (const link of ["#/adversary", "#/adversary?mode=algorithm"]) {
        await page.goto(link);
        await expectInSight(page.locator(".keypad button").first(), page.locator(".keypad button").last());
      }
    });
  });
}

test("Play is one stop from the top, and from a page that was just opened", async ({ page }) => {
  const skip = async () => {
    await page.keyboard.press("Tab");
    await expectInSight(page.locator(":focus", { hasText: "Skip the settings" }));
    await page.keyboard.press("Enter");
    await expect(button(page, "Play")).toBeFocused();
  };
  await page.goto("#/paging");
  await button(page, "Play").waitFor();
  await skip();
  await visit(page, "Servers");
  await expect(page.getByRole("heading", { name: "Servers" })).toBeFocused();
  await skip();
});

test("a cache's name says which pages are marked", async ({ page }) => {
  await page.goto("#/paging?k=2&requests=a+b+a+c&algorithms=marker,lru&step=end");
  await expect(page.getByRole("img", { name: /^Marker holds/ })).toHaveAccessibleName(/^Marker holds (c \(marked\), b|a, c \(marked\))$/);
  await expect(page.getByRole("img", { name: /^LRU holds/ })).toHaveAccessibleName("LRU holds a (next out), c (2nd out)");
});

test("bars, phases and current marks survive forced colours", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active", reducedMotion: "reduce" });
  /** Whether `thing` looks any different once `change` has been made to it. */
  const shows = async (thing, change) => {
    const before = await thing.screenshot();
    await thing.evaluate(change);
    return !before.equals(await thing.screenshot());
  };
  await page.goto("#/paging?k=2&requests=1+2+3+1&algorithms=marker&step=3&panel=coins");
  expect(await shows(page.locator(".chances i").last(), (bar) => bar.style.setProperty("--chance", "0"))).toBe(true);
  expect(await shows(page.locator(".band").first(), (band) => (band.className = "band even"))).toBe(true);
  for (const name of ["Request 3: 3", "All coins"]) {
    expect(await shows(button(page, name), (own) => ["aria-current", "aria-pressed"].forEach((name) => own.removeAttribute(name)))).toBe(true);
  }
  await page.goto("#/adversary?algorithm=lru&k=2&requests=1,2,3,1,2");
  expect(await shows(page.locator(".meter"), (meter) => meter.style.setProperty("--ratio", "0"))).toBe(true);
});
