import { readFileSync } from "node:fs";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field } from "./support/lab.js";

const input = (name) => readFileSync(new URL(`../inputs/${name}`, import.meta.url));

function choose(page, name) {
  return field(page, "Choose a file").setInputFiles({ name, mimeType: "", buffer: input(name) });
}

const counts = (page, requests, pages) =>
  expect(page.getByRole("status").filter({ hasText: `${requests} requests to ${pages} distinct pages` })).toBeVisible();

test("each file is read as on the command line", async ({ page }) => {
  test.slow();
  await page.goto("#/traces?k=2&algorithms=lru");
  for (const { file, flags, requests, pages } of JSON.parse(input("cases.json").toString())) {
    await test.step(file, async () => {
      await choose(page, file);
      await expect(page.getByRole("heading", { name: file })).toBeVisible();
      if (flags[0] === "--page-size") await field(page, "Page size in bytes").fill(flags[1]);
      if (flags[0] === "--trace-format") await page.getByRole("button", { name: "32-bit big-endian" }).click();
      if (file.startsWith("rw-decimal")) await page.getByRole("button", { name: "in decimal" }).click();
      await counts(page, requests, pages);
    });
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("two readings are both in view, and one tap chooses", async ({ page }) => {
    await page.goto("#/traces");
    await choose(page, "rw-decimal.txt");
    const answers = page.getByRole("group", { name: "How should it be read?" });
    await expect(answers.getByRole("button", { name: /in hex.*3000000 3000001/ })).toBeInViewport();
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    await answers.getByRole("button", { name: /in decimal.*732421 732422/ }).tap();
    await counts(page, 8, 2);
    await field(page, "Only the first N requests").fill("3");
    await counts(page, 3, 2);
  });

  test("what was skipped or split is said, and can be taken literally", async ({ page }) => {
    await page.goto("#/traces");
    const notes = page.getByRole("list", { name: "Notes on the reading" });
    await choose(page, "zero-sizes.oracleGeneral.bin");
    await expect(notes).toHaveText("Skipped 2 of 6 records: 2 zero-size records (from record 2).");
    await expect(notes).toBeInViewport();
    await choose(page, "label-is.txt");
    await expect(notes).toContainText("Reference string is");
    await button(page, "Take it literally").tap();
    await counts(page, 9, 7);
  });
});
