// What is fetched when, and what happens if it cannot be.

import { expect, test } from "./support/index.js";
import { button, field, visit } from "./support/lab.js";

test("the page and the worker arrive behind the welcome, and no page needs more", async ({ page }) => {
  const fetched = [];
  page.on("requestfinished", (request) => fetched.push(...(request.url().match(/\w+(?=-\w+_bg\.wasm$)/g) ?? [])));
  await page.goto("");
  await expect.poll(() => fetched).toEqual(["app", "worker"]);
  await page.getByRole("link", { name: "Watch Marker" }).click();
  for (const name of ["Adversary", "Traces", "Ratio"]) await visit(page, name);
  await expect(page.getByText("Complete", { exact: true })).toBeVisible();
  expect(fetched).toEqual(["app", "worker"]);
});

test("each page keeps its work, even with storage forbidden", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "sessionStorage", { get: () => JSON.parse("forbidden") }));
  await page.goto("#/paging");
  await field(page, "Requests").fill("a b c a");
  await visit(page, "Adversary");
  await button(page, "Request 2").click();
  await expect(page).toHaveURL(/adversary.*requests=2/);
  await visit(page, "Paging");
  await expect(field(page, "Requests")).toHaveValue("a b c a");
  await visit(page, "Adversary");
  await expect(page).toHaveURL(/adversary.*requests=2/);
  await expect(button(page, "Undo")).toBeEnabled();
});

for (const [when, remedy] of [["the connection is back", "Start again"], ["the site has been updated", "Reload"]]) {
  test(`a worker that was not fetched comes by ${remedy} once ${when}`, async ({ page, problems }) => {
    await page.route(/worker.*wasm/, (route) => route.fulfill({ status: 404 }));
    const refused = page.waitForResponse(/worker.*wasm/);
    await page.goto("#/paging?requests=1+2+3");
    await refused;
    await button(page, "Go to end").click();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await visit(page, "Ratio");
    await expect(page.getByRole("alert").filter({ has: button(page, "Reload") })).toContainText("could not be fetched");
    await page.unrouteAll();
    await button(page, remedy).click();
    await expect(page.getByText("Complete", { exact: true })).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await visit(page, "Paging");
    await expect(field(page, "Requests")).toHaveValue("1 2 3");
    expect(problems.splice(0).filter((problem) => !problem.includes("404"))).toEqual([]);
  });
}
