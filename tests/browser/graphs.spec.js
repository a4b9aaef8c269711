// Graphs, one-way distances, and requests in the plane given by their coordinates.

import { expect, expectAccessible, test } from "./support/index.js";
import { button, centreOf, costs, drag, field } from "./support/lab.js";

const lane = (page, algorithm) => page.getByRole("img", { name: `${algorithm} has servers` });
const editor = (page) => page.getByRole("img", { name: "The space being edited" });
const cost = (page, algorithm) => costs(page, algorithm).nth(1);

test("a tree that closes a cycle becomes a graph in one click", async ({ page }) => {
  await page.goto("#/servers?space=tree&edges=a+b+1;b+c+2&k=1&start=a&requests=c&algorithms=dc,opt&step=end");
  await field(page, "Edges").fill("a b 1\nb c 2\nc a");
  await button(page, "Make it a graph").click();
  await expect(field(page, "Space")).toHaveValue("graph");
  await expect(cost(page, "WFA")).toHaveText("1");
  await field(page, "Edges").fill("a b\nc d");
  await expect(page.getByRole("alert")).toContainText("no path leads from “a” to “c”");
  await field(page, "Edges").fill("a b 2\nb c\nb a 5");
  await expect(page.getByText("“b” and “a” are joined twice")).toBeVisible();
});

test("an uneven matrix offers to be one-way, and then shows arrows and no bound", async ({ page }) => {
  const matrix = "space=matrix&matrix=0,1,2;2,0,1;1,2,0&k=2&start=A,B&requests=C,B,A,C&algorithms=wfa,opt";
  await page.goto(`#/servers?${matrix}&step=1`);
  await expect(page.getByRole("alert")).toContainText("d(A, B) = 1 but d(B, A) = 2");
  await button(page, "Make it one-way").click();
  await expect(field(page, "One-way")).toBeChecked();
  await expect(lane(page, "WFA").locator(".arrowhead")).toHaveCount(6);
  await expect(costs(page, "WFA").last()).toHaveText("none if one-way");
  await expectAccessible(page);

  await page.goto(`#/ratio?workload=own&${matrix}&directed=1`);
  await expect(page.getByText("none of the proven ratios applies")).toBeVisible();
  await expect(page.getByText("2k − 1")).toHaveCount(0);
});

test("a server goes round by the edges, the way that they point", async ({ page }) => {
  await page.goto("#/servers?space=graph&edges=a+b;b+c;c+d;d+a&directed=1&k=1&start=a&requests=d&algorithms=greedy&step=end");
  await expect(cost(page, "Greedy")).toHaveText("3");
  const sites = await lane(page, "Greedy").locator(".site").evaluateAll((all) => all.map((site) => `${site.getAttribute("cx")} ${site.getAttribute("cy")}`));
  await expect(lane(page, "Greedy").locator(".trail")).toHaveAttribute("d", `M${sites.join("L")}`);
});

test("a graph is drawn by hand, and its other nodes stay where they are", async ({ page }) => {
  await page.goto("#/servers?space=graph&edges=A+B;B+C;C+A&k=1&start=A&requests=C&algorithms=greedy&panel=space&step=end");
  await expect(editor(page).locator(".site")).toHaveCount(3);
  const sites = async () => Promise.all((await editor(page).locator(".site").all()).map(centreOf));
  const expectSites = (wanted) => expect.poll(sites).toEqual(wanted.map(({ x, y }) => ({ x: expect.closeTo(x, -0.7), y: expect.closeTo(y, -0.7) })));
  const [a, b, c] = await sites();
  const middle = { x: (a.x + b.x + c.x) / 3, y: (a.y + b.y + c.y) / 3 };
  await page.mouse.click(middle.x, middle.y);
  await expectSites([a, b, c, middle]);
  await drag(page, middle, c);
  await expect(field(page, "Edges")).toHaveValue("A B 1\nB C 1\nC A 1\nA D 1\nD C 1");
  const moved = { x: middle.x + 40, y: middle.y - 25 };
  await drag(page, middle, moved);
  await expectSites([a, b, c, moved]);
  await field(page, "Point").selectOption("A");
  await field(page, "Edge").selectOption({ label: "Remove the edge to C" });
  await expect(cost(page, "Greedy")).toHaveText("2");
  await expectAccessible(page);
  await page.reload();
  await expect(editor(page).locator(".site")).toHaveCount(4);
  await button(page, "Arrange").click();
  await expect(page).not.toHaveURL(/layout=/);
});

test("the game on a one-way graph is solved, with no bound beside it", async ({ page }) => {
  await page.goto("#/adversary?mode=solve&space=graph&edges=a+b;b+c;c+a&algorithm=wfa&k=2");
  await expect(page.getByText("Proven: 2k − 1")).toBeVisible();
  await field(page, "One-way").check();
  await expect(page.getByRole("link", { name: "Play it" })).toHaveAttribute("href", /directed=1/);
  await expect(page.getByText("Proven:")).toHaveCount(0);
});

test("pasted rows of x,y become named points, and typed ones wait for a click", async ({ page }) => {
  await page.goto("#/servers");
  await field(page, "Space").selectOption("plane");
  await field(page, "Requests").fill("0,0\n3,4\n6,8\n3,4");
  await expect(field(page, "Requests")).toHaveValue("P1 P2 P3 P2");
  await expect(field(page, "Points")).toHaveValue("P1 0 0\nP2 3 4\nP3 6 8");
  await field(page, "Requests").clear();
  await field(page, "Requests").pressSequentially("1,25");
  await button(page, "Read the rows as x, y").click();
  await expect(field(page, "Requests")).toHaveValue("P4");
  await expect(field(page, "Points")).toHaveValue(/P4 1 25$/);
});
