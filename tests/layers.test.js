// The check of the layers, on a small crate with one mistake put in at a time.

import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "../scripts/lib/layers/rules.js";

const SOUND = {
  "lib.rs": "mod space; mod sweep; pub mod cli; pub mod ui; #[cfg(test)] mod testing; pub use sweep::Plan;",
  "bin/app.rs": "fn main() { kserver_lab::ui::start() }",
  "cli.rs": "use crate::Plan;",
  "testing.rs": "use crate::ui::start;",
  "space/mod.rs": "mod tree; #[cfg(test)] mod tests; pub use tree::Tree;",
  "space/tree.rs": "use super::Metric;",
  "space/tests.rs": "use crate::sweep::Plan;",
  "sweep/mod.rs": "mod curves; mod plan; pub use curves::Curve;",
  "sweep/plan.rs": "use crate::space::Tree;",
  "sweep/curves/mod.rs": "mod lru; use super::plan::Plan;",
  "sweep/curves/lru.rs": "",
  "ui/mod.rs": "mod pages; mod parts; mod shell; pub use shell::start;",
  "ui/shell.rs": "use super::pages::{lab, ratio};",
  "ui/pages/mod.rs": "pub mod lab; pub mod ratio;",
  "ui/pages/lab.rs": "use crate::ui::parts::Page;",
  "ui/pages/ratio.rs": "",
  "ui/parts.rs": "",
};

const withLine = (file, code) => violations({ ...SOUND, [file]: `${SOUND[file]}\n${code}` });
const upward = (from, to) => [`src/${from}:2 uses src/${to}, which is not in a layer below it.`];

test("a sound crate passes", () => assert.deepEqual(violations(SOUND), []));

for (const code of [
  "use crate::sweep::plan::Plan;",
  "use super::super::sweep::plan::*;",
  "use crate::{space::{self, Tree}, sweep::{plan::{Plan as Other}}};",
  "fn f() { let _ = vec![crate::sweep::plan::new::<u8>()]; }",
  "macro_rules! m { () => { $crate::sweep::plan::new() } }",
  "mod inner { use super::super::super::sweep::plan; }",
  "#[cfg(any(test, feature = \"web\"))] use crate::sweep::plan;",
  "#[cfg(not(test))] use crate::sweep::plan;",
  "#[cfg(test)] use std::{fmt, io}; use crate::sweep::plan;",
  "struct S { #[cfg(test)] pub a: u8, b: crate::sweep::plan::Plan }",
  "fn f<'a>(_: &'a str) { ('\"', '{', '\\'', r#\"\"\"#, \"//\"); crate::sweep::plan::new() }",
]) {
  test(`an upward import is found in: ${code}`, () => {
    assert.deepEqual(withLine("space/tree.rs", code), upward("space/tree.rs", "sweep/plan.rs"));
  });
}

for (const code of [
  "#[cfg(test)] mod tests { use crate::sweep::Plan; }",
  "#[cfg(all(test, feature = \"web\"))] #[inline] pub fn f<A, B>() -> crate::Plan { crate::ui::start() }",
  "/// [`crate::sweep`]\n/* /* nested */ crate::sweep::Plan */ const S: &str = \"crate::sweep::Plan\";",
]) {
  test(`nothing is imported by: ${code}`, () => assert.deepEqual(withLine("space/tree.rs", code), []));
}

for (const [from, code, to] of [
  ["ui/pages/ratio.rs", "use super::lab::Model;", "ui/pages/lab.rs"],
  ["ui/parts.rs", "use super::pages::lab;", "ui/pages/lab.rs"],
  ["ui/pages/lab.rs", "use crate::ui::shell::Address;", "ui/shell.rs"],
  ["cli.rs", "use crate::ui::parts;", "ui/parts.rs"],
  ["space/tree.rs", "use crate::Plan;", "lib.rs"],
]) {
  test(`${from} may not use ${to}`, () => assert.deepEqual(withLine(from, code), upward(from, to)));
}

test("a path is followed through a renamed module and a glob", () => {
  for (const code of ["use crate::ui::pages as all; type M = all::lab::Model;", "use super::*; type M = lab::Model;"]) {
    assert.ok(withLine("ui/pages/ratio.rs", code).includes(upward("ui/pages/ratio.rs", "ui/pages/lab.rs")[0]), code);
  }
});

test("a circle through a subfolder is found, with its way round", () => {
  assert.deepEqual(withLine("sweep/plan.rs", "use super::curves::lru::Stack;"), [
    "A circle crosses src/sweep/curves/: src/sweep/curves/mod.rs:1 uses src/sweep/plan.rs; src/sweep/plan.rs:2 uses src/sweep/curves/lru.rs.",
  ]);
  assert.match(withLine("sweep/curves/lru.rs", "use crate::sweep::Curve;").join(), /^A circle crosses src\/sweep\/curves/);
});

test("files side by side may not import each other, even through a re-export", () => {
  const withGrid = (code) =>
    violations({ ...SOUND, "space/mod.rs": `${SOUND["space/mod.rs"]} mod grid;`, "space/tree.rs": "use super::grid::Grid;", "space/grid.rs": code });
  for (const code of ["use super::tree::Tree;", "use super::Tree;", "fn f() { crate::space::Tree::new() }"]) {
    assert.deepEqual(withGrid(code), [
      "A circle crosses src/space/tree.rs: src/space/tree.rs:1 uses src/space/grid.rs; src/space/grid.rs:1 uses src/space/tree.rs.",
    ]);
  }
  assert.deepEqual(withGrid("use super::Metric;"), []);
});

test("a file that no module declares is found, among the tests too", () => {
  for (const file of ["sweep/cycle.rs", "space/tests/more.rs", "extra/mod.rs"]) {
    assert.deepEqual(violations({ ...SOUND, [file]: "" }), [`src/${file} belongs to no module. Declare it with a mod line, or delete it.`]);
  }
  assert.deepEqual(violations({ ...SOUND, "space/tests.rs": "mod more;", "space/tests/more.rs": "" }), []);
});

test("a new folder must be given a layer", () => {
  const found = violations({ ...SOUND, "lib.rs": `${SOUND["lib.rs"]} mod extra;`, "extra/mod.rs": "" });
  assert.match(found.join(), /^src\/extra\/ has no layer/);
});
