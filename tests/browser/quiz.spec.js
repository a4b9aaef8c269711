import { test, expect, PHONE, expectAccessible, expectNoSidewaysScroll } from "./support/index.js";

const QUIZ = "#/paging?k=3&requests=a,b,c,a,d,b,a&panel=quiz";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const verdict = (page) => page.getByRole("status", { name: "Verdict" });

test("a student predicts each step and is told why", async ({ page }) => {
  await page.goto(`${QUIZ}&algorithms=lru,opt`);
  for (const answer of ["Miss", "Miss", "Miss", "Hit"]) {
    await press(page, answer);
    await expect(verdict(page)).toContainText("right.");
  }
  await press(page, "Miss: evict a");
  await expect(verdict(page)).toContainText("Request 5: not quite.");
  await expect(verdict(page)).toContainText("evicts b, the page requested least recently");
  await expectAccessible(page);

  await press(page, "Step back");
  await press(page, "Miss: evict b");
  await page.reload();
  await expect(verdict(page)).toContainText("Request 5: right.");
  await expect(page.getByText("4 of 5 right at the first try")).toBeVisible();
  await press(page, "Start again");
  await expect(page.getByText("Request 1 is a. What does LRU do?")).toBeVisible();
  await expect(page.getByText("at the first try")).toBeHidden();
});

test("nothing on the page gives the next step away", async ({ page }) => {
  const main = page.getByRole("main");
  const columns = page.getByRole("table", { name: "frames" }).getByRole("columnheader");
  await page.goto(`${QUIZ}&algorithms=lru,opt&step=4`);
  await expect(columns).toHaveCount(4);
  await expect(main).not.toContainText(/next out|never again|next at|phase 2|in all|In all/);
  await press(page, "Quiz");
  await expect(columns).toHaveCount(7);
  await expect(main).toContainText("next out");
  await expect(main).toContainText("phase 2");
});

test("whatever the coin could choose is right", async ({ page }) => {
  for (const victim of ["a", "b", "c"]) {
    await page.goto(`${QUIZ}&algorithms=marker&step=4`);
    await press(page, `Miss: evict ${victim}`);
    await expect(verdict(page)).toContainText("right. The coin chooses among a, b and c.");
  }
});

test("evicting every page is a choice only where the rule can do it", async ({ page }) => {
  await page.goto(`${QUIZ}&algorithms=fwf&step=4`);
  await press(page, "Miss: evict all pages");
  await expect(verdict(page)).toContainText("Request 5: right.");
  await page.goto(`${QUIZ}&algorithms=lru&step=4`);
  await expect(page.getByRole("button", { name: /^Miss: evict/ })).toHaveText(["a", "b", "c"]);
});

test("on a space, the student picks the server", async ({ page }) => {
  await page.goto("#/servers?start=0,4&requests=2,9&algorithms=greedy,opt&panel=quiz");
  await press(page, "Miss: send server 2");
  await expect(verdict(page)).toContainText("right. The rule ties between server 1 and server 2.");
  await press(page, "Miss: send server 1");
  await expect(verdict(page)).toContainText("not quite.");
  await press(page, "Explain OPT");
  await expect(page.getByText("there is no rule to practise")).toBeVisible();
});

test("a pasted row is told its first wrong step", async ({ page }) => {
  const row = page.getByRole("textbox", { name: "check a whole row" });
  const marked = page.getByRole("status", { name: "Row" });
  await page.goto(`${QUIZ}&algorithms=lru`);
  await row.fill("F F F * F F *");
  await expect(marked).toHaveText("Right, for all 7 requests. Read “*” as a hit.");
  await row.fill("M M M H M H M");
  await expect(marked).toContainText("first difference is at request 6");
  await expect(marked).toContainText("b left the cache at request 5");
  await press(page, "Show that step");
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("6");
  await row.fill("M M <b>");
  await expect(page.getByRole("alert")).toContainText("entry 3: “<b>” is neither a hit nor a miss");
  await page.reload();
  await expect(row).toHaveValue("M M <b>");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the quiz works by touch, with many slots", async ({ page }) => {
    await page.goto("#/paging?k=12&requests=1..13&algorithms=fifo&panel=quiz&step=12");
    await expectNoSidewaysScroll(page);
    await page.getByRole("button", { name: "Miss: evict 1", exact: true }).tap();
    await expect(verdict(page)).toContainText("Request 13: right.");
  });
});
