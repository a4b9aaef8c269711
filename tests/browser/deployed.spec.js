import { expect, test } from "./support/index.js";

test("ARC is drawn with its lists and target, and says why", async ({ page }) => {
  await page.goto("#/paging?k=3&requests=a,a,b,c,d,b&algorithms=arc&step=5");
  const lane = page.getByRole("img", { name: /^ARC holds/ });
  await expect(lane).toHaveAccessibleName(/T1: once: c, d; T2: again: a; B1: evicted: b$/);
  await expect(lane).toContainText("target 0");
  await page.getByRole("button", { name: "Step forward" }).click();
  await expect(lane).toHaveAccessibleName(/T1: once: d; T2: again: a, b; B1: evicted: c$/);
  await expect(lane).toContainText("target 1");
  await expect(page.getByText("Still remembered in B1, b pushed the target up").first()).toBeVisible();
});

test("the quiz keeps SIEVE's hand in view, and marks by it", async ({ page }) => {
  await page.goto("#/paging?k=3&requests=a,a,b,c,d&algorithms=sieve&step=4&panel=quiz");
  await expect(page.getByRole("img", { name: /^SIEVE holds/ })).toContainText("hand");
  await page.getByRole("button", { name: "Miss: evict b" }).click();
  await expect(page.getByRole("status", { name: "Verdict" })).toContainText("the hand clears 1 bit");
});

test("the solver finds SIEVE unbounded", async ({ page }) => {
  await page.goto("#/adversary?mode=solve&algorithm=sieve&k=3");
  await expect(page.getByRole("definition").filter({ hasText: "unbounded" }).first()).toBeVisible();
});
