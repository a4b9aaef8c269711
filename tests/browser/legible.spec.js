// Every example, at every step, has no label on another, under a server or cut off.

import { PHONE, expect, test } from "./support/index.js";
import { button, field } from "./support/lab.js";

const SCREENS = {
  "Present at 1024×768": { use: { viewport: { width: 1024, height: 768 } }, suffix: "&present=1" },
  "Present at 1366×768": { use: { viewport: { width: 1366, height: 768 } }, suffix: "&present=1" },
  "a phone": { use: PHONE, suffix: "" },
};

/** Runs in the page. */
function flaws() {
  const found = [];
  const shared = (a, b) => Math.min(Math.min(a.right, b.right) - Math.max(a.left, b.left), Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));
  // A line of text has empty space above and below its letters.
  const letters = (text) => {
    const { left, right, top, bottom, height } = text.getBoundingClientRect();
    return { left, right, top: top + 0.2 * height, bottom: bottom - 0.2 * height, text };
  };
  for (const drawing of document.querySelectorAll(".stage .drawing")) {
    const frame = drawing.getBoundingClientRect();
    if (drawing.closest(".presenting") && frame.bottom > drawing.closest(".lanes").getBoundingClientRect().bottom + 1) found.push("a lane is cut off");
    const texts = [...drawing.querySelectorAll("text:not(.number, .name), tspan")].filter((text) => text.textContent && !text.closest(".wiped, .leaving"));
    const boxes = texts.map(letters);
    for (const [index, box] of boxes.entries()) {
      const words = `“${box.text.textContent}”`;
      if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) found.push(`${words} is cut off`);
      for (const other of boxes.slice(0, index)) if (shared(box, other) > 1) found.push(`${words} lies on “${other.text.textContent}”`);
      for (const server of box.text.matches(".length, .site-name") ? drawing.querySelectorAll(".body") : []) {
        const { x, y, width } = server.getBoundingClientRect();
        const [across, down] = [x + width / 2, y + width / 2];
        const gap = Math.hypot(Math.max(box.left - across, across - box.right, 0), Math.max(box.top - down, down - box.bottom, 0));
        if (gap < width / 2 - 2) found.push(`a server covers ${words}`);
      }
    }
  }
  const [why, transport, lanes] = [".why", ".transport", ".lanes"].map((part) => document.querySelector(`.presenting ${part}`)?.getBoundingClientRect());
  if (why && (why.bottom > transport.top + 1 || transport.bottom > innerHeight + 1)) found.push("the caption runs behind Play");
  if (why && lanes.bottom > why.top + 1) found.push("the stage runs into the caption");
  return found;
}

/** The title and link of each example on a page. */
async function examples(page, name) {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto(`#/${name}`);
  await field(page, "Example").waitFor();
  const found = [];
  for (const title of await field(page, "Example").locator("option:enabled").allTextContents()) {
    await field(page, "Example").selectOption(title);
    await expect(field(page, "Example")).toHaveValue(title);
    found.push([title, new URL(page.url()).hash.replace(/&step=\w+/, "")]);
  }
  return found;
}

for (const [screen, { use, suffix }] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use({ ...use, reducedMotion: "reduce" });

    for (const name of ["paging", "servers"]) {
      test(`the examples of ${name} can be read`, async ({ page }) => {
        test.slow();
        const all = await examples(page, name);
        expect(all.length).toBeGreaterThan(8);
        await page.setViewportSize(use.viewport);
        const found = new Set();
        for (const [title, link] of all) {
          await page.goto(link + suffix);
          await expect(page.locator(".stage .drawing").first()).toBeVisible();
          for (let step = 0; step <= 14; step++) {
            await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
            for (const flaw of await page.evaluate(flaws)) found.add(`${title}: ${flaw}`);
            if (await button(page, "Step forward").isDisabled()) break;
            await button(page, "Step forward").dispatchEvent("click");
          }
          // A label that finds no room is left out, which no example may need.
          const [drawing, parameters] = [page.locator(".stage .drawing").first(), new URLSearchParams(link.split("?")[1])];
          const points = /line|circle/.test(parameters.get("space")) ? 0 : await drawing.locator(".site").count();
          const lengths = parameters.get("edges")?.split("\n").length ?? (parameters.has("matrix") ? (points * (points - 1)) / 2 : 0);
          if ((await drawing.locator(".site-name").count()) !== points) found.add(`${title}: a name is missing`);
          if ((await drawing.locator(".length").count()) !== lengths) found.add(`${title}: a length is missing`);
        }
        expect([...found]).toEqual([]);
      });
    }
  });
}
