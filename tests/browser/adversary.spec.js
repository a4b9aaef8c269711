import { figure, sentence } from "./support/games.js";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, costs, field, unfold } from "./support/lab.js";

test("the adversary drives LRU to k, and the game survives a reload and a share", async ({ page, context }) => {
  await page.goto("#/adversary?algorithm=lru&k=2");
  await expect(figure(page, "Your ratio")).toHaveText("–");
  for (const name of "123") await button(page, `Request ${name}`).click();
  for (const key of "1232") await page.keyboard.press(key);
  await button(page, "Undo").click();
  await expect(figure(page, "Cost")).toHaveText("4");
  await expect(figure(page, "Your ratio")).toHaveText("2.00");
  await button(page, "Hint").click();
  await expect(sentence(page)).toHaveText(/^Try 1: it costs LRU 1, and OPT 1\. That is perfect play/);
  await expectAccessible(page);
  await page.reload();
  await expect(figure(page, "OPT")).toHaveText("2");
  const other = await context.newPage();
  await other.goto(page.url());
  await button(other, "Play on for me").click();
  await expect(other.getByText("8 requests so far")).toBeVisible();
});

test("Marker hides its cache from an oblivious adversary, and not from an adaptive one", async ({ page }) => {
  await page.goto("#/adversary?algorithm=marker&k=3&requests=1,2,3,4");
  await expect(page.getByRole("listitem")).toHaveText(["166.7%", "266.7%", "366.7%", "4100%"]);
  await expect(page.getByRole("img", { name: "Marker holds" })).toHaveCount(0);
  await button(page, "Request 1").click();
  await button(page, "Request 2").click();
  await expect(figure(page, "Expected cost")).toHaveText("1.83");
  await expectAccessible(page);
  await button(page, "Adaptive").click();
  await expect(page.getByRole("img", { name: "Marker holds" })).toBeVisible();
  await expect(page.getByText("That breaks no theorem")).toBeVisible();
});

test("the player is the algorithm, and is told the first slip", async ({ page }) => {
  await page.goto("#/adversary?mode=algorithm&k=2&n=4");
  await button(page, "Evict 1").click();
  await page.reload();
  await expect(sentence(page)).toContainText("Request 4 of 4 is for 1");
  await button(page, "Evict 2").click();
  await expect(sentence(page)).toContainText("out of reach at request 3, when you evicted 1 for 3. Evicting 2");
  await expect(page.getByRole("definition")).toHaveText(["2", "1.5", "1"]);
  await expectAccessible(page);
});

test("the player moves servers against a hidden sequence", async ({ page }) => {
  await page.goto("#/adversary?mode=algorithm&space=line&line=0,1,3&opponent=hidden&n=8");
  await expect(button(page, "Move server 2")).toBeVisible();
  while (await button(page, "Move server 2").count()) await button(page, "Move server 2").click();
  await expect(page.getByRole("term")).toHaveText(["You", "DC", "OPT"]);
  const optimum = await figure(page, "OPT").textContent();
  await page.getByRole("link", { name: "Watch DC and OPT" }).click();
  await button(page, "Go to end").click();
  await expect(costs(page, "OPT").nth(1)).toHaveText(optimum);
});

test("the solver gives a fraction and a sequence to play, and can be cancelled", async ({ page }) => {
  await page.goto("#/adversary?mode=solve&algorithm=marker&k=3&pages=5");
  await expect(figure(page, "Exact ratio")).toHaveText("8/3");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Play it" }).click();
  await expect(field(page, "Requests")).toHaveValue(/^1 2 3 .*\)x\d+$/);
  await page.goBack();
  await field(page, "Algorithm").selectOption("mru");
  await expect(figure(page, "Exact ratio")).toHaveText("unbounded");
  await field(page, "Algorithm").selectOption("lfu");
  await expect(page.getByRole("alert")).toContainText("its counts grow without bound");
  await page.goto("#/adversary?mode=solve&algorithm=clock&k=30&pages=48");
  await button(page, "Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
});

for (const [name, parameters, ratio] of [
  ["a circle", "algorithm=wfa&k=2&circle=0,1,3&length=8", "2"],
  ["a matrix", "algorithm=balance&k=2&matrix=0+2+3%0A2+0+4%0A3+4+0", "2"],
  ["weights", "algorithm=greedy-dual&k=2&page-weights=1,2,3", "2"],
]) {
  test(`on k + 1 sites of ${name} the solver finds k`, async ({ page }) => {
    await page.goto(`#/adversary?mode=solve&${parameters}`);
    await expect(figure(page, "Exact ratio")).toHaveText(ratio);
  });
}

test("against an OPT with h slots the solver finds k/(k−h+1) for LRU", async ({ page }) => {
  await page.goto("#/adversary?mode=solve&algorithm=lru&k=4");
  await unfold(page, "More settings");
  await field(page, "OPT’s size (h)").fill("2");
  await expect(figure(page, "Exact ratio")).toHaveText("4/3");
  await expect(page.getByRole("definition")).toHaveText(["4/3", "≈ 1.33", "1.33"]);
});

test("from a poor opening, playing on attains Marker's exact ratio", async ({ page }) => {
  await page.clock.install();
  await page.goto("#/adversary?k=4&pages=6&requests=1,1,2,6,5,5,3,1,4");
  await expect(figure(page, "Worst case: 19/6")).toHaveText("3.17");
  await button(page, "Play on for me").click();
  const scoreAfter = async (requests) => {
    while (parseInt(await page.getByText(/^\d+ requests so far/).textContent()) < requests) await page.clock.runFor(400);
    return page.locator(".score dd").evaluateAll((all) => all.slice(-2).map((dd) => Number(dd.textContent)));
  };
  const [early, late] = [await scoreAfter(30), await scoreAfter(150)];
  expect((late[0] - early[0]) / (late[1] - early[1])).toBeGreaterThan(3.05);
});

test("where the game is not solved, the hint says that it is an estimate", async ({ page }) => {
  await page.goto("#/adversary?algorithm=lfu&k=2&requests=1,2");
  await expect(figure(page, "Worst case: unknown")).toBeVisible();
  await button(page, "Hint").click();
  await expect(sentence(page)).toContainText("Try 3: it costs LFU 1, and OPT 1. This is only an estimate");
});

test("no key is lost on a slow device", async ({ page }) => {
  await page.goto("#/adversary?algorithm=lru&k=2");
  await expect(button(page, "Request 1")).toBeVisible();
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 6 });
  const keys = [..."123123213231"];
  await Promise.all(keys.map((key) => session.send("Input.dispatchKeyEvent", { type: "keyDown", key })));
  await expect(page.locator(".sequence")).toContainText(keys.join(" "));
});

test("the search calls its result a lower bound", async ({ page }) => {
  await page.goto("#/adversary?mode=search&algorithm=lfu&k=2&pages=4&n=20");
  await expect(page.getByText("The best after 30,000 random changes")).toBeVisible();
  expect(Number(await figure(page, "Lower bound").textContent())).toBeGreaterThan(2);
  await expect(sentence(page)).toContainText("not the competitive ratio");
});

test("Yao's bound is near the harmonic number, and takes another distribution", async ({ page }) => {
  await page.goto("#/adversary?mode=yao&k=2&n=3000");
  await expect(figure(page, "Best deterministic")).toHaveText("1000", { timeout: 20_000 });
  await expect(figure(page, "Lower bound")).toHaveText("1.50");
  await expect(page.getByText(/Mean phase 4\.[45]\d; \(k\+1\)Hk = 4\.50/)).toBeVisible();
  await expectAccessible(page);
  await field(page, "Weights of the pages").fill("2 1 -1");
  await expect(page.getByRole("alert")).toContainText("weights, item 3: “-1” is negative");
  await field(page, "Weights of the pages").fill("2 1 1");
  await expect(figure(page, "Best deterministic")).toHaveText("750", { timeout: 20_000 });
});

test("the Ratio page lays the exact points over the measured ones", async ({ page }) => {
  await page.goto("#/ratio?workload=marker-worst&k=2..4&algorithms=marker&n=500");
  await field(page, "Exact worst case").check();
  await expect(page.locator(".chart-picture").getByText("Marker, exact")).toBeVisible();
  await page.goto("#/ratio?workload=cyclic&k=4&h=1..k&algorithms=lru&n=500&exact=1");
  await expect(page.locator(".chart-picture").getByText("LRU, exact")).toBeVisible();
  await expect(page.getByText("Complete", { exact: true })).toBeVisible();
  await page.getByRole("application", { name: "Chart values" }).focus();
  for (const key of ["Home", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  await expect(page.getByRole("tooltip")).toContainText(/h = 2.*exactly 4\/3/);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every mode fits", async ({ page }) => {
    await page.goto("#/adversary");
    await button(page, "Request 1").tap();
    await expect(page.getByText("1 request so far")).toBeVisible();
    for (const mode of ["Be the algorithm", "Solve", "Search", "Yao’s principle", "Be the adversary"]) {
      await button(page, mode).tap();
      await expect(sentence(page)).toBeVisible({ timeout: 20_000 });
      await expectNoSidewaysScroll(page);
    }
  });
});
