// What a person holding a phone can see and do.

import { expect } from "./index.js";

/** Each of `things` is wholly on the screen as it stands, and nothing lies over it. */
export async function expectInSight(...things) {
  for (const thing of things) {
    await expect(thing).toBeInViewport({ ratio: 0.98 });
    const covers = () =>
      thing.evaluate((element) => {
        const { left, top, width, height } = element.getBoundingClientRect();
        const spots = [[0.5, 0.5], [0.2, 0.15], [0.8, 0.15], [0.2, 0.85], [0.8, 0.85]];
        const found = spots.map(([x, y]) => document.elementFromPoint(left + x * width, top + y * height));
        // Shapes of one drawing may overlap.
        const own = element.closest("svg") ?? element;
        return found.filter((top) => !own.contains(top) && !top?.contains(own)).map((top) => top?.outerHTML.slice(0, 80));
      });
    await expect.poll(covers, `what covers ${thing}`).toEqual([]);
  }
}

/** Drags with a finger, which unlike a mouse can scroll the page. */
export async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (let part = 1; part <= 8; part++) {
    await touch("touchMove", { x: from.x + ((to.x - from.x) * part) / 8, y: from.y + ((to.y - from.y) * part) / 8 });
  }
  // A finger that lifts at speed is a fling, which swallows the next tap.
  await page.waitForTimeout(200);
  await touch("touchEnd");
}
