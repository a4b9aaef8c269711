import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, costs, field, pick, tableRows, totals } from "./support/lab.js";

const CLOCK = "#/paging?k=3&requests=1,2,3,4,2,5,2,6,4,5";
const reading = (page) => page.getByRole("status", { name: "Reading" });
const faults = (page, algorithm) => totals(page, algorithm).first();

test("a string is read as its course wrote it, and the lab says how", async ({ page }) => {
  await page.goto("#/paging?k=1&requests=a&algorithms=lru");
  await expect(reading(page)).toBeHidden();
  for (const [text, requests, note] of [
    ["3141532413", "10", "Split “3141532413” into 10 requests"],
    ["5-2-8-2-6-5-2-9", "8", "Split “5-2-8-2-6-5-2-9”"],
    ["Reference string is P Q R P S Q", "6", "Reference string is P Q R P S Q"],
    ["4, 6, 4, 9 and 6", "5", "4, 6, 4, 9 and 6"],
    ["a1, …, a20", "20", "Expanded “a1 … a20” to 20 requests"],
    ["１，1，２", "2", "Read “１” as “1”"],
    ["café cafe\u0301 tea", "2", "Unicode forms of “café”"],
  ]) {
    await field(page, "Requests").fill(text);
    await expect(reading(page)).toContainText(note);
    await expect(faults(page, "LRU")).toHaveText(requests);
  }
  await expectAccessible(page);
});

test("one click takes the text literally, the link keeps that, and one more goes back", async ({ page }) => {
  await page.goto("#/paging?requests=Page+70120&algorithms=lru");
  await expect(faults(page, "LRU")).toHaveText("4");
  await button(page, "Take it literally").click();
  await page.reload();
  await expect(faults(page, "LRU")).toHaveText("2");
  await expect(field(page, "Requests")).toHaveValue("Page 70120");
  await button(page, "Read it as usual").click();
  await expect(faults(page, "LRU")).toHaveText("4");

  await field(page, "Requests").fill("1 2 ...");
  await expect(page.getByRole("alert")).toContainText("not a range");
  await button(page, "Take it literally").click();
  await expect(faults(page, "LRU")).toHaveText("3");
});

test("the tape is edited as it was read", async ({ page }) => {
  await page.goto("#/paging?requests=70120&algorithms=lru");
  await button(page, "Build").click();
  await button(page, "Add 1").click();
  await expect(field(page, "Requests")).toHaveValue("7 0 1 2 0 1");
});

test("Ratio says how it read a sequence of one's own", async ({ page }) => {
  await page.goto("#/ratio?workload=own&k=1..3&requests=123412512345");
  await expect(reading(page)).toContainText("into 12 requests");
});

test("Clock has a switch for the bit at a load, and its bound follows", async ({ page }) => {
  const sets = field(page, "A load sets Clock’s bit");
  await page.goto(`${CLOCK}&algorithms=rma,belady`);
  await expect(faults(page, "Marker")).toBeVisible();
  await expect(sets).toBeHidden();
  await pick(page, "Clock");
  await pick(page, "MFU");
  await expect(faults(page, "Clock")).toHaveText("7");
  await expect(costs(page, "Clock").last()).toHaveText("k = 3");
  await sets.uncheck();
  await page.reload();
  await expect(faults(page, "Clock")).toHaveText("8");
  await expect(costs(page, "Clock").last()).toHaveText("2k = 6");
});

test("Traces has Clock's switch too", async ({ page }) => {
  await page.goto("#/traces?text=1,2,3,4,2,5,2,6,4,5&k=3&algorithms=clock");
  await expect.poll(async () => (await tableRows(page, "Faults, and the ratio"))[0]).toContain(7);
  await field(page, "A load sets Clock’s bit").uncheck();
  await expect.poll(async () => (await tableRows(page, "Faults, and the ratio"))[0]).toContain(8);
});

test("a row under the other convention is told so", async ({ page }) => {
  await page.goto(`${CLOCK}&algorithms=clock&panel=quiz&row=MMMMHMHMMM`);
  const verdict = page.getByRole("status", { name: "Row" });
  await expect(verdict).toContainText("Your row is right if a load leaves the reference bit clear");
  await field(page, "A load sets Clock’s bit").uncheck();
  await expect(verdict).toContainText("Right, for all 10 requests");
});

test("the Proven column says what the proof does", async ({ page }) => {
  for (const [settings, name, proven, theorem] of [
    ["h=2&algorithms=clock", "Clock", "k/(k−h+1) = 1.5", "Clock is strictly k/(k−h+1)-competitive"],
    ["space=weighted&algorithms=lru", "LRU", "k = 3", "LRU is strictly k-competitive"],
    ["h=1&algorithms=mru", "MRU", "1", "MRU has a ratio of 1 here"],
  ]) {
    await page.goto(`${CLOCK}&${settings}&panel=proof`);
    await expect(costs(page, name).last()).toHaveText(proven);
    await expect(page.getByRole("region", { name: "Proof" })).toContainText(theorem);
  }
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the reading and the switch are in sight", async ({ page }) => {
    await page.goto("#/paging?requests=Reference+string+is+1-2-3-4-2-5-2-6-4-5.&algorithms=clock,opt");
    await expect(button(page, "Take it literally")).toBeInViewport();
    await field(page, "A load sets Clock’s bit").tap();
    await expect(faults(page, "Clock")).toHaveText("8");
    await expectNoSidewaysScroll(page);
  });
});
