// Getting the lab to other people: a public address, and the single file with a scenario inside.

import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PHONE, expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/index.js";
import { button, field, saved } from "./support/lab.js";
import { READINGS } from "./support/readings.js";

const LINK = "#/paging?k=2&requests=1,2,3,1&algorithms=lru&step=end";
const qrCode = (page) => page.getByRole("img", { name: "QR code of the link" });
const status = (page) => page.getByRole("dialog").getByRole("status");
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const faults = async (page) => (await READINGS.costs(page)).LRU?.Faults;

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a link to this computer is called so, and a public address takes its place", async ({ page }) => {
  await page.goto(LINK);
  await button(page, "Share").click();
  await expect(status(page)).toContainText("nobody else can open it");
  await expect(qrCode(page)).toHaveCount(0);
  await expectAccessible(page);

  await field(page, "Public address").fill("http://192.168.1.5:8080");
  await expect(status(page)).toContainText("only on the same private network");
  const privateCode = await qrCode(page).innerHTML();

  await field(page, "Public address").fill(" example.edu/lab/?a=1&b=2#/ratio");
  await page.reload();
  await button(page, "Share").click();
  await expect(status(page)).toContainText("The link is copied.");
  const url = `https://example.edu/lab/?a=1&b=2${new URL(page.url()).hash}`;
  expect(await clipboard(page)).toBe(url);
  await expect(field(page, "Link")).toHaveValue(url);
  expect(await field(page, "Embed in course notes").inputValue()).toContain(`src="${url.replaceAll("&", "&amp;")}&amp;embed=1"`);
  expect(await qrCode(page).innerHTML()).not.toBe(privateCode);
  await expectAccessible(page);
});

test("what is not a web address is refused, and stays in the field", async ({ page }) => {
  await page.goto(LINK);
  await button(page, "Share").click();
  for (const typed of ["javascript:alert(1)", "file:///lab.html", "C:\\lab.html", "/lab", "my lab", "https://me:secret@example.edu"]) {
    await field(page, "Public address").fill(typed);
    await expect(page.getByRole("alert")).toContainText(`“${typed}” is not a web address`);
    await expect(field(page, "Public address")).toHaveValue(typed);
    await expect(field(page, "Link")).toHaveCount(0);
  }
});

test("the single file opens on the scenario inside it, and can be passed on from disk", async ({ page, context }, { outputDir }) => {
  await mkdir(outputDir, { recursive: true });
  async function saveAndOpen(name) {
    await button(page, "Share").click();
    await writeFile(join(outputDir, name), await saved(page, button(page, "Save as one HTML file")));
    await context.setOffline(true);
    await page.goto(pathToFileURL(join(outputDir, name)).href);
  }
  await page.goto(LINK);
  await saveAndOpen("first.html");
  await expect.poll(() => faults(page)).toEqual([4]);

  const requests = '"</script>" "<!--" σ $& σ';
  await field(page, "Requests").fill(requests);
  await saveAndOpen("second.html");
  await expect(field(page, "Requests")).toHaveValue(requests);
  await button(page, "Share").click();
  await expect(status(page)).toContainText("nobody else can open it");

  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(join(outputDir, "second.html"))}#/traces?sample=1&k=4`);
  await expect.poll(() => READINGS.trace(page)).toEqual([715_189, 207]);
});

test("a host without the single file is explained", async ({ page }) => {
  await page.route("**/kserver-lab.html", (route) => route.fulfill({ contentType: "text/html", body: "Not here" }));
  await page.goto(LINK);
  await button(page, "Share").click();
  await button(page, "Save as one HTML file").click();
  await expect(page.getByRole("alert")).toContainText("kserver-lab.html: it could not be fetched");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the QR code is in view", async ({ page }) => {
    await page.addInitScript(() => localStorage.setItem("kserver-lab.public-address", "https://example.edu/lab/"));
    await page.goto(LINK);
    await button(page, "Share").tap();
    await expect(qrCode(page)).toBeInViewport({ ratio: 1 });
    await expectNoSidewaysScroll(page);
  });
});
