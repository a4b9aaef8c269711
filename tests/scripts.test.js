// The scripts on other systems: what they say is missing, and a checkout on Windows.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram } from "../scripts/lib/browsers.js";

const cwd = join(import.meta.dirname, "..");

function scratchFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), "scripts-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** What `need` says off Debian, where the only programs are these stand-ins. */
function complaint(context, need, programs) {
  const folder = scratchFolder(context);
  for (const name of ["dirname", "cmp"]) symlinkSync(findProgram("", [name]), join(folder, name));
  for (const [name, body] of Object.entries(programs)) writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  const script = `source scripts/lib/tools.sh; is_debian() { false; }; compiles_to_wasm() { false; }; ${need}`;
  const env = { PATH: folder, WASM_TOOLS: folder };
  const { status, stderr } = spawnSync(findProgram("", ["bash"]), ["--norc", "-euc", script], { cwd, env, encoding: "utf8" });
  assert.equal(status, 1);
  return stderr;
}

for (const [need, programs, wanted] of [
  ["need_python", {}, /Install Python 3.11 or later/],
  ["need_python", { python3: `[ "$1" = --version ] && echo Python 3.9.2` }, /This is Python 3.9.2/],
  ["need_python", { python3: `[ "$2" != "import ensurepip" ]` }, /Install Python's venv module.*python3-venv/],
  ["need_rust", {}, /Install a C compiler/],
  ["need_rust", { cc: "" }, /Install Rust/],
  ["need_rust", { cc: "", rustc: "" }, /no standard library for wasm32/],
  ["need_rust", { cc: "", rustc: "", rustup: "exit 1" }, /'rustup target add wasm32-unknown-unknown' failed/],
  ["need_node", {}, /Install Node.js/],
  ["need_node", { node: `[ "$1" = --version ] && echo v18.0.0` }, /Node.js is v18.0.0/],
  ["need_node", { node: "" }, /Install npm/],
  ["need_webkit", { WebKitWebDriver: "" }, /Install xvfb-run/],
  ["need_latex", {}, /Install pdflatex.*texlive-latex-base/],
]) {
  test(`${need} says ${wanted}`, (context) => assert.match(complaint(context, need, programs), wanted));
}

test("a checkout with Windows' settings changes no file's bytes", (context) => {
  const checkOut = (autocrlf) => {
    const folder = scratchFolder(context);
    execFileSync("git", ["-c", `core.autocrlf=${autocrlf}`, "checkout-index", "--all", `--prefix=${folder}/`], { cwd });
    return (name) => readFileSync(join(folder, name));
  };
  const [onWindows, onLinux] = [true, false].map(checkOut);
  const names = execFileSync("git", ["ls-files", "-z"], { cwd, encoding: "utf8" }).split("\0").filter(Boolean);
  assert.deepEqual(names.filter((name) => !onWindows(name).equals(onLinux(name))), []);
});
