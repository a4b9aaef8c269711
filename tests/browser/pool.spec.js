import { expect, test } from "./support/index.js";
import { button, field, saved, unfold } from "./support/lab.js";

const complete = (page) => expect(page.getByText("Complete", { exact: true })).toBeVisible({ timeout: 60_000 });

async function withCores(page, cores) {
  await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
}

test("a plot has the same numbers on one worker and on three", async ({ context }) => {
  const files = [];
  for (const cores of [1, 3]) {
    const page = await context.newPage();
    await withCores(page, cores);
    await page.goto("#/ratio?workload=zipf&space=weighted&algorithms=random,lru&k=2..8&n=2000");
    await complete(page);
    expect(page.workers()).toHaveLength(cores);
    await unfold(page, "Download");
    files.push((await saved(page, button(page, "Download CSV"))).toString());
  }
  expect(files[0].trim().split("\n")).toHaveLength(15);
  expect(files[1]).toBe(files[0]);
});

test("Cancel ends every worker", async ({ page }) => {
  await withCores(page, 3);
  await page.goto("#/ratio?k=2..64&n=1000000");
  await expect.poll(() => page.workers().length).toBe(3);
  await button(page, "Cancel").click();
  await expect(page.getByText(/^Cancelled at \d+ of/)).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
});

test("an unset length shrinks and says so, and a typed one is offered the largest that runs", async ({ page }) => {
  await page.goto("#/ratio?workload=zipf&space=plane");
  await expect(page.locator(".ratio-caption")).toContainText("as the usual 20,000 would take too long");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await unfold(page, "More settings");
  await field(page, "Length").fill("20000");
  await expect(page.getByRole("alert")).toContainText("the most that would run is");
  const offer = page.getByRole("button", { name: /^Use \d+$/ });
  const length = (await offer.textContent()).slice("Use ".length);
  await offer.click();
  await expect(field(page, "Length")).toHaveValue(length);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
