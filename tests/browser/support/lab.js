// Ways to read and drive the pages.

import { readFile } from "node:fs/promises";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const sentence = (page) => page.getByRole("region", { name: "Animation" }).getByRole("status").first();

/** Opens the fold or drop-down whose summary starts with `title`, unless it is open. */
export async function unfold(page, title) {
  const summary = page.locator("summary").filter({ hasText: new RegExp(`^${title}`) });
  if (!(await summary.evaluate((own) => own.parentElement.open))) await summary.click();
}

/** Ticks or unticks an algorithm, and shuts the picker again. */
export async function pick(page, algorithm, checked = true) {
  await unfold(page, "Algorithms");
  await page.getByRole("checkbox", { name: algorithm, exact: true }).setChecked(checked);
  await page.keyboard.press("Escape");
}

/** Follows a link of the menu, which a phone has to open first. */
export async function visit(page, title) {
  await page.getByRole("banner").waitFor();
  if (await button(page, "Menu").isVisible()) await button(page, "Menu").click();
  await page.getByRole("navigation").getByRole("link", { name: title, exact: true }).click();
}

function cellsOf(page, table, algorithm) {
  const heading = page.getByRole("rowheader", { name: algorithm, exact: true });
  return page.getByRole("table", { name: table }).getByRole("row").filter({ has: heading }).getByRole("cell");
}

/** An algorithm's cells in the Costs table: faults, cost, ratio and so on. */
export const costs = (page, algorithm) => cellsOf(page, "Costs", algorithm);

/** Its totals for the whole sequence: faults, hits, and their rates. */
export const totals = (page, algorithm) => cellsOf(page, "In all", algorithm);

/** Clicks `control`, and returns the bytes of the file that it saves. */
export async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path());
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

/** The number that each cell of a table's body starts with, row by row. */
export function tableRows(page, name) {
  return page.getByRole("table", { name }).evaluate((table) => {
    const number = (cell) => parseFloat(cell.textContent.replaceAll(",", ""));
    return [...table.tBodies[0].rows].map((row) => [...row.cells].map(number));
  });
}
