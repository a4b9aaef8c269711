import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, costs, field, tableRows } from "./support/lab.js";

const prediction = (page, number) => page.getByLabel(`Prediction ${number}`, { exact: true });
const predictions = (page) => page.locator(".prediction input").evaluateAll((fields) => fields.map((one) => one.value).join(" "));

async function ratios(page) {
  await expect(page.getByText("Complete", { exact: true })).toBeVisible({ timeout: 60_000 });
  return tableRows(page, "Ratios");
}

test("the first screen says nothing of predictions", async ({ page }) => {
  await page.goto("#/paging");
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.locator(".prediction, .prediction-bar")).toHaveCount(0);
});

test("a prediction is edited on the tape, flagged, and stays with its request", async ({ page }) => {
  await page.goto("#/paging?k=2&requests=a+b+c+a+b&algorithms=blind-oracle,opt&step=end");
  await expect.poll(() => predictions(page)).toBe("4 5 6 6 6");
  await expect(page.locator(".prediction.wrong")).toHaveCount(0);
  await expect(costs(page, "BlindOracle").nth(1)).toHaveText("2");
  await prediction(page, 1).fill("9");
  await prediction(page, 1).press("Enter");
  await expect(page.locator(".prediction.wrong input")).toHaveAttribute("title", "Wrong: it returns at request 4");
  await expect(page.getByText("η = 5")).toBeVisible();
  await expectAccessible(page);

  await field(page, "Requests").fill("z a b c a b");
  await expect.poll(() => predictions(page)).toBe("7 9 5 6 6 6");
  await expect(page.getByText("The predictions stay with their requests")).toBeVisible();
  await prediction(page, 2).fill("soon");
  await prediction(page, 2).press("Enter");
  await expect(page.getByRole("alert")).toContainText("“soon” is no prediction");
  await field(page, "Predictions").fill("1 2");
  await expect(page.getByRole("alert")).toContainText("the list has 2 predictions for 6 requests");
  await field(page, "Predictor").selectOption("Reversed");
  await expect.poll(() => predictions(page)).toBe("-7 -5 -6 -7 -7 -7");
});

test("the slider sets the speed of the server that is not predicted", async ({ page }) => {
  await page.goto("#/servers?start=0,10&requests=4&algorithms=lambda-dc,dc&step=1");
  await expect(page.getByRole("img", { name: "λ-DC has servers on 4, 8" })).toBeVisible();
  await page.getByRole("slider", { name: "λ" }).fill("0.25");
  await expect(page.getByRole("img", { name: "λ-DC has servers on 4, 9" })).toContainText("speed 0.25");
});

test("against noise, BlindOracle starts on OPT and LRU is level", async ({ page }) => {
  await page.goto("#/ratio?workload=zipf&pages=24&n=1000&algorithms=blind-oracle,lru,opt");
  await button(page, "Against noise").click();
  await expect(page.getByRole("columnheader", { name: "noise σ" })).toBeVisible();
  const rows = await ratios(page);
  expect(rows[0][1]).toBe(1);
  expect(rows.at(-1)[1]).toBeGreaterThan(1.3);
  expect(new Set(rows.map((row) => row[2])).size).toBe(1);
  await page.getByRole("application", { name: "Chart values" }).focus();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#\/paging.*predictor=noisy/);
});

test("against λ, both kinds of predictions stay under their bounds and meet DC", async ({ page }) => {
  await page.goto("#/ratio?space=line&against=lambda&n=1000");
  const rows = await ratios(page);
  for (const [lambda, perfect, reversed] of rows) {
    expect(perfect).toBeLessThanOrEqual(1.01 + lambda);
    expect(reversed).toBeLessThanOrEqual(1.01 + 1 / lambda);
  }
  expect(new Set(rows.at(-1).slice(1, 4)).size).toBe(1);
});

test("the adversary chooses each prediction, and Undo takes it back with its request", async ({ page }) => {
  await page.goto("#/adversary?algorithm=blind-oracle&k=2&pages=3");
  await button(page, "Request 1").click();
  await button(page, "Never").click();
  await button(page, "Request 2").click();
  await button(page, "Request 3").click();
  await expect(page.getByText("BlindOracle evicts 2,")).toBeVisible();
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await field(page, "Predict its return").fill("1");
  await button(page, "Request 2").click();
  await button(page, "Request 3").click();
  await expect(page.getByText("BlindOracle evicts 1,")).toBeVisible();
  await page.getByRole("link", { name: "Watch this sequence" }).click();
  await expect.poll(() => predictions(page)).toBe("2 1 1");
});

test("a trace takes a predictor", async ({ page }) => {
  await page.goto("#/traces?k=3&algorithms=blind-oracle");
  await expect(page.getByRole("cell", { name: /^7\b/ })).toBeVisible({ timeout: 30_000 });
  await field(page, "Predictor").selectOption("Reversed");
  await expect(page.getByRole("cell", { name: /^12\b/ })).toBeVisible({ timeout: 30_000 });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the tape, its predictions and the slider fit", async ({ page }) => {
    await page.goto("#/servers?start=0,10&requests=(3+10+0+7)x4&algorithms=lambda-dc,dc&predictor=noisy:0.5&step=1");
    await expect(page.getByRole("slider", { name: "λ" })).toBeInViewport();
    await expect(prediction(page, 1)).toBeInViewport();
    await expectNoSidewaysScroll(page);
  });
});
