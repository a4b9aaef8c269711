// Whole errands on a phone. What is needed must be on the screen, and uncovered.

import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, centreOf, field, pick, totals, unfold, visit } from "./support/lab.js";
import { expectInSight, swipe } from "./support/phone.js";

test.use(PHONE);

const tap = (page, name) => button(page, name).tap();
const drawing = (page, name) => page.getByRole("img", { name });
const boxes = (things) => Promise.all(things.map((thing) => thing.boundingBox()));

test("a student checks a homework", async ({ page }) => {
  await page.goto("");
  await page.getByRole("link", { name: "Check homework" }).tap();
  await expectInSight(field(page, "Requests"), field(page, "Frames (k)"));
  await field(page, "Requests").fill("1 2 3 4 1 2 5 1 2 3 4 (5");
  await expectInSight(field(page, "Requests"), page.getByRole("alert"), page.getByText("Out of date"));
  await field(page, "Requests").fill("1 2 3 4 1 2 5 1 2 3 4 5");
  await tap(page, "Increase Frames (k)");
  await expect(totals(page, "FIFO")).toHaveText(["10", "2", "83.33%", "16.67%"]);
  await expect(totals(page, "LRU")).toHaveText(["8", "4", "66.67%", "33.33%"]);
  await expect(totals(page, "OPT")).toHaveText(["6", "6", "50%", "50%"]);
  await expectInSight(field(page, "Requests"), page.getByRole("table", { name: "In all" }));
  await expectAccessible(page);

  await tap(page, "Watch");
  await expectInSight(drawing(page, "FIFO holds"), button(page, "Play"), button(page, "Quiz"));
  await expectAccessible(page);
  await tap(page, "LRU");
  const frames = page.getByRole("table", { name: "LRU’s frames" });
  await expectInSight(frames);
  await expect(frames.getByRole("cell", { name: "F" })).toHaveCount(8);
  await expectNoSidewaysScroll(page);
});

test("a mistake in a folded setting comes into view", async ({ page }) => {
  await page.goto("#/paging?start=1,2,3&requests=1,4,2");
  await tap(page, "Increase Frames (k)");
  await expectInSight(field(page, "Frames (k)"), field(page, "Start"), page.getByRole("alert"));
});

test("toggling algorithms moves no control", async ({ page }) => {
  await page.goto("#/paging");
  await unfold(page, "Algorithms");
  const fifo = page.getByRole("checkbox", { name: "FIFO", exact: true });
  await fifo.scrollIntoViewIfNeeded();
  const controls = [fifo, field(page, "Requests"), button(page, "Play"), button(page, "Quiz")];
  const before = await boxes(controls);
  for (const count of [4, 3]) {
    await fifo.tap();
    await expect(page.getByRole("table", { name: "In all" }).getByRole("rowheader")).toHaveCount(count);
    expect(await boxes(controls)).toEqual(before);
  }
});

test("a student does a new exercise in the quiz, and opens the proof", async ({ page }) => {
  await page.goto("#/paging");
  await pick(page, "FIFO");
  await tap(page, "Explain FIFO");
  await tap(page, "Quiz");
  await tap(page, "New exercise");
  await expect(field(page, "Exercise number")).toHaveValue(/^\d+$/);
  await field(page, "Exercise number").fill("7");
  const requests = (await field(page, "Requests").inputValue()).split(" ");
  const [question, verdict] = [page.getByRole("group", { name: "Your answer" }), page.getByRole("status", { name: "Verdict" })];
  await question.scrollIntoViewIfNeeded();
  const queue = [];
  for (const [index, request] of requests.entries()) {
    await expectInSight(question, drawing(page, "FIFO holds"));
    const isHit = queue.includes(request);
    await tap(page, isHit ? "Hit" : queue.length < 3 ? "Miss" : `Miss: evict ${queue.shift()}`);
    if (!isHit) queue.push(request);
    await expect(verdict).toContainText(`Request ${index + 1}: right.`);
    await expectInSight(verdict);
  }
  await expect(page.getByText("14 of 14 right")).toBeVisible();
  await expectAccessible(page);
  await tap(page, "Proof");
  await expectInSight(page.getByText("FIFO is strictly k-competitive"), drawing(page, "FIFO holds"), button(page, "Step back"));
  await expectAccessible(page);
});

test("a server follows a finger in any direction, and the page stays", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await page.goto("#/servers?space=plane&points=A+0+0;B+0+9;C+9+9&k=1&start=A&requests=B,C&algorithms=greedy");
  const site = (index) => centreOf(page.locator(".stage .site").nth(index));
  for (const [from, to, name] of [[0, 1, "B"], [1, 2, "C"], [2, 0, "A"]]) {
    await swipe(page, await site(from), await site(to));
    await expect(page).toHaveURL(new RegExp(`start=${name}`));
    expect(await page.evaluate(() => scrollY)).toBe(0);
  }
  await tap(page, "Step forward");
  await expect.poll(async () => (await centreOf(page.locator(".stage .body"))).y).toBeCloseTo((await site(1)).y, 0);
  await swipe(page, await site(1), await site(2));
  await expect(page).toHaveURL(/start=C/);
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("0");
});

test("a tree is built by hand, plays while it is edited, and survives another space", async ({ page }) => {
  await page.goto("#/servers");
  await tap(page, "Setup");
  await field(page, "Space").selectOption("tree");
  await field(page, "Requests").fill("");
  await unfold(page, "More settings");
  await field(page, "Start").fill("A A A");
  await field(page, "Edges").fill("A B 4");
  await tap(page, "Edit space");
  const editor = drawing(page, "The space being edited");
  const nodes = async () => Promise.all((await editor.locator(".site").all()).map(centreOf));
  await expect(editor.locator(".site")).toHaveCount(2);
  for (const [parent, dx, dy] of [[0, 70, -80], [1, -60, 90], [2, 80, 0]]) {
    const before = await nodes();
    const spot = { x: before[parent].x + dx, y: before[parent].y + dy };
    await page.touchscreen.tap(before[parent].x, before[parent].y);
    await page.touchscreen.tap(spot.x, spot.y);
    await expect(editor.locator(".site")).toHaveCount(before.length + 1);
    const after = await nodes();
    for (const [index, { x, y }] of [...before, spot].entries()) {
      expect(Math.hypot(after[index].x - x, after[index].y - y)).toBeLessThan(index < before.length ? 2 : 20);
    }
  }
  await field(page, "Requests").fill("E");
  await tap(page, "Play");
  await expectInSight(editor, button(page, "Step back"), field(page, "Point"));
  const end = (await nodes())[4];
  await expect.poll(async () => (await centreOf(editor.locator(".body").first())).x).toBeCloseTo(end.x, 0);

  await tap(page, "Setup");
  const edges = await field(page, "Edges").inputValue();
  await field(page, "Space").selectOption("circle");
  await tap(page, "Undo");
  await expect(field(page, "Edges")).toHaveValue(edges);
  await field(page, "Space").selectOption("line");
  await visit(page, "Paging");
  await page.reload();
  await visit(page, "Servers");
  await field(page, "Space").selectOption("tree");
  await expect(field(page, "Edges")).toHaveValue(edges);
  await expectAccessible(page);
});
