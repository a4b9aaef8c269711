import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, costs, field, pick, sentence, unfold } from "./support/lab.js";

test("the textbook string ends on the textbook's counts", async ({ page }) => {
  await page.goto("#/paging");
  await pick(page, "FIFO");
  await pick(page, "FWF");
  await button(page, "Go to end").click();
  await expect(costs(page, "LRU")).toContainText(["12", "9", "1.50"]);
  await expect(costs(page, "FIFO")).toContainText(["15", "12", "2.00"]);
  await expect(costs(page, "FWF")).toContainText(["18", "15", "2.50"]);
  await expect(costs(page, "OPT")).toContainText(["9", "6", "1.00"]);
  await expect(costs(page, "Marker").nth(3)).toHaveText("9.67");
  await button(page, "Explain FIFO").click();
  await expect(page.getByRole("table", { name: "FIFO’s frames" }).getByRole("cell", { name: "F" })).toHaveCount(15);
  await expectAccessible(page);
});

test("it plays, pauses, steps and scrubs by keyboard", async ({ page }) => {
  await page.goto("#/paging?k=3&requests=7,0,1,2,0,3&algorithms=marker,lru,opt&seed=1&step=4");
  await expect(sentence(page)).toContainText("every page is marked, so a new phase starts");
  const step = page.getByRole("slider", { name: "Step" });
  for (const [key, value] of [["ArrowRight", "5"], ["PageUp", "4"], ["End", "6"], ["Home", "0"], ["PageDown", "1"]]) {
    await page.keyboard.press(key);
    await expect(step).toHaveValue(value);
  }
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await field(page, "Speed").selectOption("16×");
  await expect(step).toHaveValue("6");
  await expect(button(page, "Play")).toBeVisible();
  await step.fill("4");
  await button(page, "Explain LRU").click();
  await expect(sentence(page)).toHaveText("2 is missing, so LRU evicts 7, the page requested least recently.");
});

test("a sequence is built by typing, clicking and editing", async ({ page }) => {
  await page.goto("#/paging?k=2&requests=a,b");
  const requests = field(page, "Requests");
  await requests.fill("(1 2)x2 3..4");
  await button(page, "Build").click();
  await button(page, "Add 1").click();
  await expect(requests).toHaveValue("(1 2)x2 3..4 1");
  await button(page, "Request 2: 2").click();
  await field(page, "Insert after current").check();
  await button(page, "Add 5").click();
  await expect(requests).toHaveValue("1 2 5 1 2 3 4 1");
  await button(page, "Request 1: 1").click();
  await button(page, "Delete current request").click();
  await expect(requests).toHaveValue("2 5 1 2 3 4 1");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expect(requests).toHaveValue("(1 2)x2 3..4 1");
  await button(page, "Redo").click();
  await expect(requests).toHaveValue("1 2 5 1 2 3 4 1");
});

test("reload, Back and the menu lose nothing", async ({ page }) => {
  await page.goto("#/paging?k=2&requests=a,b,c");
  await field(page, "Requests").fill("a b c (d");
  await page.reload();
  await expect(field(page, "Requests")).toHaveValue("a b c (d");
  await page.getByRole("link", { name: "Servers" }).click();
  await page.getByRole("link", { name: "Paging" }).click();
  await expect(field(page, "Requests")).toHaveValue("a b c (d");
  await page.goBack();
  await page.goBack();
  await page.goBack();
  await expect(field(page, "Requests")).toHaveValue("a,b,c");
});

test("the cruel workload makes its victim miss every time", async ({ page }) => {
  await page.goto("#/paging?k=4&algorithms=lru,opt");
  await expect(sentence(page)).toContainText("There are no requests yet");
  await expect(page.getByText("OPT has paid nothing, so there is no ratio")).toBeVisible();
  await unfold(page, "Generate");
  await field(page, "Workload").selectOption("cruel");
  await button(page, "Generate").click();
  await expect(page.getByText("40 requests to 5 pages")).toBeVisible();
  await button(page, "Go to end").click();
  await expect(costs(page, "LRU")).toContainText(["40", "36", "4.00"]);
});

test("a re-roll changes the seed but not the expectation", async ({ page }) => {
  await page.goto("#/paging?start=1,3,4&requests=1,2,5,2,1,3,4,2&algorithms=marker&seed=123456&step=end");
  await expect(costs(page, "Marker").nth(3)).toHaveText("4.67");
  await field(page, "Marked").check();
  await button(page, "Re-roll").click();
  await expect(field(page, "Seed")).not.toHaveValue("123456");
  await expect(costs(page, "Marker").nth(3)).toHaveText("5.33");
});

test("bad input is named, and the text and the picture stay", async ({ page }) => {
  for (const [name, text, message] of [
    ["Frames (k)", "0", "k: 0 frames cannot serve a request. Use a whole number"],
    ["Start", "1 2", "start: it has 2 pages, but k is 3. List exactly 3 pages"],
    ["Requests", "(1 2)x999999999", "requests, character 6: “x999999999” takes the list past the limit"],
  ]) {
    await page.goto("#/paging?k=3&requests=1,2,3,4&algorithms=lru&step=end");
    await unfold(page, "More settings");
    await field(page, name).fill(text);
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(field(page, name)).toHaveValue(text);
    await expect(page.getByRole("img", { name: /^LRU holds 4 \(.*\), 2 \(.*\), 3 \(/ })).toBeVisible();
  }
  await expectAccessible(page);
});

test("weights can be edited, and GreedyDual keeps the dear page", async ({ page }) => {
  await page.goto("#/paging?space=weighted&k=2&requests=a,b,c,a&algorithms=greedy-dual,lru,opt&step=end");
  await field(page, "Weight of a").fill("9");
  await expect(costs(page, "GreedyDual")).toContainText(["3", "1"]);
  await expect(costs(page, "LRU")).toContainText(["4", "10"]);
  await field(page, "GreedyDual’s δ").fill("0.5");
  await expect(page).toHaveURL(/delta=0.5/);
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every example fits and steps by touch", async ({ page }) => {
    for (const name of ["paging", "servers"]) {
      await page.goto(`#/${name}`);
      await button(page, "Setup").tap();
      await expect(field(page, "Example")).toHaveValue(/textbook|trap/);
      for (const label of await field(page, "Example").getByRole("option").allTextContents()) {
        await field(page, "Example").selectOption({ label });
        await expectNoSidewaysScroll(page);
        await button(page, "Watch").tap();
        await button(page, "Go to start").tap({ force: true });
        await button(page, "Step forward").tap();
        await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("1");
        await expectNoSidewaysScroll(page);
        await button(page, "Setup").tap();
      }
    }
  });
});
