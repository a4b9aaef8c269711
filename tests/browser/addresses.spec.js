// Homework that gives addresses and a page size.

import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field, tableRows, totals, unfold } from "./support/lab.js";

const PAGES = "4 1 6 4 2 1 9 4 6 4 1 2".split(" ");
const pairs = (page, row) => page.getByRole("table", { name: "Each address and its page" }).getByRole("row").nth(row).getByRole("cell");

test.describe("on a phone", () => {
  test.use(PHONE);

  for (const [size, text] of [
    ["100", "A program touches the addresses 0400, 0137, 0674, 0411, 0248, 0185, 0922, 0459, 0696, 0433, 0170, 0207 with 100 bytes per page."],
    ["4,096", "0x4000, 0x114B, 0x6296, 0x43E1, 0x252C, 0x1677, 0x97C2, 0x490D, 0x6A58, 0x4BA3, 0x1CEE, 0x2E39"],
    ["4,096", "4000H、114BH、6296H、43E1H、252CH、1677H、97C2H、490DH、6A58H、4BA3H、1CEEH、2E39H"],
  ]) {
    test(`one tap turns ${text.slice(0, 20)}… into pages`, async ({ page }) => {
      await page.goto("#/paging?k=3&requests=1,2,3&algorithms=lru");
      await expect(field(page, "Requests")).toBeVisible();
      await expect(field(page, "Page size")).toHaveCount(0);
      await field(page, "Requests").fill(text);
      await expect(totals(page, "LRU").first()).toHaveText("12");
      await page.getByRole("button", { name: `Use ${size}` }).tap();
      await expect(pairs(page, 1)).toHaveText(PAGES);
      // LRU hits only the fourth and tenth requests.
      await expect(totals(page, "LRU").first()).toHaveText("10");
      await expectNoSidewaysScroll(page);
      await page.reload();
      await expect(field(page, "Requests")).toHaveValue(text);
      await expect(pairs(page, 1)).toHaveText(PAGES);
    });
  }
});

test("a page size can be turned on, retyped and turned off", async ({ page }) => {
  await page.goto("#/paging?k=2&requests=10,25,12,31&algorithms=lru&step=2");
  await unfold(page, "More settings");
  await field(page, "The requests are addresses").check();
  await field(page, "Page size").fill("");
  await page.keyboard.type("10");
  await expect(pairs(page, 1)).toHaveText(["1", "2", "1", "3"]);
  await expect(page.getByRole("table", { name: "frames" }).getByRole("row").first()).toHaveText("Address10251231");
  await expectAccessible(page);

  await field(page, "Page size").fill("ten");
  await expect(page.getByRole("alert")).toContainText("“ten” is not a page size");
  await field(page, "Page size").fill("10");
  await button(page, "Build").click();
  await button(page, "Delete current request").click();
  await button(page, "Add 3").click();
  await expect(field(page, "Requests")).toHaveValue("10 12 31 30");

  await field(page, "The requests are addresses").uncheck();
  await expect(field(page, "Page size")).toHaveCount(0);
});

test("a stated page size is offered, and one left over is pointed out", async ({ page }) => {
  await page.goto("#/paging?k=3&requests=1,2,3&algorithms=lru");
  await field(page, "Requests").fill("Pages of 2 KB. Addresses: 3,085; 42,095; 3,500; 15,201.");
  await page.getByRole("button", { name: "With the groups of digits joined" }).click();
  await expect(field(page, "Requests")).toHaveValue("3085 42095 3500 15201");
  await field(page, "Requests").fill("Pages of 2 KB. Addresses: 3085, 42095, 3500, 15201.");
  await page.getByRole("button", { name: "Use 2,048" }).click();
  await expect(pairs(page, 1)).toHaveText(["1", "20", "1", "7"]);

  await field(page, "Requests").fill("7 0 1 2 0");
  await button(page, "They are pages").click();
  await expect(totals(page, "LRU").first()).toHaveText("4");
  await expect(field(page, "Page size")).toHaveCount(0);
});

test("the Ratio page says that a link's requests are addresses", async ({ page }) => {
  await page.goto("#/ratio?workload=own&k=1..2&requests=100,205,110,310,120&page-size=100&algorithms=lru");
  await expect(page.getByText("These are addresses, with a page size of 100.")).toBeVisible();
  await expect.poll(async () => (await tableRows(page, "Ratios")).map((row) => row[1])).toEqual([1, 1]);
});
