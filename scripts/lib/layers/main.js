// Checks that src/ keeps its layers in order. See docs/development.md.

import { readFileSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { violations } from "./rules.js";

const source = join(import.meta.dirname, "../../../src");
const names = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".rs"));
const files = Object.fromEntries(names.map((name) => [name.replaceAll(sep, "/"), readFileSync(join(source, name), "utf8")]));
const found = violations(files);
console.log(found.join("\n") || `The layers of ${names.length} files are in order.`);
process.exitCode = found.length ? 1 : 0;
