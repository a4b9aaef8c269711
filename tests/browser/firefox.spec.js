import { launchFirefox } from "../../scripts/lib/browsers.js";
import { expect, test } from "./support/index.js";
import { TOUR } from "./support/tour.js";

test("every page runs in Firefox", async ({ baseURL }) => {
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    const shown = () => page.evaluate(() => document.querySelector("#app main")?.textContent ?? "");
    await page.goto(`${baseURL}#/paging?k=2&algorithms=lru&requests=a,b`);
    await page.locator("button[aria-label='Step forward']").click();
    await page.keyboard.press("PageDown");
    await expect.poll(shown).toContain("b is missing");
    for (const [link, text] of TOUR) {
      await page.evaluate((hash) => (location.hash = hash), link);
      await expect.poll(shown).toContain(text);
    }
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
