import { test, expect, PHONE, expectAccessible, expectNoSidewaysScroll } from "./support/index.js";
import { figure } from "./support/games.js";
import { button, costs, field, saved, sentence, totals, unfold, visit } from "./support/lab.js";

const SRRIP = "on load: far = 2\non hit: far = 0\nevict most far, then most age\non evict: far = far + 3 - victim.far";
const BELADY = "#/paging?k=3&requests=1,2,3,4,1,2,5,1,2,3,4,5&algorithms=lru,opt&step=end";

const editor = (page) => page.getByRole("region", { name: "Your rule" });
const ratio = (page, k) => editor(page).locator(".rule-verdict:not(.outdated) tbody tr").nth(k - 2).getByRole("cell").nth(2);
const faults = (page, name) => costs(page, name).first();
const withRule = (link, text, name = "mine") => `${link}&rules=${encodeURIComponent(`${name}:${text}`)}`;

async function startRule(page, link = BELADY) {
  await page.goto(link);
  await unfold(page, "Algorithms");
  await button(page, "Your own…").click();
}

test("a typed rule gets its verdict, and its worst sequence plays", async ({ page }) => {
  await startRule(page);
  await expect(field(page, "Rule")).toBeFocused();
  await field(page, "Rule").clear();
  await field(page, "Rule").pressSequentially(SRRIP);
  for (const [k, exact] of [[2, "4"], [3, "7"], [4, "10"]]) await expect(ratio(page, k)).toHaveText(exact);
  await expectAccessible(page);

  await button(page, "Play the worst sequence for k = 2").click();
  await button(page, "Pause").click();
  await page.keyboard.press("End");
  const cost = async (name) => Number(await costs(page, name).nth(1).textContent());
  await expect.poll(() => cost("mine")).toBeGreaterThan(25);
  expect((await cost("mine")) / (await cost("OPT"))).toBeGreaterThan(3.3);
  await expect(page.locator(".stage .note").first()).toHaveText(/^far \d$/);
  await expect(field(page, "Rule")).toHaveValue(SRRIP);
});

test("a rule mended on its worst sequences goes back to the user's own", async ({ page }) => {
  await startRule(page);
  await field(page, "Rule").fill("evict least age");
  for (const k of [2, 3]) {
    await expect(ratio(page, k)).toHaveText("unbounded");
    await button(page, `Play the worst sequence for k = ${k}`).click();
    await expect(field(page, "Frames (k)")).toHaveValue(String(k));
  }
  await field(page, "Rule").fill("evict most age");
  await expect(ratio(page, 2)).toHaveText("2");
  await page.getByRole("link", { name: "Back to your own work" }).click();
  await expect(field(page, "Requests")).toHaveValue("1,2,3,4,1,2,5,1,2,3,4,5");
  await expect(totals(page, "mine").first()).toHaveText("9");
});

test("a mistake is placed, survives a reload, and leaves the last good rule running", async ({ page }) => {
  await startRule(page);
  await field(page, "Rule").fill("evict most age");
  await expect(faults(page, "mine")).toHaveText("9");
  await field(page, "Rule").fill("# FIFO\nevict most agee");
  await expect(page).toHaveURL(/agee/);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText(/line 2, column 12: .*Did you mean “age”\?/);
  await expect(field(page, "Rule")).toHaveValue("# FIFO\nevict most agee");
  await button(page, "Increase Frames (k)").click();
  await expect(faults(page, "mine")).toHaveText("10");
  await button(page, "Step back").click();
  await expect(sentence(page)).toContainText("which has the most age (4, against");
});

test("a fault stops the run on every page", async ({ page }) => {
  for (const link of [
    "#/paging?k=2&requests=1,2,3&algorithms=mine",
    "#/ratio?k=2..3&n=50&algorithms=mine",
    "#/traces?algorithms=mine",
    "#/adversary?mode=adversary&k=2&requests=1,2,3&algorithm=mine",
    "#/adversary?mode=solve&algorithm=mine",
    "#/adversary?mode=search&algorithm=mine",
  ]) {
    await page.goto(withRule(link, "evict least 1 / (age - 1)"));
    await expect(page.getByRole("alert").first(), link).toContainText(/line 1, request .*divides by 0.*age = 1/);
  }
  await page.goto(withRule("#/servers?start=0,9&requests=(1+2+7)x400&algorithms=mine", "move least 1 / work"));
  await expect(page.getByRole("alert")).toContainText("divides by 0");
});

test("a rule goes to the other pages, and its name stays text", async ({ page }) => {
  const name = "<i>my</i> & rule";
  await startRule(page);
  await field(page, "Name").fill(name);
  await field(page, "Start from").selectOption("FIFO");
  await expect(faults(page, name)).toHaveText("9");
  await visit(page, "Ratio");
  await expect(page.locator(".chart-picture").first()).toContainText(name);
  await visit(page, "Adversary");
  await field(page, "Algorithm").selectOption(name);
  await button(page, `Edit ${name}`).click();
  await expect(field(page, "Rule")).toHaveValue("evict oldest");
  await button(page, "Plot it on a real trace, beside LRU").click();
  await expect(page.locator(".chart-picture").first()).toContainText(name, { timeout: 120_000 });
  await expect(page.locator("main i")).toHaveCount(0);
});

test("a rule is quizzed, and rivalled in a game, as the algorithm that it restates", async ({ page }) => {
  const verdict = page.getByRole("status", { name: "Verdict" });
  await page.goto(withRule("#/paging?k=3&requests=a,b,c,a,d,a&algorithms=mine&panel=quiz&step=4", "evict most age"));
  await button(page, "Miss: evict b").click();
  await expect(verdict).toContainText(/not quite.*evicts a, which has the most age/);
  await button(page, "Miss: evict b").click();
  await expect(verdict).toContainText("Request 6: right.");
  await field(page, "Or check a whole row").fill("M M M H M H");
  await expect(page.getByRole("status", { name: "Row" })).toContainText(/request 6/i);

  await page.goto("#/adversary?mode=algorithm&k=2&n=12&algorithm=fifo");
  const keys = page.locator(".keypad button");
  await keys.first().waitFor();
  while (await keys.count()) await keys.first().click();
  const cost = await figure(page, "FIFO").textContent();
  await page.goto(withRule(page.url().replace("=fifo", "=mine"), "evict most age"));
  await expect(figure(page, "mine")).toHaveText(cost);
});

test("a rule's name stays text in every export, and its file opens again", async ({ page }) => {
  const name = "=<b>50%_&</b>";
  await page.goto(withRule(`#/paging?k=3&requests=1,2,3,4,1,2,5,1,2,3,4,5&step=end&algorithms=${encodeURIComponent(name)}`, SRRIP, name));
  const text = async (label) => (await saved(page, button(page, label))).toString();
  await unfold(page, "Export");
  expect(await text("LaTeX")).toContain("Fault & F & F & F & F & F & F & F &  &  & F & F & F");
  await unfold(page, "Save");
  expect(await text("Steps as CSV")).toContain(`'${name}`);
  const words = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent;
  expect(await page.evaluate(words, await text("SVG"))).toContain(name);
  expect(await text("GIF")).toMatch(/^GIF89a/);
  const [buffer, count] = [await saved(page, button(page, "Save")), await faults(page, name).textContent()];
  await page.goto(BELADY);
  await unfold(page, "Save");
  await field(page, "Open…").setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
  await expect(faults(page, name)).toBeVisible();
  await button(page, "Go to end").click();
  await expect(faults(page, name)).toHaveText(count);
});

test("what cannot be solved is searched, and a server's rule is judged on a line", async ({ page }) => {
  await startRule(page);
  await field(page, "Rule").fill("on request: uses = uses + 1\nevict least uses");
  await expect(editor(page)).toContainText("uses = min(uses + 1, 3)", { timeout: 60_000 });
  await expect(ratio(page, 2)).toContainText("≥");
  await startRule(page, "#/servers?start=0,10&requests=1,0,1,0&algorithms=dc");
  await expect(ratio(page, 2)).toHaveText("unbounded");
});

test("a count that nothing keeps is added with one click, and weights are tried", async ({ page }) => {
  await startRule(page);
  await field(page, "Rule").fill("evict least hits");
  await button(page, "Write it for me").click();
  await expect(field(page, "Rule")).toHaveValue("on hit: hits = hits + 1\nevict least hits");
  await field(page, "Rule").fill("evict least weight");
  await expect(ratio(page, 2)).toHaveText("unbounded");
  await expect(editor(page).getByRole("cell", { name: "weights 1 1 2 3", exact: true })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a rule is tapped in, with the stage in view", async ({ page }) => {
    await startRule(page);
    for (const word of ["Delete the last word", "Delete the last word", "oldest", ", then", "least", "recent"]) await button(page, word).tap();
    await expect(field(page, "Rule")).toHaveValue("evict oldest, then least recent");
    await expect(page.locator(".stage .drawing").first()).toBeInViewport({ ratio: 0.95 });
    await expect(ratio(page, 3)).toHaveText("3");
    await field(page, "Rule").tap();
    await expect(ratio(page, 3)).toBeInViewport({ ratio: 1 });
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
});
