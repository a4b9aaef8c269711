// What the build made of the app: it suits the oldest browsers, and heavy crates stay off the page.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tooNewInCss } from "../../scripts/lib/minimum/css.js";
import { tooNewInWasm } from "../../scripts/lib/minimum/wasm.js";
import { dist } from "../../scripts/lib/server.js";
import { expect, test } from "./support/index.js";

test("the built styles need nothing new", () => {
  const styles = [...readFileSync(join(dist, "index.html"), "utf8").matchAll(/<style>(.*?)<\/style>/gs)];
  expect(styles).not.toEqual([]);
  expect(styles.flatMap(([, css]) => tooNewInCss(css))).toEqual([]);
});

test("no wasm module needs anything new", () => {
  const modules = readdirSync(dist).filter((name) => name.endsWith(".wasm"));
  expect(modules).toHaveLength(2);
  for (const name of modules) expect(tooNewInWasm(join(dist, name)), name).toBe("");
});

test("a wasm module with vector instructions would be caught", () => {
  const file = test.info().outputPath("vectors.wat");
  writeFileSync(file, `(module (func (export "f") (result v128) (v128.const i64x2 0 0)))`);
  expect(tooNewInWasm(file)).toMatch(/features should be allowed/);
});

test("only the worker has the crates for linear programs and big fractions", () => {
  // A crate's name is in the paths of its panic messages.
  const modules = readdirSync(dist).filter((name) => name.endsWith(".wasm"));
  for (const crate of ["microlp", "dashu"]) {
    const holders = modules.filter((name) => readFileSync(join(dist, name)).includes(crate));
    expect(holders, crate).toEqual([expect.stringMatching(/^worker/)]);
  }
});
