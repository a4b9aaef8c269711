import { gzipSync } from "node:zlib";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, costs, field, saved, tableRows } from "./support/lab.js";

const TABLE = "Faults, and the ratio";

function choose(page, name, bytes) {
  return field(page, "Choose a file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });
}

/** Faults with the queue written out in full. LRU moves a hit to the back, and FIFO does not. */
function faults(pages, k, movesHits) {
  const queue = [];
  return pages.filter((page) => {
    const place = queue.indexOf(page);
    if (place >= 0 && movesHits) queue.splice(place, 1);
    if (place < 0 || movesHits) queue.push(page);
    if (queue.length > k) queue.shift();
    return place < 0;
  }).length;
}

const ADDRESSES = Array.from({ length: 3000 }, (_, i) => 0x5e78000 + ((i * i * 37) % 1013) * 41);
const LACKEY = `==12== Lackey\n${ADDRESSES.map((at) => ` L ${at.toString(16).padStart(8, "0")},4\n`).join("")}`;

test("a file of many megabytes is streamed whole", async ({ page }) => {
  const pages = Array.from({ length: 300_001 }, (_, i) => (i * i) % 1009 % 7);
  const records = Buffer.alloc(24 * pages.length, 0xff);
  pages.forEach((id, index) => records.writeBigUInt64LE(BigInt(id), 24 * index + 4));
  await page.goto("#/traces?k=3&algorithms=lru");
  await choose(page, "trace.bin", records);
  await expect(page.getByText(/300,001 requests.*sizes are ignored/)).toBeVisible();
  await expect.poll(async () => (await tableRows(page, TABLE))[0][1]).toBe(faults(pages, 3, true));
});

test("an uploaded address trace gives the faults of a plain simulation", async ({ page }) => {
  await page.goto("#/traces?k=1..8&algorithms=lru,fifo");
  await choose(page, "run.gz", gzipSync(LACKEY));
  for (const size of [4096, 1024]) {
    const pages = ADDRESSES.map((address) => Math.floor(address / size));
    await expect(page.getByText(`3,000 requests to ${new Set(pages).size} distinct pages`)).toBeVisible();
    const expected = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => [k, faults(pages, k, true), faults(pages, k, false)]);
    await expect.poll(async () => (await tableRows(page, TABLE)).map((row) => row.slice(0, 3))).toEqual(expected);
    await field(page, "Page size in bytes").fill("1K");
  }
  await expectAccessible(page);
});

test("long work is shared among workers, and gives the faults of a plain simulation", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  const pages = Array.from({ length: 40_000 }, (_, i) => (i * i) % 1009 % 23);
  await page.goto("#/traces?k=2..6&algorithms=lru,fifo,random&trials=100");
  await choose(page, "long.txt", pages.join("\n"));
  await expect.poll(() => page.workers().length).toBe(2);
  const expected = [2, 3, 4, 5, 6].map((k) => [k, faults(pages, k, true), faults(pages, k, false)]);
  await expect.poll(async () => (await tableRows(page, TABLE)).map((row) => row.slice(0, 3))).toEqual(expected);
  await expect(page.getByRole("progressbar")).toHaveCount(0, { timeout: 60_000 });
  expect((await tableRows(page, TABLE)).flat()).not.toContain(NaN);
});

test("a line longer than the stream reads ahead arrives whole", async ({ page }) => {
  await page.goto("#/traces?k=2&algorithms=lru");
  await choose(page, "long.txt", "[" + "10, 200, 3000, ".repeat(400_000) + "]");
  await expect(page.getByText("1,200,000 requests to 3 distinct pages")).toBeVisible();
});

test("it opens on Belady's anomaly, and a stretch plays in the Paging page", async ({ page }) => {
  await page.goto("#/traces");
  await expect(page.getByText("FIFO’s faults rise")).toContainText("9");
  await field(page, "Or paste a trace").fill("Reference string: 7, 0, 1, 2, 0, 3, 0, 4");
  await expect(page.getByText("8 requests to 6 distinct pages")).toBeVisible();
  await field(page, "From request").fill("2");
  await field(page, "Length").fill("4");
  await button(page, "Open in Paging").click();
  await expect(field(page, "Requests")).toHaveValue("0 1 2 0");
  await button(page, "Go to end").click();
  await expect(costs(page, "LRU").first()).toHaveText("3");
  await page.goBack();
  await expect(page.getByText("8 requests to 6 distinct pages")).toBeVisible();
});

test("a table with no obvious column is asked about", async ({ page }) => {
  await page.goto("#/traces");
  const csv = "\ufeffleft;<b>=1+1&_%\r\n1;7\r\n2;7\r\n3;8\r\n1;7\r\n";
  await choose(page, "sheet.csv", Buffer.from(csv, "utf16le"));
  await page.getByRole("group", { name: "Which column" }).getByRole("button", { name: "<b>=1+1&_%" }).click();
  await expect(page.getByText("4 requests to 2 distinct pages")).toBeVisible();
  await expect(page.locator("main b")).toHaveCount(0);
});

test("a cut-off archive and a bad line are errors, never shorter traces", async ({ page }) => {
  await page.goto("#/traces");
  await choose(page, "cut.gz", gzipSync(LACKEY).subarray(0, -20));
  await expect(page.getByRole("alert")).toContainText(/cut/);
  await expect(page.getByRole("table", { name: TABLE })).toHaveCount(0);
  await choose(page, "bad.txt", `${LACKEY}oops\n`);
  await expect(page.getByRole("alert")).toContainText("line 3002");
  await expectAccessible(page);
});

test("the sample is fetched on demand, and has phases and violators", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto("#/traces");
  await expect(page.getByText("FIFO’s faults rise")).toBeVisible();
  expect(fetched.join()).not.toContain(".zst");
  await button(page, "Load the sample").click();
  await expect(page.getByText(/requests to 207 distinct pages/)).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await page.getByText("Download", { exact: true }).first().click();
  const csv = await saved(page, button(page, "Download CSV").first());
  expect(csv.toString()).toContain("\n207,lru,0,207,");
  await button(page, "Phases").click();
  await expect(page.getByText("P(k): phases after the first")).toBeVisible();
  await button(page, "Loose competitiveness").click();
  const violators = page.getByRole("table", { name: "Violators" }).getByRole("row", { name: "LRU" });
  await field(page, "c(k)").fill("k + 1");
  await expect(violators).toContainText("0 of 207none");
  await field(page, "c(k)").fill("1");
  await expect(violators).toContainText(/[1-9]\d* of 207/);
  await expectAccessible(page);
});

test("the Phases view works out Young's lemma for any k, measured or not", async ({ page }) => {
  await page.goto("#/traces?view=phases&k=2&text=(1,2,3,4,5,6,7,8,9)x20");
  const lemma = page.getByRole("region", { name: "Why few sizes are bad" });
  // 180 requests round a cycle fall into phases of k, with min(k, 9 - k) new pages in each.
  await expect(lemma).toContainText("k′ = k + 2N(k) = 2 + 2 × 2 = 6 P(k′) = 29 ≤ ¾·P(k) = ¾ × 89 = 66.75");
  await button(page, "Increase Choose k").click();
  await expect(lemma).toContainText("3 + 2 × 3 = 9 P(k′) = 0 ≤ ¾·P(k) = ¾ × 59 = 44.25");
  await field(page, "Choose k").fill("9");
  await expect(lemma).toContainText("every page fits");
  await field(page, "Choose k").fill("0");
  await expect(lemma.getByRole("alert")).toContainText("Use a whole number from 1");
});

test("a skewed trace gets a logarithmic axis, unless the user says otherwise", async ({ page }) => {
  await page.goto("#/traces?algorithms=lru&text=(1,2)x999,3..30");
  await expect(page.getByText("faults, % of requests (log scale)")).toBeVisible();
  await field(page, "Logarithmic values").uncheck();
  await page.reload();
  await expect(page.getByText("faults, % of requests", { exact: true })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every view fits", async ({ page }) => {
    await page.goto("#/traces");
    await button(page, "Load the sample").tap();
    for (const view of ["Phases", "Loose competitiveness", "Faults and ratio"]) {
      await button(page, view).tap();
      await expect(button(page, view)).toHaveAttribute("aria-pressed", "true");
      await expectNoSidewaysScroll(page);
    }
  });
});
