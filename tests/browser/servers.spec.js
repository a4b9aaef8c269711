import { expect, expectAccessible, test } from "./support/index.js";
import { button, centreOf, costs, drag, field, sentence, unfold } from "./support/lab.js";

const lane = (page, algorithm) => page.getByRole("img", { name: `${algorithm} has servers` });
const editor = (page) => page.getByRole("img", { name: "The space being edited" });

test("it opens on greedy's trap", async ({ page }) => {
  await page.goto("#/servers");
  await button(page, "Go to end").click();
  await expect(costs(page, "DC").nth(1)).toHaveText("27");
  await expect(costs(page, "Greedy").nth(1)).toHaveText("40");
  await expect(costs(page, "OPT").nth(1)).toHaveText("9");
  await expect(page.getByText("allows an additive constant").first()).toBeVisible();
  await expect(page.getByRole("img", { name: "Space-time diagram" })).toHaveCount(3);
  await expectAccessible(page);
});

test("DC's two servers slide at equal speed", async ({ page }) => {
  await page.goto("#/servers?space=line&start=0,10&requests=4&algorithms=dc");
  await field(page, "Speed").selectOption("0.25×");
  const where = () => lane(page, "DC").locator(".body").evaluateAll((all) => all.map((body) => body.cx.baseVal.value));
  const [left, right] = await where();
  await button(page, "Step forward").click();
  await expect.poll(async () => (await where())[0], { intervals: [30] }).toBeGreaterThan(left + 10);
  const [leftNow, rightNow] = await where();
  expect(leftNow - left).toBeLessThan(0.39 * (right - left));
  expect(leftNow - left).toBeCloseTo(right - rightNow, 0);
  await expect(sentence(page)).toContainText("moves both by 4");
});

test("servers are dragged, and a click on the line is a request", async ({ page }) => {
  await page.goto("#/servers?space=line&start=0,10&algorithms=dc,opt");
  const tick = (label) => centreOf(lane(page, "DC").locator(".note").getByText(label, { exact: true }));
  await drag(page, await centreOf(lane(page, "DC").locator(".server").last()), await tick("8"));
  await expect(field(page, "Start")).toHaveValue("0 8");
  const three = await tick("3");
  await page.mouse.click(three.x, three.y);
  await expect(field(page, "Requests")).toHaveValue("3");
  await expect(lane(page, "DC")).toHaveAccessibleName("DC has servers on 3, 5");
});

test("a word on the line is refused at its place", async ({ page }) => {
  await page.goto("#/servers");
  await field(page, "Requests").fill("1 2 three");
  await expect(page.getByRole("alert")).toContainText("requests, item 3: “three” is not a number. Write a number");
  await expect(field(page, "Requests")).toHaveValue("1 2 three");
});

test("a long run is worked out in the worker", async ({ page }) => {
  await page.goto("#/servers?space=line&start=0,10&requests=(1+0)x600&algorithms=wfa,greedy,opt&step=end");
  await expect(costs(page, "Greedy").nth(1)).toHaveText("1200");
  await expect(costs(page, "OPT").nth(1)).toHaveText("9");
  await expect(page.getByText("Work + distance")).toBeVisible();
});

test("points of the plane are added, dragged and deleted with their requests", async ({ page }) => {
  await page.goto("#/servers?space=plane&points=A+0+0;B+10+0;C+10+10&k=1&start=A&requests=B,C,B&panel=space");
  await unfold(page, "Algorithms");
  await expect(page.getByRole("checkbox", { name: "DC", exact: true })).toBeDisabled();
  await expect(page.getByText("needs a single path between any two points").first()).toBeVisible();
  await page.keyboard.press("Escape");
  const site = (index) => centreOf(editor(page).locator(".site").nth(index));
  const [a, c] = [await site(0), await site(2)];
  await page.mouse.click(a.x, c.y);
  await expect(field(page, "Points")).toHaveValue(/D 0 10$/);
  await drag(page, await site(1), { x: (a.x + c.x) / 2, y: a.y });
  await expect(field(page, "Points")).toHaveValue(/B 5 0/);
  await expectAccessible(page);
  await button(page, "Delete B and its 2 requests").click();
  await expect(field(page, "Requests")).toHaveValue("C");
  await button(page, "Undo").click();
  await expect(field(page, "Requests")).toHaveValue("B,C,B");
});

test("a tree's edges are set by hand, and a cycle is refused", async ({ page }) => {
  await page.goto("#/servers?space=tree&edges=a+b+1;b+c+2&k=1&start=a&requests=c&algorithms=dc&panel=space&step=end");
  await field(page, "a to b").fill("5");
  await expect(costs(page, "DC").nth(1)).toHaveText("7");
  await field(page, "Edges").fill("a b 1\nb c 2\nc a 4");
  await expect(page.getByRole("alert")).toContainText("edge 3: the edge from “c” to “a” closes a cycle");
  await field(page, "Edges").fill("a b 1");
  await expect(page.getByRole("alert")).toContainText("requests, item 1: there is no point “c”");
});

test("a pasted matrix must be a metric", async ({ page }) => {
  await page.goto("#/servers?space=matrix&matrix=0,1,1;1,0,1;1,1,0&k=1&start=A&requests=C&step=end");
  await field(page, "Matrix").fill("\tA\tB\tC\nA\t0\t1\t9\nB\t1\t0\t2\nC\t9\t2\t0\n");
  await expect(page.getByRole("alert")).toContainText("d(A, C) = 9 is more than d(A, B) + d(B, C) = 3");
  await field(page, "Matrix").fill("\tA\tB\tC\nA\t0\t1\t3\nB\t1\t0\t2\nC\t3\t2\t0\n");
  await expect(costs(page, "OPT").nth(1)).toHaveText("3");
});
