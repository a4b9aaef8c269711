// Saved pictures, read back by the browser's own decoders.

import { PHONE, expect, test } from "./support/index.js";
import { button, field, saved, unfold } from "./support/lab.js";
import { READINGS } from "./support/readings.js";

const [WHITE, DARK] = ["255,255,255", "27,32,42"];
const CACHES = "#/paging?k=2&requests=1,2,%3Cb%26,1&algorithms=lru,opt&step=2";

/** Each frame's length in milliseconds, its corner's colour, a digest, and the middle of `colour`. */
function decoded(page, bytes, type, colour = "") {
  return page.evaluate(
    async ([base64, type, colour]) => {
      const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const [red, green, blue] = colour.match(/\d+/g)?.map(Number) ?? [];
      const frames = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const [width, height] = [image.displayWidth, image.displayHeight];
        const painter = new OffscreenCanvas(width, height).getContext("2d");
        painter.drawImage(image, 0, 0);
        const pixels = painter.getImageData(0, 0, width, height).data;
        let [digest, across, count] = [0, 0, 0];
        for (let at = 0; at < pixels.length; at += 4) {
          digest = (digest * 31 + pixels[at]) | 0;
          const x = (at / 4) % width;
          if (x < width / 2 && pixels[at] === red && pixels[at + 1] === green && pixels[at + 2] === blue) [across, count] = [across + x, count + 1];
        }
        frames.push({ width, ms: image.duration / 1000, corner: pixels.slice(0, 3).join(), digest, middle: across / count });
        image.close();
      }
      return frames;
    },
    [bytes.toString("base64"), type, colour],
  );
}

async function film(page, colour) {
  await unfold(page, "Save");
  return decoded(page, await saved(page, button(page, "GIF")), "image/gif", colour);
}

test("a GIF has a picture for each request, and leaves the page where it was", async ({ page }) => {
  await page.goto(CACHES);
  const frames = await film(page);
  expect(frames.map(({ ms }) => ms)).toEqual([1000, 1000, 1000, 1000, 3000]);
  expect(new Set(frames.map(({ digest }) => digest)).size).toBe(5);
  expect(await READINGS.step(page)).toBe("2");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("a server slides across a GIF, even where the page's own motion is off", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("#/servers?start=0&requests=3,10&algorithms=dc");
  const colour = await page.locator(".drawing .body").first().evaluate((body) => getComputedStyle(body).stroke);
  const middles = (await film(page, colour)).map(({ middle }) => middle);
  expect(middles).toHaveLength(15);
  for (const step of [2, 3, 4, 5, 6]) expect(middles[step]).toBeGreaterThan(middles[step - 1]);
});

test("a long GIF says where it stops, shows its progress and can be cancelled", async ({ page }) => {
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await page.goto("#/servers?start=0,9&requests=(1,5,8)x50");
  await unfold(page, "Save");
  await button(page, "GIF of the first 100").click();
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, "Cancel").click();
  await expect(page.locator(".stage")).toHaveCount(1);
  await expect.poll(() => page.workers().length).toBeLessThan(2);
  expect(downloads).toEqual([]);
});

test("each shape of a saved stage stands where it does on the page", async ({ page }) => {
  const boxes = (root) => {
    const shapes = [...root.querySelectorAll(":is(.drawing, g) :is(rect, circle, path)")].filter((shape) => !shape.closest(".wiped, .leaving"));
    const { x, y } = root.getBoundingClientRect();
    return shapes.map((shape) => shape.getBoundingClientRect()).flatMap((box) => [box.x - x, box.y - y, box.width]);
  };
  await page.goto("#/paging?space=weighted&weights=a:5,b:2&k=3&requests=a,b,c,d,a&algorithms=greedy-dual,marker&step=end");
  await unfold(page, "Save");
  const svg = (await saved(page, button(page, "SVG"))).toString();
  const shown = await page.locator(".stage").evaluate(boxes);
  await page.setContent(svg);
  const kept = await page.locator("body > svg").evaluate(boxes);
  expect(shown.length).toBeGreaterThan(30);
  expect(kept).toEqual(shown.map((place) => expect.closeTo(place, 0)));
});

for (const [colorScheme, isAsked, background] of [["dark", false, WHITE], ["light", true, DARK]]) {
  test(`in the ${colorScheme} theme, every picture is on ${isAsked ? "dark when asked" : "white"}`, async ({ page }) => {
    const corner = async (control) => (await decoded(page, await saved(page, control), "image/png"))[0].corner;
    await page.emulateMedia({ colorScheme });
    await page.goto(CACHES);
    await unfold(page, "Save");
    await field(page, "Dark background").setChecked(isAsked);
    expect(await corner(button(page, "PNG"))).toBe(background);
    const ink = isAsked ? "rgb(233, 236, 242)" : "rgb(28, 34, 48)";
    expect((await saved(page, button(page, "SVG"))).toString()).toContain(`fill="${ink}"`);
    for (const frame of await film(page)) expect(frame.corner).toBe(background);
    await expect(page.locator("body")).toHaveCSS("color", isAsked ? "rgb(28, 34, 48)" : "rgb(233, 236, 242)");

    await page.goto("#/ratio?workload=cyclic&k=2..4&algorithms=lru&n=44");
    await unfold(page, "Download");
    await expect(field(page, "Dark background")).toBeChecked({ checked: isAsked });
    expect(await corner(button(page, "Download PNG"))).toBe(background);
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a GIF is still wide enough for a slide", async ({ page }) => {
    await page.goto(`${CACHES}&panel=setup`);
    expect((await film(page))[0].width).toBeGreaterThan(1200);
  });
});
