// Presenting, sharing, embedding, files and what happens when things go wrong.

import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, costs, field, saved, sentence, unfold } from "./support/lab.js";

const AWKWARD = "<b>=1+1&_%";

test("present mode fits a projector, and a clicker steps it", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const name of ["paging", "servers"]) {
    await page.goto(`#/${name}`);
    await button(page, "Present").click();
    await expect(field(page, "Requests")).toBeHidden();
    await page.keyboard.press("Home");
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageUp");
    await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("1");
    await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
    expect(await sentence(page).evaluate((text) => parseFloat(getComputedStyle(text).fontSize))).toBeGreaterThan(24);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(field(page, "Requests")).toBeVisible();
  }
});

test("? opens the help, with the words and the keys", async ({ page }) => {
  await page.goto("#/paging");
  await expect(button(page, "Play")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Help" })).toContainText(/Check homework.*Oblivious.*Step forward/s);
  await expectAccessible(page);
});

test("Share copies a compressed link that opens the same run, and it embeds", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("#/paging?k=2&algorithms=lru&step=end");
  await field(page, "Requests").fill("1 2 3 ".repeat(500));
  await button(page, "Share").click();
  await expect(page.getByText("The link is copied")).toBeVisible();
  await expectAccessible(page);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link.length).toBeLessThan(200);
  const other = await context.newPage();
  await other.goto(link);
  await expect(costs(other, "LRU").first()).toHaveText("1500");
  await other.goto(`${link}&embed=1`);
  await expect(other.getByRole("navigation")).toBeHidden();
  await expect(button(other, "Play")).toBeVisible();
  await other.goto(link.slice(0, -6));
  await expect(other.getByRole("alert")).toContainText("link, parameter “requests”: the compressed text is cut short");
});

test("a sequence too long for a link is offered as a file, which opens again", async ({ page }) => {
  await page.goto("#/paging?k=16&algorithms=lru");
  await unfold(page, "Generate");
  await field(page, "Length").fill("20000");
  await button(page, "Generate").click();
  await expect(page.getByText("20,000 requests to 17 pages")).toBeVisible();
  const requests = await field(page, "Requests").inputValue();
  await button(page, "Share").click();
  const buffer = await saved(page, button(page, "Save as a file"));
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Servers" }).click();
  await unfold(page, "Save");
  await field(page, "Open…").setInputFiles({ name: "bad.json", mimeType: "application/json", buffer: buffer.subarray(0, 99) });
  await expect(page.getByRole("alert")).toContainText("“bad.json”, line 5");
  await field(page, "Open…").setInputFiles({ name: "good.json", mimeType: "application/json", buffer });
  await expect(field(page, "Requests")).toHaveValue(requests);
  await expect(page).toHaveURL(/#\/paging/);
});

test("a page's name stays text on screen and in every export", async ({ page }) => {
  await page.goto("#/paging?k=2&algorithms=lru&step=end");
  await field(page, "Requests").fill(`x y ${AWKWARD}`);
  await page.reload();
  await expect(sentence(page)).toContainText(`${AWKWARD} is missing`);
  await expect(page.locator("main b")).toHaveCount(0);
  await unfold(page, "Save");
  const text = async (name) => {
    if (["LaTeX", "Markdown", "CSV"].includes(name)) await unfold(page, "Export");
    return (await saved(page, button(page, name))).toString();
  };
  expect(JSON.parse(await text("Save")).requests).toEqual(["x", "y", AWKWARD]);
  expect(await text("LaTeX")).toContain(String.raw`\textless{}b\textgreater{}=1+1\&\_\%`);
  expect(await text("Markdown")).toContain(String.raw`&lt;b&gt;=1+1&amp;\_%`);
  expect(await text("CSV")).toContain(`\n${AWKWARD},${AWKWARD},y,F\n`);
  expect(await text("Steps as CSV")).toContain(`\n3,${AWKWARD},1\n`);
  const labels = await page.evaluate((svg) => {
    const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...drawing.querySelectorAll("text, parsererror")].map((node) => node.textContent);
  }, await text("SVG"));
  expect(labels).toContain(AWKWARD);
  expect((await saved(page, button(page, "PNG"))).subarray(1, 4).toString()).toBe("PNG");
});

test("a misspelt link is explained", async ({ page }) => {
  await page.goto("#/paging?k=2&requsts=1,2");
  await expect(page.getByRole("alert")).toContainText("Did you mean “requests”?");
  await page.goto("#/pagign");
  await expect(page.getByRole("alert")).toContainText("Did you mean “paging”?");
});

test("the chosen theme survives a reload", async ({ page }) => {
  await page.goto("#/paging");
  await button(page, "Switch theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("without WebAssembly the page says so and keeps the link", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("#/paging?requests=1,2");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
  await expect(page).toHaveURL(/requests=1,2$/);
});

test("after a crash the page says so, and a reload brings the work back", async ({ page, problems }) => {
  await page.goto("#/paging?k=2&algorithms=lru");
  await field(page, "Requests").fill("1 2 3");
  await page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error("a broken browser");
    };
  });
  await button(page, "Step forward").click();
  await expect(page.getByRole("alert")).toContainText("has crashed");
  await button(page, "Reload").click();
  await expect(field(page, "Requests")).toHaveValue("1 2 3");
  expect(problems.splice(0)).not.toEqual([]);
});
