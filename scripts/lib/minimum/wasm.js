// What a wasm module uses that the oldest supported browsers lack.

import { spawnSync } from "node:child_process";
import { DATA, lacking } from "./browsers.js";

/** The extensions that rustc uses, by wasm-opt's name and MDN's. */
const EXTENSIONS = {
  "bulk-memory": "bulk-memory-operations",
  multivalue: "multi-value",
  "nontrapping-float-to-int": "non-trapping-float-to-int-conversions",
  "reference-types": "reference-types",
  "sign-ext": "sign-extension-operations",
};

/**
 * wasm-opt's complaint, when it is allowed only the extensions that every supported browser has.
 * @param {string} file
 */
export function tooNewInWasm(file) {
  const allowed = Object.entries(EXTENSIONS).filter(([, name]) => DATA.webassembly[name] && !lacking(DATA.webassembly[name]).length);
  // Mutable globals are in the standard's first edition.
  const flags = ["--mvp-features", "--enable-mutable-globals", ...allowed.map(([flag]) => `--enable-${flag}`), "--print-features"];
  const { status, stdout, stderr, error } = spawnSync("wasm-opt", [file, ...flags], { encoding: "utf8" });
  if (error) throw error;
  if (status !== 0) return stderr.slice(0, 500) || "wasm-opt failed";
  // A module can turn more on for itself. These two are parts of bulk memory and reference types.
  const known = [...flags, "--enable-bulk-memory-opt", "--enable-call-indirect-overlong"];
  return stdout.split("\n").filter((flag) => flag && !known.includes(flag)).join(" ");
}
