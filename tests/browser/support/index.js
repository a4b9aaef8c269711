// What every browser test imports: `test`, `expect` and the checks that all pages must pass.

import { AxeBuilder, test as base, expect } from "../../../scripts/lib/browsers.js";
import { serveApp } from "../../../scripts/lib/server.js";

export { expect };

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serveApp();
      await use(server);
      server.close();
    },
    { scope: "worker" },
  ],

  baseURL: ({ server }, use) => use(server.url),

  // Any crash, console error or request that leaves the app's folder fails the test.
  // A test that provokes one on purpose checks this list, and then empties it.
  problems: [
    async ({ context, baseURL }, use) => {
      const problems = [];
      context.on("weberror", (error) => problems.push(`uncaught: ${error.error().stack}`));
      context.on("console", (message) => {
        if (message.type() === "error") problems.push(`console: ${message.text()}`);
      });
      context.on("request", (request) => {
        const url = request.url();
        if (/^(http|ws)/.test(url) && !url.startsWith(baseURL)) problems.push(`request: ${url}`);
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

/** axe finds no violation on the page as it stands, in the light theme or the dark. */
export async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    // Contrast cannot be judged while colours are fading.
    await page.waitForFunction(() =>
      document.getAnimations().every((animation) => {
        const isEndless = animation.effect.getComputedTiming().endTime === Infinity;
        return isEndless || animation.playState !== "running";
      }),
    );
    const { violations } = await new AxeBuilder({ page }).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
    expect(found, `axe in the ${colorScheme} theme`).toEqual([]);
  }
}

export async function expectNoSidewaysScroll(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width, "the width of the page").toBeLessThanOrEqual(page.viewportSize().width);
}
