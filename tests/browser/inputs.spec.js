import { readFileSync } from "node:fs";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field, unfold } from "./support/lab.js";

const input = (name) => readFileSync(new URL(`../inputs/${name}`, import.meta.url));

function choose(page, name) {
  return field(page, "Choose a file").setInputFiles({ name, mimeType: "", buffer: input(name) });
}

const LABELS = {
  "--page-size": "Page size in bytes",
  "--start-unit": "Start unit in bytes",
  "--length-unit": "Length unit in bytes",
  "--trace-format": "Format",
  "--column": "Column",
  "--length-column": "Length of each row’s range",
  "--volume-column": "Volume that a row is on",
};

/** Does with the page's own controls what a flag does. */
async function set(page, flag, value) {
  await unfold(page, "More ways to read it");
  const control = field(page, LABELS[flag]);
  await (/-(size|unit)$/.test(flag) ? control.fill(value) : control.selectOption(value));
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
      for (let at = 0; at < flags.length; at += 2) await set(page, flags[at], flags[at + 1]);
      if (file.startsWith("rw-decimal")) await page.getByRole("button", { name: "in decimal" }).click();
      await counts(page, requests, pages);
    });
  }
});

test("a file that is chosen while the page changes is not lost", async ({ page }) => {
  await page.goto("#/traces");
  const picker = await field(page, "Choose a file").elementHandle();
  await field(page, "Or paste a trace").fill("# a comment\n1 2 1");
  await counts(page, 3, 2);
  await picker.setInputFiles({ name: "arc.lis", mimeType: "", buffer: input("arc.lis") });
  await counts(page, 27, 19);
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

  test("JSON Lines ask for a field, and a likely volume is one tap away", async ({ page }) => {
    await page.goto("#/traces");
    await choose(page, "blocks.jsonl");
    await page.getByRole("group", { name: "Which field holds the requests?" }).getByRole("button", { name: /^hash_ids/ }).tap();
    await counts(page, 26, 10);

    await page.goto("#/traces?file=volumes.csv&column=offset&length-column=length&page-size=4096");
    await choose(page, "volumes.csv");
    await expect(page.getByRole("list", { name: "Notes on the reading" })).toContainText("“device_id” tells volumes apart");
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    await page.getByRole("button", { name: /^Volumes in column “device_id”/ }).tap();
    await counts(page, 49, 20);
  });

  test("an address that is too long is reported with its line", async ({ page }) => {
    await page.goto("#/traces");
    await choose(page, "too-long-address.txt");
    await expect(page.getByRole("alert")).toContainText("line 2: “30000011003000002200” is too long");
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
