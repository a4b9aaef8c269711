import { readFileSync } from "node:fs";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field, totals } from "./support/lab.js";

const CASES = JSON.parse(readFileSync(new URL("../inputs/typed.json", import.meta.url), "utf8"));
const question = (page) => page.getByRole("group", { name: "Which requests did you mean?" });
const reading = (page) => page.getByRole("status", { name: "Reading" });

// Those with a page size are in addresses.spec.js.
test("each pasted text is read, or one click gives its requests", async ({ page }) => {
  test.slow();
  await page.goto("#/paging?k=3&algorithms=lru&requests=0");
  for (const { text, requests, how } of CASES.filter((it) => !it.page_size)) {
    await test.step(text, async () => {
      await field(page, "Requests").fill(text);
      if (how === "ask") {
        const names = requests.split(" ");
        const name = new RegExp(`\\b${names.length} requests ?${names.slice(0, 8).join(" ")}`);
        await question(page).getByRole("button", { name }).click();
      }
      await expect(page.getByRole("table", { name: "frames" }).locator("th[scope=col]")).toHaveText(requests.split(" "));
      await expect(question(page)).toHaveCount(0);
    });
  }
});

test("Ratio asks the same question, and Back undoes the choice", async ({ page }) => {
  await page.goto("#/ratio?workload=own&k=1..3&requests=4R,1W,4W,1R");
  await question(page).getByRole("button", { name: "does not model dirty pages" }).click();
  await expect(field(page, "Requests")).toHaveValue("4 1 4 1");
  await page.goBack();
  await expect(field(page, "Requests")).toHaveValue("4R,1W,4W,1R");
});

test("Present says that a question is open, until it is answered", async ({ page }) => {
  const notice = page.getByText("Read as 7 requests. The full page asks");
  for (const link of ["paging?requests=", "ratio?workload=own&k=1..3&requests=", "traces?text="]) {
    await page.goto(`#/${link}1+2+3+4+x+1+2&present=1`);
    await expect(notice).toBeInViewport();
    await button(page, "Stop presenting").click();
    await expect(notice).toBeHidden();
  }
  await page.goto("#/paging?requests=1+2+3+4+%22x%22+1+2&present=1");
  await expect(button(page, "Play")).toBeVisible();
  await expect(notice).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the part that was taken is marked, k comes from the rest, and a tap keeps the list", async ({ page }) => {
    const text = "Referencias: [4, 1, 6, (4, 2)^2, 1]\nMarcos: 4";
    await page.goto("#/paging?k=3&algorithms=lfd&requests=0");
    await field(page, "Requests").fill(text);
    await expect(reading(page).locator("mark")).toHaveText("[4, 1, 6, (4, 2)^2, 1]");
    await button(page, "Use its k").tap();
    await expect(field(page, "Frames (k)")).toHaveValue("4");
    await button(page, "Keep only the list").tap();
    await expect(field(page, "Requests")).toHaveValue("[4, 1, 6, (4, 2)^2, 1]");
    await expect(reading(page)).toHaveCount(0);
    await button(page, "Undo").tap();
    await expect(field(page, "Requests")).toHaveValue(text);
  });

  test("a plain list runs with its question beside the totals, and either answer ends it", async ({ page }) => {
    for (const [answer, text, faults] of [["7 requests", '1 2 3 4 "x" 1 2', "7"], ["6 requests", "1 2 3 4 1 2", "4"]]) {
      await page.goto("#/paging?k=4&algorithms=lru&requests=1+2+3+4+x+1+2");
      await expect(totals(page, "LRU").first()).toHaveText("7");
      await expect(totals(page, "LRU").first()).toBeInViewport();
      await expect(question(page)).toBeInViewport({ ratio: 1 });
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
      await question(page).getByRole("button", { name: answer }).tap();
      await expect(field(page, "Requests")).toHaveValue(text);
      await expect(totals(page, "LRU").first()).toHaveText(faults);
      await expect(question(page)).toHaveCount(0);
    }
  });
});
