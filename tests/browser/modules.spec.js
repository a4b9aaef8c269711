import { expect, test } from "./support/index.js";
import { button, field } from "./support/lab.js";

const open = (page, name) => page.getByRole("navigation", { name: "Pages" }).getByRole("link", { name }).click();

for (const [name, pages] of Object.entries({ app: ["paging", "servers", "lessons"], games: ["adversary"], plots: ["ratio", "traces"] })) {
  test(`a link to ${pages.join(", ")} fetches only its own module`, async ({ context }) => {
    for (const id of pages) {
      const [page, fetched] = [await context.newPage(), []];
      page.on("request", (request) => fetched.push(...(request.url().match(/(app|games|plots)(?=-\w+_bg\.wasm$)/g) ?? [])));
      await page.goto(`#/${id}`);
      await expect(button(page, "Share")).toBeVisible();
      await expect(page.locator(".elsewhere")).toHaveCount(0);
      expect(fetched, id).toEqual([name]);
      await page.close();
    }
  });
}

test("work crosses between modules, even with storage forbidden", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "sessionStorage", { get: () => JSON.parse("forbidden") }));
  await page.goto("#/paging");
  await field(page, "Requests").fill("a b c a");
  await open(page, "Adversary");
  await button(page, "Request 2").click();
  await expect(page).toHaveURL(/adversary.*requests=2/);
  await open(page, "Paging");
  await expect(field(page, "Requests")).toHaveValue("a b c a");
  await expect(button(page, "Share")).toHaveCount(1);
  await open(page, "Adversary");
  await expect(page).toHaveURL(/adversary.*requests=2/);
  await expect(button(page, "Undo")).toBeEnabled();
});

test("a module that cannot be fetched says so, and can be tried again", async ({ page }) => {
  await page.goto("#/paging");
  await page.route(/games.*wasm/, (route) => route.fulfill({ body: "cut short" }), { times: 1 });
  await open(page, "Adversary");
  await expect(page.getByRole("alert")).toContainText("could not be fetched");
  await button(page, "Try again").click();
  await expect(button(page, "Request 1")).toBeVisible();
});
