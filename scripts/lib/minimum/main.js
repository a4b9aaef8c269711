// Holds the app's styles and scripts to the oldest supported browsers.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { tooNewInCss } from "./css.js";
import { tooNewInScripts } from "./javascript.js";

process.chdir(join(import.meta.dirname, "../../.."));

/** @param {string} folder @param {string} ending */
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap((name) => (name.endsWith(ending) ? [join(folder, name)] : []));

/** @param {string} file @param {import("./browsers.js").Finding[]} findings */
function report(file, findings) {
  for (const { line, name, lacking } of findings) {
    console.error(`${file}:${line}: ${name} is not in ${lacking.join(", ")}.`);
    process.exitCode = 1;
  }
}

/** The styles in a line of Rust or HTML: each `name:value` in a string. @param {string} line */
function stylesIn(line) {
  const strings = line.match(/"(\\.|[^"\\])*"/g) ?? [];
  const declarations = strings.flatMap((text) => text.replace(/\{[^}]*\}/g, "0").match(/[a-z-]+:(?!:)[^;"]+/g) ?? []);
  return declarations.map((declaration) => `a{${declaration}}`).join("");
}

for (const file of filesIn("static", ".css")) report(file, tooNewInCss(readFileSync(file, "utf8")));
for (const file of ["index.html", ...filesIn("src/ui", ".rs"), ...filesIn("src/plot", ".rs")]) {
  report(file, tooNewInCss(readFileSync(file, "utf8").split("\n").map(stylesIn).join("\n")));
}
const scripts = filesIn("static", ".js");
tooNewInScripts(scripts).forEach((findings, index) => report(scripts[index], findings));
