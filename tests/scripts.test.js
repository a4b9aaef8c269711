// The scripts on other systems: what they install, what they say is missing, and a checkout on Windows.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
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

/** Runs `need` off Debian, where the only programs are these stand-ins. They come after the cache on the PATH. */
function runWith(context, need, programs, cached = {}) {
  const folder = scratchFolder(context);
  mkdirSync(join(folder, "bin"));
  for (const name of ["dirname", "cmp"]) symlinkSync(findProgram("", [name]), join(folder, name));
  for (const [place, bodies] of [[folder, programs], [join(folder, "bin"), cached]]) {
    for (const [name, body] of Object.entries(bodies)) writeFileSync(join(place, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const script = `source scripts/lib/tools.sh; is_debian() { false; }; compiles_to_wasm() { false; }; ${need}`;
  const env = { PATH: folder, WASM_TOOLS: folder };
  return spawnSync(findProgram("", ["bash"]), ["--norc", "-euc", script], { cwd, env, encoding: "utf8" });
}

function complaint(context, need, programs) {
  const { status, stderr } = runWith(context, need, programs);
  assert.equal(status, 1);
  return stderr;
}

/** The commands that a successful `need` gives to cargo and npm. Cargo fails on the argument `failing`. */
function installs(context, need, { programs = {}, cached = {}, failing = "nothing" }) {
  const installers = { cargo: `echo "$*"; case "$*" in *${failing}*) exit 1; esac`, npm: `echo "$*"`, node: "" };
  const { status, stdout, stderr } = runWith(context, need, { ...installers, ...programs }, cached);
  assert.equal(status, 0, stderr);
  return stdout.split("\n").filter(Boolean);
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
  ["need_trunk", { cargo: "exit 1" }, /Put Trunk 0\.\d+\.\d+ on the PATH/],
  ["need_latex", {}, /Install pdflatex.*texlive-latex-base/],
]) {
  test(`${need} says ${wanted}`, (context) => assert.match(complaint(context, need, programs), wanted));
}

const pinned = (name) => readFileSync(join(cwd, "scripts/lib/tools.sh"), "utf8").match(`${name}_VERSION=(.*)`)[1].split(".").map(Number);

test("a Trunk on the PATH is used if it is the pinned release or a later patch of it", (context) => {
  const [major, minor, patch] = pinned("TRUNK");
  for (const [version, count] of [
    [[major, minor, patch], 0],
    [[major, minor, patch + 100], 0],
    [[major, minor, patch - 1], 1],
    [[major, minor - 1, patch], 1],
    [[major, minor + 1, patch], 1],
  ]) {
    const programs = { trunk: `echo trunk ${version.join(".")}` };
    assert.equal(installs(context, "need_trunk", { programs }).length, count, programs.trunk);
  }
});

test("Trunk is installed unlocked only if its locked dependencies fail", (context) => {
  const areLocked = (failing) => installs(context, "need_trunk", { failing }).map((command) => command.includes("--locked"));
  assert.deepEqual(areLocked("nothing"), [true]);
  assert.deepEqual(areLocked("--locked"), [true, false]);
});

test("a cached wasm-opt is replaced just when its version is not the pinned one", (context) => {
  const [wanted] = pinned("BINARYEN");
  const withCached = (version) => installs(context, "need_wasm_opt", { cached: { "wasm-opt": `echo "wasm-opt version ${version} (version_${version})"` } });
  assert.deepEqual(withCached(wanted), []);
  for (const other of [wanted - 1, wanted + 1]) assert.match(withCached(other).join(), new RegExp(`binaryen@${wanted}\\.`));
});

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
