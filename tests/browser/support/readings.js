// Where each released number stands on today's pages. A redesign changes this file, and never
// the recorded results. A reading may return more keys than were recorded.

import { readFileSync } from "node:fs";
import { button, field } from "./lab.js";

const numbers = (text) => (text.replace(/(?<=\d),(?=\d{3})/g, "").match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
const words = (text) => text.trim().split(/[\s,]+/);
const textOf = async (locator) => (await locator.allTextContents()).join(" ");
const isShown = async (locator) => (await locator.filter({ visible: true }).count()) > 0;
const isPressed = async (page, name) => (await button(page, name).getAttribute("aria-pressed")) === "true";

const cells = (page, name) =>
  page.getByRole("table", { name }).evaluateAll((tables) =>
    [...(tables[0]?.rows ?? [])].map((row) => [...row.cells].map((cell) => cell.textContent.trim())),
  );

/** The numbers in a table, as `{row: {column: […]}}`, in the columns that match `wanted`. */
async function table(page, name, wanted) {
  const [headings, ...rows] = await cells(page, name);
  const columns = (row) => row.map((cell, index) => [headings[index], numbers(cell)]).slice(1);
  return Object.fromEntries(
    rows.map((row) => [row[0], Object.fromEntries(columns(row).filter(([heading]) => wanted.test(heading)))]),
  );
}

export const isBusy = (page) => isShown(page.getByRole("button", { name: "Cancel" }));

/** Whether the text is light, as it is on a dark page. */
export const isDark = (page) =>
  page.evaluate(() => Number(getComputedStyle(document.querySelector("#app main")).color.match(/\d+/)[0]) > 128);

/** Types each text into Requests, and returns the requests that the table of frames then shows. */
export async function requestsIn(page, texts) {
  const card = await page.getByRole("table", { name: "frames" }).evaluateHandle((table) => table.closest(".card, main"));
  return field(page, "Requests").evaluate(
    async (area, [card, texts]) => {
      const shown = () => [...card.querySelectorAll("th[scope=col]")].map((cell) => cell.textContent).join(" ");
      const type = async (text) => {
        const before = shown();
        area.value = text;
        area.dispatchEvent(new InputEvent("input", { bubbles: true }));
        for (let tries = 0; tries < 100 && shown() === before; tries++) await new Promise((done) => setTimeout(done, 5));
        return shown();
      };
      const found = [];
      for (const text of texts) {
        found.push(await type(text));
        // A refused text leaves the last picture, so that must not look like the next text's.
        await type("0");
      }
      return found;
    },
    [card, texts],
  );
}

// Proven bounds and the curves of theory are left out: they are claims, which may be corrected.
/** A figure's label as it was recorded. */
const asReleased = (label) => label.replace(/^Worst case/, "Exact best");

export const READINGS = {
  frame: async (page) => ({
    hasMenu: await isShown(page.getByRole("navigation")),
    isPresenting: await isShown(button(page, "Stop presenting")),
  }),

  costs: async (page) => {
    // A lesson shows only part of its page.
    if (await isShown(button(page, "Open in the full lab"))) {
      await button(page, "Open in the full lab").click();
      return READINGS.costs(page).finally(() => page.goBack());
    }
    const asReleased = ([heading, cell]) => [heading.replace(/\sso\sfar$/, "").replace(/^Cost ÷.*/, "Ratio"), cell];
    const rows = Object.entries(await table(page, "Costs", /^(Faults|Cost|Expected)/));
    return Object.fromEntries(rows.map(([name, row]) => [name, Object.fromEntries(Object.entries(row).map(asReleased))]));
  },
  step: (page) => page.getByRole("slider", { name: "Step" }).inputValue(),
  requests: async (page) => words(await field(page, "Requests").inputValue()).join(" "),
  frames: async (page) => {
    // A table that wraps repeats its row headings.
    const rows = new Map();
    for (const [heading, ...row] of await cells(page, "frames")) rows.set(heading, [...(rows.get(heading) ?? []), ...row]);
    return [...rows.values()].map((row) => row.join("|"));
  },
  proof: async (page) => numbers(await textOf(page.getByRole("region", { name: "Proof" }).locator(".term b"))),
  editor: (page) => isPressed(page, "Edit space"),
  quiz: async (page) => ({
    score: numbers(await textOf(page.getByText(/\d+ of \d+ right/))).slice(0, 2),
    firstWrongInRow: numbers(await textOf(page.getByRole("status", { name: "Row" })))[0],
  }),

  ratios: (page) => table(page, "Ratios", /^[A-Z][A-Za-z -]+(?<!^Hk)$/),
  axis: async (page) => ((await textOf(page.locator(".chart-picture"))).includes("(log scale)") ? "log" : "linear"),
  exact: (page) => isShown(page.locator(".chart-picture").getByText("Marker, exact")),

  figures: async (page) => {
    const pairs = await page.locator(".figures dt").evaluateAll((terms) =>
      terms.map((term) => [term.textContent, term.nextElementSibling.textContent]),
    );
    const measured = pairs.filter(([label]) => !/^Proven|^That is about|^Hk$/.test(label));
    return Object.fromEntries(measured.map(([label, value]) => [asReleased(label), numbers(value)]));
  },
  chances: async (page) => numbers(await textOf(page.locator(".chances li span"))),
  sequence: async (page) => words((await textOf(page.locator(".sequence"))).replace(/.*so far/, "")).join(" "),

  trace: async (page) => numbers((await textOf(page.getByRole("main"))).match(/[\d,]+ requests to [\d,]+ distinct/)?.[0] ?? ""),
  faults: (page) => table(page, "Faults, and the ratio", /./),
  violators: (page) => table(page, "Violators", /./),
  view: async (page) => ({
    isPhases: await isPressed(page, "Phases"),
    logK: await field(page, "Logarithmic k").isChecked(),
    logY: await field(page, "Logarithmic values").isChecked(),
  }),
  stretch: async (page) => {
    await button(page, "Open in Paging").click();
    const requests = await READINGS.requests(page);
    const k = await field(page, "Frames (k)").inputValue();
    await page.goBack();
    return { requests, k };
  },
  wantedFile: async (page) => (await page.getByRole("main").innerText()).match(/\w+\.csv/)?.[0],

  lessons: async (page) => {
    const links = await page.getByRole("main").getByRole("link").evaluateAll((all) => all.map((link) => link.href));
    return Object.fromEntries(links.map((link) => [link.match(/lesson=([\w-]+)/)?.[1], true]));
  },
  lesson: async (page) => {
    const guide = page.getByRole("region", { name: "Lesson" });
    const position = numbers(await textOf(guide.getByText(/^\d+ of \d+$/)))[0];
    // A part that was added to a released lesson has an id, and takes no number.
    const id = /lesson=([\w-]+)/.exec(page.url())[1];
    const { parts } = JSON.parse(readFileSync(new URL(`../../../lessons/${id}.json`, import.meta.url), "utf8"));
    const part = parts[position - 1].id ?? parts.slice(0, position).filter((own) => !own.id).length;
    return { title: await textOf(guide.getByRole("heading")), part };
  },
};
