// The welcome, the glossary, the folds, and the work that each page keeps.

import { PHONE, expect, expectAccessible, test } from "./support/index.js";
import { button, field, totals, unfold, visit } from "./support/lab.js";
import { expectInSight } from "./support/phone.js";
import { TOUR } from "./support/tour.js";

const link = (page, name) => page.getByRole("link", { name });
const WAYS = ["Watch Marker", "Watch Double Coverage", "Plot the ratio", "Check homework", "first lesson"];

for (const [device, options] of [["a laptop", {}], ["a phone", PHONE]]) {
  test.describe(`on ${device}`, () => {
    test.use(options);

    test("the welcome fits one screen before any wasm arrives, and a link skips it", async ({ page }) => {
      await page.route(/\.wasm$/, () => {});
      await page.goto("", { waitUntil: "commit" });
      await expectInSight(page.getByRole("heading", { name: "k-Server Lab" }), ...WAYS.map((way) => link(page, way)));
      await expectAccessible(page);
      await link(page, "Watch Marker").click();
      await expect(link(page, "Watch Marker")).toBeHidden();
      await expect(page.getByText("Opening…")).toBeVisible();
    });
  });
}

test("each way in leads to its page, already moving", async ({ page }) => {
  const step = page.getByRole("slider", { name: "Step" });
  const arrivals = [
    () => expect(step).toHaveValue("5"),
    () => expect(step).toHaveValue("2"),
    () => expect(page.locator(".chart-picture").first()).toBeVisible(),
    () => expect(totals(page, "FIFO")).toHaveText(["15", "5", "75%", "25%"]),
    async () => {
      await expect(page.getByRole("region", { name: "Lesson" })).toContainText("1 of");
      await expect(button(page, "Reset")).toBeHidden();
    },
  ];
  await page.goto("");
  for (const [index, way] of WAYS.entries()) {
    await link(page, way).click();
    await arrivals[index]();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await link(page, "k-Server Lab").click();
  }
});

test("a term is explained by hover, tap and keyboard, and each has an entry", async ({ page }) => {
  await page.goto("#/paging");
  const [term, tip] = [(text) => page.locator(".defined", { hasText: text }).first(), page.getByRole("tooltip")];
  await term("Proven").hover();
  await expect(tip).toContainText("What a theorem says");
  await term("phase").click();
  await expect(tip).toContainText("at most k different pages");
  await field(page, "Requests").focus();
  await page.keyboard.press("Tab");
  await expect(tip).toContainText("one in each frame");
  await page.keyboard.press("Escape");
  await expect(tip).toBeHidden();
  for (const [address, text] of TOUR) {
    await page.goto(address);
    await expect(page.getByRole("main")).toContainText(text);
    const entries = await page.locator("#app .defined").evaluateAll((all) => all.map((own) => own.getAttribute("aria-describedby")));
    for (const entry of new Set(entries)) await expect(page.locator(`dd#${entry}`)).toHaveCount(1);
  }
});

test("h, Start and the seed are folded away, unless the link uses one", async ({ page }) => {
  for (const [address, isOpen] of [["paging", false], ["servers", false], ["paging?k=3&h=2", true], ["servers?k=2&seed=9", true]]) {
    await page.goto("about:blank");
    await page.goto(`#/${address}`);
    await expect(field(page, "Requests")).toBeVisible();
    await expect(field(page, "Seed")).toBeVisible({ visible: isOpen });
  }
});

test("the user's sequence outlives a lesson, the welcome and a reload elsewhere", async ({ page }) => {
  await page.goto("#/paging");
  await field(page, "Requests").fill("my own pages");
  const detours = [
    async () => {
      await visit(page, "Lessons");
      await link(page, "Belady’s anomaly").click();
      await button(page, "Open in the full lab").click();
      await button(page, "Step back").click();
    },
    async () => {
      await link(page, "k-Server Lab").click();
      await link(page, "Check homework").click();
      await visit(page, "Servers");
      await page.goBack();
    },
    () => visit(page, "Lessons"),
  ];
  for (const detour of detours) {
    await detour();
    await page.reload();
    await visit(page, "Paging");
    await expect(field(page, "Requests")).toHaveValue("my own pages");
  }
});

test("a sheet of exercises prints alone, with a key that agrees with the lab", async ({ page }) => {
  await page.goto("#/paging?k=3&algorithms=lru&panel=quiz");
  await field(page, "Exercise number").fill("41");
  await button(page, "Quiz").click();
  const faults = await totals(page, "LRU").first().textContent();
  await button(page, "Quiz").click();
  await button(page, "Print a sheet").click();
  await expectAccessible(page);
  const marks = (part) => page.getByRole("region", { name: part }).getByRole("table", { name: "Exercise 41" }).getByRole("cell", { name: "F" });
  await expect(marks("Exercises")).toHaveCount(0);
  await expect(marks("Key")).toHaveCount(Number(faults));
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
  expect(pdf.match(/\/Type\s*\/Page\b/g)).toHaveLength(2);
});

test("the picker lists each algorithm under its family, with its name and rule", async ({ page }) => {
  await page.goto("#/paging");
  await unfold(page, "Algorithms");
  await expect(page.getByRole("group", { name: "Textbook rules" })).toContainText(/FWF Flush when full\s*It evicts every page/);
  await expectAccessible(page);
});
