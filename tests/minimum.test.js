// The check that keeps styles and scripts to the oldest supported browsers.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { tooNewInCss } from "../scripts/lib/minimum/css.js";
import { tooNewInScripts } from "../scripts/lib/minimum/javascript.js";

const names = (findings) => findings.map(({ name }) => name);

for (const [css, ...found] of [
  [":root { --ink: light-dark(#000, #fff) }", "light-dark()"],
  ["a { background: linear-gradient(color-mix(in srgb, red, blue), oklch(0 0 0)) }", "color-mix()", "oklch()"],
  ["a:not(:has(b)) { height: 2lh }", ":has", "lh"],
  ["a { & b { color: red } }", "nesting"],
  ["a { color: blue; b { color: red } }", "nesting"],
  ["@media (width <= 5rem) { a { field-sizing: content } }", "a range in @media", "field-sizing", "field-sizing: content"],
  ["@starting-style { a { grid-template-rows: subgrid } }", "@starting-style", "grid-template-rows: subgrid"],
  ["a { user-select: none }", "user-select"],
  ["@media (max-width: 5rem) { a:is(b) { height: clamp(1rem, 9dvh, 2cqw); -webkit-user-select: none; user-select: none } }"],
]) {
  test(css, () => assert.deepEqual(names(tooNewInCss(css)), found));
}

test("scripts are held to old built-ins and old browser interfaces", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "minimum-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "script.js");
  writeFileSync(file, `[1].at(0); fetch(""); [1].toSorted(); URL.canParse(""); new CompressionStream("gzip"); document.body.showPopover();`);
  assert.deepEqual(names(tooNewInScripts([file])[0]), ["toSorted", "canParse", "CompressionStream", "showPopover"]);
});
