import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, costs, field, saved, tableRows, unfold } from "./support/lab.js";

const harmonic = (k) => (k === 0 ? 0 : 1 / k + harmonic(k - 1));
const chart = (page) => page.getByRole("application", { name: "Chart values" });

async function ratios(page) {
  await expect(page.getByText("Complete", { exact: true })).toBeVisible({ timeout: 60_000 });
  return tableRows(page, "Ratios");
}

for (const [parameters, curve, theory] of [
  ["workload=uniform&algorithms=marker", "Hₖ", harmonic],
  ["workload=marker-worst&algorithms=marker", "2Hₖ − 1", (k) => 2 * harmonic(k) - 1],
  ["workload=cyclic&algorithms=lru", "k", (k) => k],
  ["workload=cruel&space=line&algorithms=dc&n=100000", "k", (k) => k],
]) {
  test(`${parameters} lies on ${curve} for k = 2..32`, async ({ page }) => {
    await page.goto(`#/ratio?k=2..32&${parameters}`);
    const rows = await ratios(page);
    expect(rows).toHaveLength(31);
    for (const [k, ratio] of rows) expect(Math.abs(ratio / theory(k) - 1), `k = ${k}`).toBeLessThan(0.03);
  });
}

test("the menu and the welcome open on the cycle, where LRU climbs away from Hₖ on a linear axis", async ({ page }) => {
  for (const [from, name] of [["#/paging", "Ratio"], ["#/", "Ratio"], ["#/", "Plot the ratio"]]) {
    await page.goto(from);
    await page.getByRole("link", { name }).first().click();
    await expect(field(page, "Example")).toHaveValue("A cycle: LRU at its worst");
    await expect(page.getByText("Back to your own work")).toBeHidden();
    const [k, marker, lru] = (await ratios(page)).at(-1);
    expect([marker / harmonic(k), lru / k]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
    await expect(chart(page)).not.toContainText("log scale");
    await expect(field(page, "Seed")).toBeHidden();
  }
});

test("the default plot gives values by keyboard, and a point opens its run", async ({ page }) => {
  await page.goto("#/ratio");
  await ratios(page);
  await expect(page.getByText("no online algorithm can beat it")).toBeVisible();
  await expectAccessible(page);
  await chart(page).focus();
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tooltip")).toContainText("= 3");
  await expect(page.getByRole("tooltip")).toContainText("95% interval");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/paging/);
  await expect(field(page, "Frames (k)")).toHaveValue("3");
  await expect(page.getByText("20,000 requests to 4 pages")).toBeVisible();
});

test("a clicked point replays to the cost that was plotted", async ({ page }) => {
  await page.goto("#/ratio?workload=cyclic&k=4&algorithms=lru&n=44");
  expect((await ratios(page))[0].slice(0, 2)).toEqual([4, 4]);
  await page.keyboard.press("Tab");
  await chart(page).focus();
  const { x, y, width, height } = await page.locator(".chart-ring").boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await button(page, "Go to end").click();
  await expect(costs(page, "LRU").nth(1)).toHaveText("40");
  await expect(costs(page, "OPT").nth(1)).toHaveText("10");
});

test("against a smaller OPT, LRU lies on k/(k−h+1)", async ({ page }) => {
  await page.goto("#/ratio?workload=cyclic&k=2..8&algorithms=lru");
  await ratios(page);
  await unfold(page, "More settings");
  await button(page, "Against h").click();
  await expect(page.getByRole("columnheader", { name: "k/(k−h+1)" })).toBeVisible();
  const rows = await ratios(page);
  expect(rows).toHaveLength(8);
  for (const [h, ratio] of rows) expect(ratio).toBeCloseTo(8 / (8 - h + 1), 1);
});

test("the user's own sequence is plotted from either page", async ({ page }) => {
  await page.goto("#/paging?k=3&algorithms=fifo,opt&requests=1,2,3,4,1,2,5,1,2,3,4,5");
  await unfold(page, "Save, open and export");
  await page.getByRole("link", { name: "Plot this sequence" }).click();
  const rows = await ratios(page);
  expect([rows[2][1], rows[3][1]]).toEqual([6 / 4, 6 / 2]);
  await expect(page.getByRole("cell", { name: "OPT pays 0" }).first()).toBeVisible();
  await page.getByRole("link", { name: "Servers", exact: true }).click();
  await unfold(page, "Save, open and export");
  await page.getByRole("link", { name: "Plot this sequence" }).click();
  await expect(page.getByRole("columnheader", { name: "DC" })).toBeVisible();
  expect((await ratios(page))[0].slice(0, 3)).toEqual([1, 1, 1]);
});

test("a long sweep can be cancelled, and a mistake keeps the text and the plot", async ({ page }) => {
  await page.goto("#/ratio?k=2..64&n=1000000");
  await button(page, "Cancel").click();
  await expect(page.getByText(/^Cancelled at \d+ of/)).toBeVisible();
  await field(page, "Length").fill("500");
  await ratios(page);
  await field(page, "k").fill("0..4");
  await expect(page.getByRole("alert")).toContainText("Use a whole number from 1");
  await expect(field(page, "k")).toHaveValue("0..4");
  await expect(page.getByText("Out of date")).toBeVisible();
  expect(await tableRows(page, "Ratios")).toHaveLength(63);
});

test("the plot and its numbers can be taken away", async ({ page }) => {
  await page.goto("#/ratio?workload=cyclic&k=4&algorithms=lru&n=44");
  await ratios(page);
  await unfold(page, "Download");
  const file = (format) => saved(page, button(page, `Download ${format}`));
  expect((await file("CSV")).toString()).toContain("\n4,lru,40,44,4,");
  expect((await file("SVG")).toString()).toMatch(/<svg[^]*LRU/);
  expect((await file("PNG")).subarray(1, 4).toString()).toBe("PNG");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap shows values, and the page fits", async ({ page }) => {
    await page.goto("#/ratio");
    await ratios(page);
    await chart(page).tap();
    await expect(page.getByRole("tooltip")).toContainText("Tap again");
    await expectNoSidewaysScroll(page);
  });
});
