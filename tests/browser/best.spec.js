import { readFileSync } from "node:fs";

import { figure, sentence } from "./support/games.js";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field, unfold } from "./support/lab.js";

const SLOW = { timeout: 30_000 };
const SKI = "k=2&line=0,1,3";

test("Solve sets the algorithm beside the best possible, and draws and saves the space", async ({ page }) => {
  await page.goto(`#/adversary?mode=solve&algorithm=dc&${SKI}`);
  await expect(figure(page, "Exact ratio")).toHaveText("2");
  await expect(figure(page, "Best randomised")).toHaveText("23/15");
  await expect(figure(page, "Best deterministic")).toHaveText("2");
  await expect(page.getByRole("img", { name: "The space, with the points 0, 1, 3" })).toBeVisible();
  await expectAccessible(page);
  const saving = page.waitForEvent("download");
  await button(page, "Save the space").click();
  expect(JSON.parse(readFileSync(await (await saving).path(), "utf8"))).toMatchObject({ k: 2, requests: [0, 1, 3] });

  await field(page, "Points on the line").fill("0,1,10");
  await expect(figure(page, "Best randomised")).toHaveText("≈ 1.5692");
  await page.getByText("The fraction").click();
  await expect(page.getByText("9612579511/6125795110")).toBeVisible();
  await field(page, "Algorithm").selectOption("harmonic");
  await expect(figure(page, "Best randomised")).toHaveText("≈ 1.5692");
  await field(page, "Points on the line").fill("0..20");
  await expect(page.getByText(/too large to find the best ratio. With k = 2, the first \d+ points would fit/)).toBeVisible(SLOW);
  await expect(figure(page, "Best deterministic")).toHaveText("at least 2");
});

test("the search for the best ratio can be cancelled", async ({ page }) => {
  await page.goto("#/adversary?mode=solve&algorithm=best&k=7&line=0..7");
  await button(page, "Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
});

test("Best is animated with its odds, and says which points it knows", async ({ page }) => {
  await page.goto("#/servers?space=line&k=2&start=0+3&requests=1+0+1+0+3&algorithms=best,opt&step=1");
  await expect(page.getByText("server 2 comes with chance 4/15")).toBeVisible();
  await expect(page.getByText("the points are 0, 1, 3").first()).toBeVisible();
  await button(page, "All coins").click();
  await expect(page.locator(".chances li")).toHaveText(["026.7%", "1100%", "373.3%"]);
  await field(page, "Requests").fill("0..30");
  await expect(page.getByRole("alert")).toContainText("too large to find the best ratio", SLOW);
  await page.goto("#/paging?k=2&requests=a+b+c+a&algorithms=best,opt&step=3");
  await expect(page.getByText("which goes with chance 1/2")).toBeVisible();
});

test("a cruel sequence for Best makes it miss every request", async ({ page }) => {
  await page.goto("#/paging?k=2&requests=a+b+c&algorithms=best,opt");
  await unfold(page, "Generate");
  await field(page, "Workload").selectOption("cruel");
  await field(page, "Length").fill("20");
  await button(page, "Generate").click();
  await expect(page.getByRole("table", { name: /^In all/ }).getByRole("row", { name: /^Best/ }).first()).toContainText("100%");
});

test("Best can be played against, with its coins hidden or in view", async ({ page }) => {
  await page.goto("#/adversary?algorithm=best&k=2&line=0,3,1");
  await button(page, "Request 1").click();
  await expect(figure(page, "Expected cost")).toHaveText("1.27");
  await button(page, "Adaptive").click();
  await expect(sentence(page)).toContainText("server 2 comes with chance 4/15");
});

test("Yao's chain is drawn, keeps a rule above the line, and is an opponent", async ({ page }) => {
  await page.goto(`#/adversary?mode=yao&${SKI}&n=400&rules=near:move+least+distance&algorithms=near,best`);
  await expect(figure(page, "Lower bound")).toHaveText("23/15");
  await expect(page.getByRole("region", { name: "The chain of requests" }).getByRole("listitem")).toHaveCount(6);
  await expect(page.locator(".chart-picture").getByText("near")).toBeVisible(SLOW);
  await expectAccessible(page);
  await page.goto(`#/adversary?mode=algorithm&opponent=chain&algorithm=best&${SKI}&n=4`);
  await expect(sentence(page)).toContainText("Request 1 of 4 is for 3");
  while (await button(page, "Move server 1").isVisible()) await button(page, "Move server 1").click();
  await expect(figure(page, "Best, on average")).toBeVisible();
});

test("Ratio adds the best possible for each k", async ({ page }) => {
  await page.goto("#/ratio?workload=uniform&space=line&k=2..4&algorithms=best&n=200&trials=2&exact=1");
  const table = page.getByRole("table", { name: "Ratios" });
  for (const ratio of ["3/2", "13/7", "641/300"]) await expect(table.getByRole("cell", { name: ratio, exact: true })).toBeVisible(SLOW);
  await expect(page.getByText("Here it is greater for k = 3 and 4.")).toBeVisible();
  await expect(page.getByText("Complete", { exact: true })).toBeVisible(SLOW);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("Solve and the chain fit the screen", async ({ page }) => {
    for (const [mode, label] of [["solve", "Best randomised"], ["yao", "Lower bound"]]) {
      await page.goto(`#/adversary?mode=${mode}&k=2&line=0,1,10&n=200`);
      await page.getByText("The fraction").tap();
      await expect(figure(page, label)).toHaveText("≈ 1.5692");
      await expectNoSidewaysScroll(page);
    }
  });
});
