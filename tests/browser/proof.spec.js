import { test, expect, PHONE, expectAccessible, expectNoSidewaysScroll } from "./support/index.js";

const CLASSROOM = "#/paging?k=3&start=1,3,4&marked=1&requests=2,5,2,1,3&algorithms=marker,lru,lfu";
const TRAP = "#/servers?start=2,10&requests=(4,2)x10&algorithms=dc,greedy,opt&panel=proof";
const TREE = "#/servers?space=tree&edges=A+hub+2;B+hub+4;hub+C+3&start=A,B&requests=C&algorithms=dc&panel=proof";
const WEIGHTED =
  "#/paging?space=weighted&weights=a:5,b:2&k=2&requests=a,b,c,b&algorithms=greedy-dual,lru&panel=proof";

const panel = (page) => page.getByRole("region", { name: "Proof" });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("Marker's proof classes each request and follows the explained algorithm", async ({ page }) => {
  await page.goto(`${CLASSROOM}&step=3`);
  await press(page, "Proof");
  await press(page, "Step forward");
  const requests = panel(page).getByRole("list", { name: "Requests" }).getByRole("listitem");
  await expect(requests).toHaveText(["2 new 1", "5 new 1", "2 repeat 0", "1 old 2/3"]);
  await expect(panel(page)).toContainText("E[cost] 2.67 ≤ m(Hk − Hm + 1) 2.67");
  await expect(panel(page)).toContainText("Σm/2 1 ≤ OPT 2");
  await panel(page).getByText("OPT must pay too").click();
  await expect(panel(page).getByText("counts each phase twice")).toBeVisible();
  await expectAccessible(page);

  await press(page, "Explain LRU");
  await page.reload();
  await expect(panel(page)).toContainText("cost 3 ≤ k·P 3 ≤ k·OPT 6");
});

test("an algorithm without a proof says why, and offers those with one", async ({ page }) => {
  await page.goto(`${CLASSROOM}&panel=proof&explain=lfu`);
  await expect(panel(page)).toContainText("LFU is not competitive");
  await press(page, "FIFO");
  await expect(panel(page)).toContainText("FIFO is strictly k-competitive");
  await page.goto(`${WEIGHTED}&explain=lru`);
  await expect(panel(page)).toContainText("LRU ignores weights");
});

test("DC's proof plays each request in two halves, which the link keeps", async ({ page }) => {
  const picture = page.getByRole("img", { name: "matched with OPT" });
  await page.goto(TRAP);
  await expect(picture).toHaveAccessibleName(/DC on 2, 10, matched with OPT on 2, 10\. Φ = 8/);
  await press(page, "Step forward");
  await page.reload();
  await expect(picture).toHaveAccessibleName(/DC on 2, 10, matched with OPT on 2, 4\. Φ = 20/);
  await expect(panel(page)).toContainText("rise in Φ 12 ≤ k·OPT’s move 12");
  await expect(page.getByRole("row", { name: /^DC 0 0/ })).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(picture).toHaveAccessibleName(/DC on 4, 8, .* Φ = 16: matching 12 and spread 4/);
  await expect(panel(page)).toContainText("DC’s move 4 ≤ fall in Φ 4");
  await expectAccessible(page);
  await page.keyboard.press("PageUp");
  await expect(picture).toHaveAccessibleName(/Φ = 20/);
  await page.keyboard.press("PageUp");
  await expect(picture).toHaveAccessibleName(/Φ = 8/);
  await press(page, "Go to end");
  await expect(panel(page)).toContainText("DC 18 ≤ DC + Φ 20 ≤ k·OPT + Φ0 20");

  await press(page, "Step back");
  await press(page, "Proof");
  await expect(page.getByRole("img", { name: "Greedy has servers on" })).toBeVisible();
  await expect(page).not.toHaveURL(/half=/);
});

test("DC's proof runs on a tree, with the matching drawn", async ({ page }) => {
  const picture = page.getByRole("img", { name: "matched with OPT" });
  await page.goto(TREE);
  await press(page, "Step forward");
  await expect(panel(page)).toContainText("rise in Φ 10 ≤ k·OPT’s move 10");
  await press(page, "Step forward");
  await expect(picture).toHaveAccessibleName(/2 from B towards hub.* Φ = 9: matching 4 and spread 5/);
  await expect(panel(page)).toContainText("DC’s move 7 ≤ fall in Φ 7");
  const lengths = () => picture.locator(".match").evaluateAll((all) => all.map((own) => own.getTotalLength() > 1));
  await expect.poll(async () => (await lengths()).sort()).toEqual([false, true]);
  await picture.locator(".site").first().click({ force: true });
  await expect(page.getByLabel("Requests", { exact: true })).toHaveValue("C A");
  await expectAccessible(page);
});

test("GreedyDual's dual values rise, and the victim's constraint is tight", async ({ page }) => {
  await page.goto(`${WEIGHTED}&step=3`);
  await expect(panel(page).getByRole("row", { name: "2 b 0 2 tight 2 = 2" })).toBeVisible();
  await press(page, "Step forward");
  await expect(panel(page).getByRole("row", { name: "2 b 1 3 tight 2 = 2" })).toBeVisible();
  await expect(panel(page).getByRole("row", { name: "1 a 0 3 3 ≤ 5" })).toBeVisible();
  await expect(panel(page)).toContainText("cost·(k−h+1)/k 1.5 ≤ ‖(a,b)‖h 3 ≤ OPTh 3");
  await expectAccessible(page);
});

test("the proofs read sensibly with no requests and with one server", async ({ page }) => {
  const cases = [
    ["#/paging?k=1&algorithms=marker", "E[cost] 0"],
    ["#/paging?k=1&algorithms=balance", "cost 0"],
    ["#/servers?start=3&algorithms=dc", "DC 0"],
    ["#/servers?start=3&requests=3&algorithms=dc&step=1&half=1", "DC is still to move"],
  ];
  for (const [link, text] of cases) {
    await page.goto(`${link}&panel=proof`);
    await expect(panel(page)).toContainText(text);
    expect(await page.getByRole("main").innerHTML()).not.toMatch(/NaN|\binf\b/);
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("each proof fits", async ({ page }) => {
    for (const link of [`${CLASSROOM}&panel=proof`, TRAP, TREE.replace("requests=C", "requests=C,A,B,C"), WEIGHTED]) {
      await page.goto(`${link}&step=3`);
      await page.getByRole("button", { name: "Step forward" }).tap();
      await expect(panel(page)).toContainText("-competitive");
      await expectNoSidewaysScroll(page);
    }
  });
});
