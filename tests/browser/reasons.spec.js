import { test, expect, PHONE, expectAccessible, expectNoSidewaysScroll } from "./support/index.js";
import { button, sentence } from "./support/lab.js";

const TRAP = "#/servers?start=0,10&requests=(3,0)x6&algorithms=wfa,greedy,opt";

const work = (page) => page.getByRole("region", { name: "Work function" });
const proof = (page) => page.getByRole("region", { name: "Proof" });
const cell = (page, places) => work(page).getByRole("button", { name: `w(${places}) =` });
const routes = (page) => page.getByRole("list", { name: "Schedule" }).getByRole("listitem");

test("the heat map marks what WFA compares, and a sum in the sentence shows its schedule", async ({ page }) => {
  await page.goto(`${TRAP}&step=4`);
  await expect(cell(page, "0, 10")).toHaveAccessibleName("w(0, 10) = 12, in the support, where WFA stands, compared for server 1 plus 3");
  await button(page, "Step forward").click();
  await expect(cell(page, "0, 10")).toHaveAccessibleName("w(0, 10) = 14");
  await expect(cell(page, "0, 3")).toHaveAccessibleName(/= 7, the minimum, in the support, where WFA stands, .* 2 plus 7/);
  await expect(work(page)).toContainText("OPT so far: 7");

  await page.getByRole("button", { name: "15 + 3 = 18" }).click();
  await page.reload();
  await expect(cell(page, "3, 10")).toHaveAttribute("aria-pressed", "true");
  await expect(routes(page)).toHaveText([/from 0( moves 3 to [03]){5} = 15$/, "server 2 from 10 stays"]);
  await sentence(page).getByRole("button", { name: "7 + 7 = 14" }).click();
  await expect(routes(page)).toHaveText(["server 1 from 0 stays", "server 2 from 10 moves 7 to 3 = 7"]);
  await expectAccessible(page);

  await button(page, "Work function").click();
  await page.reload();
  await expect(sentence(page)).toContainText("WFA moves server 2");
  await expect(work(page)).toBeHidden();
});

test("three servers get a sorted list, and too many configurations leave the candidates", async ({ page }) => {
  const values = (name) => work(page).getByRole("list", { name }).locator(".value");
  await page.goto("#/servers?start=0,10,20&requests=6,15,2,18,9,13&algorithms=wfa&step=2");
  await expect(values("Configurations").first()).toHaveText("9");
  const before = await values("Configurations").count();
  await button(page, "Show more").click();
  await expect(values("Configurations")).toHaveCount(before + 20);
  const listed = (await values("Configurations").allTextContents()).map(Number);
  expect(listed).toEqual(listed.toSorted((a, b) => a - b));

  await page.goto("#/servers?start=100,200,300,400,500&requests=1..40&algorithms=wfa&step=1&cell=1,100,300,400,500");
  await expect(work(page)).toContainText("too many configurations");
  await expect(values("Candidates")).toHaveText(["99", "199", "299", "399", "499"]);
  await expect(work(page)).toContainText("w(1, 100, 300, 400, 500) = 199");
});

test("on a long sequence the worker finds the table and the schedules", async ({ page }) => {
  await page.goto("#/servers?start=0,100&requests=(1..14)x700&algorithms=wfa,opt&step=9000&cell=0,100");
  const [value] = (await cell(page, "0, 100").getAttribute("aria-label")).match(/^w\(0, 100\) = \d+/);
  await expect(work(page)).toContainText(`${value}, by this schedule`, { timeout: 30_000 });
});

test("OPT draws its matching, proves it, and prices another choice", async ({ page }) => {
  const arcs = page.getByRole("img", { name: "OPT’s matching" });
  await page.goto(`${TRAP}&step=3`);
  await button(page, "Explain OPT").click();
  await expect(arcs).toHaveAccessibleName(/Request 3 takes the server of request 1\./);
  await expect(arcs.locator("path")).toHaveCount(12);

  await page.getByRole("button", { name: "Request 1: 3" }).click();
  await expect(sentence(page)).toContainText("serves 5 of the next 10 requests. Server 1 stays on 0");
  await button(page, "Proof").click();
  const [b, a, cost] = (await proof(page).locator(".term b").allTextContents()).map(Number);
  expect([b - a, cost]).toEqual([7, 7]);
  await expect(proof(page).getByRole("row", { name: "server 2 on 10" })).toContainText("tight");

  await button(page, "Hand request 1 to server 1").click();
  await page.reload();
  await expect(proof(page)).toContainText("The best schedule then costs 13, 6 more than OPT.");
  await expectAccessible(page);
  await button(page, "Step forward").click();
  await expect(routes(page)).toHaveCount(0);
});

test("on a phone a sum opens the work function, with its schedule in view", async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  await page.goto(`${TRAP}&step=5`);
  await page.getByRole("button", { name: "15 + 3 = 18" }).click();
  for (const part of [cell(page, "3, 10"), routes(page).last(), button(page, "Step forward")]) {
    await expect(part).toBeInViewport({ ratio: 0.95 });
  }
  await expectNoSidewaysScroll(page);
});
