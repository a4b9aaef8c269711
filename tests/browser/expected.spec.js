import { test, expect, PHONE, expectAccessible, expectNoSidewaysScroll } from "./support/index.js";
import { button, costs, saved, totals, unfold } from "./support/lab.js";

const LUCKY = "#/servers?space=line&k=2&start=0+10&requests=(3+0)x6+10+7+10+7&algorithms=dc,harmonic,opt&step=end";

/** Harmonic's expected cost on a line, over every way in which its coin can fall. */
function expected(servers, [request, ...later]) {
  if (request === undefined) return 0;
  if (servers.includes(request)) return expected(servers, later);
  const distances = servers.map((server) => Math.abs(server - request));
  const sum = distances.reduce((all, distance) => all + 1 / distance, 0);
  return distances.reduce((all, distance, index) => all + (distance + expected(servers.with(index, request), later)) / distance / sum, 0);
}

const under = (cells) => cells.first().locator("xpath=../following-sibling::tr[1]");

test("a lucky run says that it is one, beside its exact expected cost", async ({ page }) => {
  const cost = expected([0, 10], [...Array(6).fill([3, 0]).flat(), 10, 7, 10, 7]);
  await page.goto(LUCKY);
  await expect(totals(page, "Harmonic")).toHaveText(["21", "1.00"]);
  await expect(under(totals(page, "Harmonic"))).toHaveText(`One run. Expected cost ${Number(cost.toFixed(2))}, ratio ${(cost / 21).toFixed(2)} (exact).`);
  await expect(costs(page, "Harmonic").nth(3)).toHaveText(String(Number(cost.toFixed(2))));
  await button(page, "All coins").click();
  const percentages = await page.locator(".chances li span").allTextContents();
  expect(percentages.reduce((sum, text) => sum + parseFloat(text), 0)).toBeCloseTo(200, 0);
  await expectAccessible(page);
});

test("many states give a mean with its interval, which holds Marker's formula", async ({ page }) => {
  const rule = "mine:on request: m = 1\nevict least m, then random\non evict: m = m - victim.m";
  await page.goto(`#/paging?k=16&requests=(1..20)x4&algorithms=mine,marker&step=end&rules=${encodeURIComponent(rule)}`);
  await expect(under(costs(page, "mine"))).toContainText("mean of 1,000 runs");
  const [mean, margin] = (await costs(page, "mine").nth(3).textContent()).split("±").map(Number);
  expect(Math.abs(mean - Number(await costs(page, "Marker").nth(3).textContent()))).toBeLessThanOrEqual(2 * margin);
});

test("the steps keep a negative coordinate as a number, and name a single run", async ({ page }) => {
  await page.goto("#/servers?start=0,10&requests=-3,4&algorithms=greedy,harmonic&seed=7");
  await unfold(page, "Save");
  const [heading, first] = (await saved(page, button(page, "Steps as CSV"))).toString().split("\n");
  expect([heading, first.slice(0, 7)]).toEqual(["step,request,greedy,harmonic,seed", "1,-3,3,"]);
});

test("a plot that passes its bound says why, in Present too", async ({ page }) => {
  await page.goto("#/ratio?workload=cruel&k=2..4&n=200&algorithms=marker&present=1");
  await expect(page.locator(".ratio-caption").getByText(/Marker at k = 2: Above .*cannot see the coins/)).toBeVisible();
});

test("a remedy names only what is at hand", async ({ page }) => {
  await page.goto("#/adversary?mode=solve&algorithm=lfu");
  await expect(page.getByRole("alert")).toContainText("Choose another algorithm, or choose Search");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a figure above its bound has the reason beside it", async ({ page }) => {
    await page.goto("#/servers");
    await expect(under(totals(page, "DC"))).toContainText(/Above k = 2, as the bound allows an additive constant/);
    await expect(under(totals(page, "DC"))).toBeInViewport();
    await expectNoSidewaysScroll(page);

    await page.goto("#/adversary?mode=adversary&algorithm=marker&k=3&view=adaptive&requests=1,2,3,4");
    for (let move = 0; move < 8; move++) {
      const held = await page.getByRole("img", { name: /^Marker holds/ }).getAttribute("aria-label");
      await button(page, `Request ${["1", "2", "3", "4"].find((name) => !held.includes(name))}`).click();
      await expect(page.getByText(`${move + 5} requests so far`)).toBeAttached();
    }
    await expect(page.locator(".standing")).toContainText(/one run.*Above .* = 1.83.*cannot see the coins/);
    await expect(page.locator(".standing")).toBeInViewport();
  });
});
