// Both games and the plots, as they are used on a phone.

import { figure, sentence } from "./support/games.js";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field, unfold, visit } from "./support/lab.js";
import { expectInSight } from "./support/phone.js";

test.use(PHONE);

const board = (page) => page.locator(".game .lane");
const moves = (page) => page.locator(".sequence");
const keys = (page) => page.locator(".keypad button");
const plot = (page) => page.locator(".chart-area").first();

async function expectStill(control, act) {
  const before = await control.boundingBox();
  await act();
  expect(await control.boundingBox()).toEqual(before);
}

for (const space of ["paging", "weighted", "line", "circle", "tree", "plane", "matrix"]) {
  test(`the adversary plays on ${space}, with the board, the keys and the score in sight`, async ({ page }) => {
    await page.goto("#/adversary");
    await field(page, "Space").selectOption(space);
    for (let move = 1; move <= 5; move++) {
      await expectStill(button(page, "Hint"), async () => {
        await button(page, "Hint").tap();
        await page.locator(".keypad .hinted").tap();
        await expect(moves(page)).toContainText(`${move} request`);
      });
    }
    await expectInSight(field(page, "k"), board(page), ...(await keys(page).all()), sentence(page), figure(page, "Your ratio"));
    await expect(figure(page, "Your ratio")).toHaveText(/^\d+\.\d\d$/);
    await expectNoSidewaysScroll(page);
  });
}

for (const parameters of ["k=3", "k=3&opponent=hidden", "space=tree&k=2"]) {
  test(`the algorithm plays ${parameters} to the end, and the flag is on the request in question`, async ({ page }) => {
    await page.goto(`#/adversary?mode=algorithm&n=12&${parameters}`);
    await expect(keys(page).first()).toBeVisible();
    while (await keys(page).count()) {
      const question = await sentence(page).textContent();
      await expect(page.locator(".asked")).toHaveText(question.match(/is for (\w+),/)[1]);
      await expect(page.locator(".miss-ring").filter({ visible: true })).toHaveCount(0);
      await expectInSight(page.locator(".asked"), board(page), sentence(page), ...(await keys(page).all()));
      await keys(page).first().tap();
      await expect(sentence(page)).not.toHaveText(question);
    }
    await expectInSight(sentence(page), figure(page, "You"), figure(page, "OPT"));
    await expectAccessible(page);
  });
}

for (const [game, link] of [
  ["adversary", "#/adversary?algorithm=lru&requests=1,2,3,4,1"],
  ["algorithm", "#/adversary?mode=algorithm&moves=3,1,2"],
]) {
  test(`in the ${game}'s game every change leaves live keys, and Undo takes it back`, async ({ page }) => {
    await page.goto(link);
    const played = await moves(page).textContent();
    const rival = game === "adversary" ? "Algorithm" : "Rival";
    for (const change of [
      () => button(page, "Decrease k").tap(),
      () => button(page, "Increase k").tap(),
      () => button(page, "Increase Pages").tap(),
      () => field(page, "Space").selectOption("line"),
      () => field(page, "Space").selectOption("tree"),
      () => field(page, rival).selectOption("fifo"),
      () => button(page, "Start again").tap(),
    ]) {
      await expectStill(field(page, "k"), change);
      await expect(page).not.toHaveURL(new RegExp(`${link.split("?")[1]}$`));
      await expect(keys(page).first()).toBeEnabled();
      await expect(page.getByRole("alert")).toHaveCount(0);
      await button(page, "Undo").tap();
      await expect(moves(page)).toHaveText(played);
      await expect(field(page, "Space")).toHaveValue("paging");
      await expect(field(page, "k")).toHaveValue("");
      await page.goto("about:blank");
      await page.goto(link);
    }
  });

  test(`in the ${game}'s game a mistake stands beside its field, and stops play`, async ({ page }) => {
    await page.goto(link);
    const played = await moves(page).textContent();
    await field(page, "k").fill("99");
    await expectInSight(field(page, "k"), page.getByRole("alert"), board(page));
    await expect(keys(page).first()).toBeDisabled();
    await field(page, "k").blur();
    await page.keyboard.press("2");
    await expectAccessible(page);
    await button(page, "Undo").tap();
    await expect(moves(page)).toHaveText(played);
    await expect(keys(page).first()).toBeEnabled();
  });
}

test("a game that was put aside comes back after a visit elsewhere", async ({ page }) => {
  await page.goto("#/adversary?mode=algorithm&n=30&moves=(1)x20");
  const played = await moves(page).textContent();
  await button(page, "Solve").tap();
  await button(page, "Decrease k").tap();
  await visit(page, "Paging");
  await visit(page, "Adversary");
  await button(page, "Be the algorithm").tap();
  await expect(page.getByText("Undo brings back the last, with its 20 moves")).toBeVisible();
  await button(page, "Undo").tap();
  await expect(moves(page)).toHaveText(played);
});

test("each of the Ratio page's settings is in sight with the plot, and so is its mistake", async ({ page }) => {
  await page.goto("#/ratio?k=2..6");
  await expectInSight(plot(page), field(page, "Example"), field(page, "Workload"), field(page, "k"));
  await expectStill(field(page, "Workload"), async () => {
    await field(page, "Workload").selectOption("cruel");
    await expect(page.getByText("Complete", { exact: true })).toBeVisible();
  });
  await unfold(page, "More settings");
  for (const name of ["k", "Length", "Trials", "OPT’s size (h)", "Seed"]) {
    const before = await field(page, name).inputValue();
    await field(page, name).evaluate((input) => input.scrollIntoView({ block: "nearest" }));
    await field(page, name).fill("x");
    await expectInSight(plot(page), field(page, name), page.getByRole("alert"));
    await field(page, name).fill(before);
  }
});

test("no name on a chart is cut off or lies on another", async ({ page }) => {
  for (const parameters of ["space=weighted", "algorithms=marker,lru,fifo,fwf,clock,random,lfu,lifo,mru,online-min,greedy-dual,balance"]) {
    await page.goto(`#/ratio?k=2..6&n=200&${parameters}`);
    await expect(plot(page).getByText("GreedyDual", { exact: true })).toBeVisible();
    await expect(page.getByText("Complete", { exact: true })).toBeVisible();
    const faults = await plot(page).evaluate((area) => {
      const frame = area.getBoundingClientRect();
      const texts = [...area.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
      const meet = (a, b) => Math.min(a.right, b.right) > Math.max(a.left, b.left) && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
      const isFaulty = ([, box], index) =>
        box.left < frame.left - 1 || box.right > frame.right || texts.slice(0, index).some(([, other]) => meet(box, other));
      return texts.filter(isFaulty).map(([text]) => text);
    });
    expect(faults).toEqual([]);
  }
});
