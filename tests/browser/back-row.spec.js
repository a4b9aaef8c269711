// What the back of a hall sees: large drawings, Marker's beats, and Marker over all coins.

import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, centreOf, sentence } from "./support/lab.js";
import { expectInSight } from "./support/phone.js";

const MARKER = "#/paging?k=3&start=1+3+4&marked=1&requests=2+5+2+1+3&algorithms=marker,lru";
const lane = (page, name = "Marker") => page.getByRole("img", { name: new RegExp(`^${name} (holds|has)`) });
const width = async (shape) => (await shape.first().boundingBox()).width;
const fontSize = async (text) => Number(await text.first().getAttribute("font-size"));
const chances = (page) => page.locator(".chances li");

test.use({ viewport: { width: 1024, height: 768 } });

test("in Present the drawing grows into its room, and a click still lands where it aims", async ({ page }) => {
  await page.goto("#/servers?start=0,10&requests=4&algorithms=dc,greedy,opt&present=1");
  const dc = lane(page, "DC");
  await expect.poll(() => width(dc.locator(".body"))).toBeGreaterThan(46);
  expect(await fontSize(dc.locator(".note"))).toBeGreaterThan(24);
  await expect(lane(page, "OPT")).toBeInViewport({ ratio: 1 });
  const { x, y } = await centreOf(dc.locator(".note").getByText("8", { exact: true }));
  await page.mouse.click(x, y);
  await expect(page.getByRole("button", { name: "Request 2: 8" })).toBeVisible();
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(() => width(dc.locator(".body"))).toBeGreaterThan(64);
  await page.keyboard.press("Escape");
  await expect.poll(() => width(dc.locator(".body"))).toBeLessThan(32);

  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(`${MARKER}&present=1`);
  await expect.poll(() => fontSize(lane(page).getByText("marked"))).toBeGreaterThan(24);
});

test("Present draws the lanes that fit, always with the one explained", async ({ page }) => {
  await page.goto("#/paging?k=12&requests=1..22&algorithms=sieve,arc,s3-fifo,lru,opt&step=end&present=1");
  for (const name of ["SIEVE", "LRU", "OPT"]) {
    await button(page, `Explain ${name}`).click();
    await expectInSight(lane(page, "OPT"));
    await expectInSight(page.locator(".lane.explained").filter({ hasText: name }), sentence(page), button(page, "Play"));
  }
});

test("the clicker takes Marker's new phase in four beats, forwards and back", async ({ page }) => {
  await page.goto(`${MARKER}&step=1`);
  const [whole, victim] = [await lane(page).getAttribute("aria-label"), /evicts (\d)/.exec(await sentence(page).innerText())[1]];
  const start = "Marker holds 1, 3, 4";
  const beats = [
    { says: "a new phase starts: Marker unmarks them all.", holds: start, marked: 0, dashed: 0, ringed: 0 },
    { says: "1, 3 and 4. Each goes with chance 1/3.", holds: start, marked: 0, dashed: 3, ringed: 0 },
    { says: `The coin falls on ${victim}`, holds: start, marked: 0, dashed: 0, ringed: 1 },
    { says: `evicts ${victim}, loads 2`, holds: whole, marked: 1, dashed: 0, ringed: 1 },
  ];
  const expectBeat = async ({ says, holds, marked, dashed, ringed }) => {
    await expect(sentence(page)).toContainText(says);
    await expect(lane(page)).toHaveAttribute("aria-label", holds);
    await expect(lane(page).getByText("marked", { exact: true })).toHaveCount(marked);
    await expect(lane(page).locator(".candidate")).toHaveCount(dashed);
    await expect(lane(page).locator("rect.miss-ring")).toHaveCount(ringed);
    for (const name of ["Marker", "LRU"]) await expect(lane(page, name)).toContainText(`cost ${marked}`);
  };
  await button(page, "Present").click();
  await page.keyboard.press("Home");
  for (const beat of beats) {
    await page.keyboard.press("PageDown");
    await expectBeat(beat);
  }
  await page.keyboard.press("PageDown");
  await expect(sentence(page)).toContainText("5 is missing");
  for (const beat of [...beats].reverse()) {
    await page.keyboard.press("PageUp");
    await expectBeat(beat);
  }
  await expect(page).toHaveURL(/beat=unmark/);
  await page.reload();
  await expectBeat(beats[0]);
  await page.keyboard.press("PageUp");
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("0");
});

test("outside Present a new phase is one step, and a beat that cannot be is dropped", async ({ page }) => {
  await page.goto(`${MARKER}&beat=coin`);
  await button(page, "Step forward").click();
  await expect(sentence(page)).toContainText("unmarks them all, and the coin evicts");
  await button(page, "Step forward").click();
  await expect(page).toHaveURL(/^(?!.*beat=).*step=2/);
});

/** Every state of Marker with its probability after `page`, by trying each fall of the coin. */
function afterRequest(states, page) {
  return states.flatMap(({ cache, marked, chance }) => {
    if (cache.includes(page)) return [{ cache, marked: [...marked, page], chance }];
    const kept = cache.every((own) => marked.includes(own)) ? [] : marked;
    const victims = cache.filter((own) => !kept.includes(own));
    return victims.map((victim) => ({
      cache: cache.map((own) => (own === victim ? page : own)),
      marked: [...kept, page],
      chance: chance / victims.length,
    }));
  });
}

test("All coins gives each page's exact chance at every step, in Present and in the link", async ({ page }) => {
  const requests = [..."dabeacdbbea"];
  await page.goto(`#/paging?k=3&start=a+b+c&marked=1&requests=${requests.join("+")}&algorithms=lru,marker&present=1`);
  await button(page, "All coins").click();
  await expect(page).toHaveURL(/panel=coins/);
  await expect(sentence(page)).toContainText("Marker");
  // Explaining LRU makes each press a whole request.
  await button(page, "Explain LRU").click();
  await expect(page).toHaveURL(/explain=lru/);
  await page.reload();
  await expect(chances(page)).toHaveCount(5);
  let states = [{ cache: [..."abc"], marked: [..."abc"], chance: 1 }];
  for (const request of requests) {
    await page.keyboard.press("PageDown");
    states = afterRequest(states, request);
    const exact = [..."abcde"].map((name) => {
      const chance = states.reduce((sum, state) => sum + (state.cache.includes(name) ? state.chance : 0), 0);
      return `${name}${Math.round(chance * 1000) / 10}%`;
    });
    await expect.poll(async () => (await chances(page).allTextContents()).sort()).toEqual(exact);
    const held = (await lane(page).getAttribute("aria-label")).replace(/Marker holds | \(marked\)/g, "").split(", ");
    expect((await page.locator(".chances .held").allTextContents()).sort()).toEqual(held.sort());
  }
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);
  test("All coins is one tap away", async ({ page }) => {
    await page.goto(`${MARKER}&step=1`);
    await button(page, "All coins").tap();
    await expect(chances(page).filter({ hasText: "66.7%" })).toHaveCount(3);
    await expect(chances(page).last()).toBeInViewport();
    await expectNoSidewaysScroll(page);
  });
});

test("Quiz opened at the end starts from the first request", async ({ page }) => {
  await page.goto(`${MARKER}&step=end`);
  await button(page, "Quiz").click();
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("0");
});
