// The frames table, compiled by pdflatex in a plain article.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./support/index.js";
import { button, saved, unfold } from "./support/lab.js";

const letters = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
const quoted = (names) => names.map((name) => `"${name.replaceAll('"', '""')}"`).join(" ");
const ALPHABETS = [...letters(0x21, 0x7e), ...letters(0xa1, 0x24f), ...letters(0x370, 0x44f), ...letters(0x2080, 0x2089)];

for (const [title, k, requests, wanted] of [
  ["the textbook's string, in one table", 3, "7 0 1 2 0 3 0 4 2 3 0 3 2 1 2 0 1 7 0 1", /^Request( & \d){20} \\\\$/m],
  ["Greek and other awkward names", 2, quoted(["σ", "σ₁", "页", "😀", "a--b", "[x]", "*", "\\input{x}", "%", "é"]), /\$\\sigma\$ & \$\\sigma\$\$_1\$/],
  ["every letter of three alphabets", 1, quoted(ALPHABETS.map((letter) => `x${letter.repeat(4)}`)), /xžžžž/],
  ["names wider than the page", 8, quoted(["W", "m", "Ω", "页", "8"].map((letter) => letter.repeat(60))), /parbox/],
  ["more frames than fit down a page", 64, "1000..1070", /^Frame 64 & .*1063/m],
]) {
  test(`LaTeX compiles and fits with ${title}`, async ({ page }, { outputDir }) => {
    await page.goto(`#/paging?algorithms=lru&k=${k}&requests=${encodeURIComponent(requests)}`);
    await unfold(page, "Export");
    const table = (await saved(page, button(page, "LaTeX"))).toString();
    expect(table).toMatch(wanted);
    mkdirSync(outputDir, { recursive: true });
    for (const size of ["10pt", "11pt", "12pt"]) {
      writeFileSync(join(outputDir, "notes.tex"), `\\documentclass[${size}]{article}\\tracinglostchars=2\n\\begin{document}\n${table}\\end{document}\n`);
      const { status, stdout } = spawnSync("pdflatex", ["-interaction=nonstopmode", "notes.tex"], { cwd: outputDir, encoding: "utf8" });
      expect(stdout.match(/^(! |Overfull|Missing character).*/gm), size).toBeNull();
      expect(status).toBe(0);
    }
  });
}
