import { PHONE, expect, test } from "./support/index.js";
import { button, field, visit } from "./support/lab.js";

test.use(PHONE);

const doubt = (page) => page.getByRole("status", { name: "Doubt" });

test("a pasted question's frames are offered, and a typo is pointed out", async ({ page }) => {
  await page.goto("#/paging?k=3&algorithms=fifo&requests=1");
  await field(page, "Requests").fill("Consider the reference string 7,0,1,2,0,3,0,4,2,3,0,3,2 with 4 frames.");
  await expect(doubt(page)).toBeInViewport();
  await button(page, "Use its k").tap();
  await expect(field(page, "Frames (k)")).toHaveValue("4");
  await expect(doubt(page)).toHaveCount(0);
  await field(page, "Requests").fill("7,0,1,2,O,3");
  await expect(page.getByRole("button", { name: "Request 5, “O”" })).toBeInViewport();
});

test("an example that replaces the user's work leads back to it", async ({ page }) => {
  await page.goto("#/paging");
  await field(page, "Requests").fill("9 8 9 7");
  await page.getByRole("link", { name: "k-Server Lab" }).tap();
  await page.getByRole("link", { name: "Check homework" }).tap();
  await page.getByRole("link", { name: "Back to your own work" }).tap();
  await expect(field(page, "Requests")).toHaveValue("9 8 9 7");
});

test("what another page hands over leads back to the work that it replaced", async ({ page }) => {
  const back = page.getByRole("link", { name: "Back to your own work" });
  await page.goto("#/paging");
  await field(page, "Requests").fill("9 8 9 7");
  await visit(page, "Traces");
  await button(page, "Open in Paging").tap();
  await expect(field(page, "Requests")).not.toHaveValue("9 8 9 7");
  await button(page, "Step forward").tap();
  await page.reload();
  await back.tap();
  await expect(field(page, "Requests")).toHaveValue("9 8 9 7");
  await expect(back).toHaveCount(0);
  await visit(page, "Traces");
  await visit(page, "Paging");
  await expect(field(page, "Requests")).toHaveValue("9 8 9 7");
  await expect(back).toHaveCount(0);
});

test("a stale start is cleared, and a tree begun afresh, with a tap each", async ({ page }) => {
  await page.goto("#/servers?space=tree&k=2&edges=r+x+1%0Ar+y+2&start=A+B&algorithms=dc");
  await button(page, "Use the usual start").tap();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await button(page, "Setup").tap();
  await button(page, "New tree").tap();
  await expect(field(page, "Edges")).toHaveValue("A B 1\nB C 1");
});
