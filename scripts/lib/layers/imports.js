// Which file imports which. A path leads to the last module that it names, so a re-export
// counts as two imports: one of the file that holds it, and one by that file.

import { scan } from "./paths.js";

/** @typedef {{from: string, to: string, line: number}} Import */
/** @typedef {import("./paths.js").Path} Path */

/** @param {string} file */
const moduleOf = (file) => (file === "lib.rs" ? [] : file.replace(/(\/mod)?\.rs$/, "").split("/"));

/**
 * The files that `mod` declarations reach. Test-only files are not among them.
 * @param {Record<string, string>} sources
 */
function compiledFiles(sources) {
  const files = Object.keys(sources).filter((file) => file === "lib.rs" || file.startsWith("bin/"));
  /** @type {Map<string, {file: string, paths: Path[]}>} */
  const byModule = new Map();
  for (const file of files) {
    try {
      const { paths, modules } = scan(sources[file]);
      byModule.set(moduleOf(file).join("/"), { file, paths });
      for (const child of file.startsWith("bin/") ? [] : modules) {
        const stem = [...moduleOf(file), ...child].join("/");
        const found = [`${stem}.rs`, `${stem}/mod.rs`].find((name) => name in sources);
        if (!found) throw new Error(`there is no file for the module ${stem}`);
        files.push(found);
      }
    } catch (cause) {
      throw new Error(`src/${file} cannot be read`, { cause });
    }
  }
  return byModule;
}

/**
 * @param {Record<string, string>} sources Each file's text, by its path within src/.
 * @returns {{files: string[], imports: Import[]}}
 */
export function importGraph(sources) {
  const byModule = compiledFiles(sources);

  /**
   * The path from the crate's root, or nothing for another crate's or a local name.
   * @param {Path} path
   * @param {string} file
   * @param {Path[]} uses The file's `use` paths that may have bound its first name.
   * @returns {string[] | undefined}
   */
  function absolute({ segments, scope }, file, uses) {
    const [first, ...rest] = segments;
    const here = [...moduleOf(file), ...scope];
    if (first === "kserver_lab") return rest;
    if (first === "crate") return file.startsWith("bin/") ? undefined : rest;
    if (first === "self" || first === "super" || byModule.has([...here, first].join("/"))) {
      for (const name of segments) {
        if (name === "super") here.pop();
        else if (name !== "self") here.push(name);
      }
      return here;
    }
    for (const use of uses.filter(({ binds }) => binds === first || binds === "*")) {
      const base = absolute(use, file, uses.filter((other) => other !== use));
      if (!base) continue;
      const named = use.binds === "*" ? [...base.slice(0, -1), first] : base;
      if (byModule.has(named.join("/"))) return [...named, ...rest];
    }
  }

  /** @param {string[]} names @returns {string} */
  const fileOf = (names) => byModule.get(names.join("/"))?.file ?? fileOf(names.slice(0, -1));

  /** @type {Map<string, Import>} */
  const imports = new Map();
  for (const { file: from, paths } of byModule.values()) {
    const uses = paths.filter(({ binds }) => binds);
    for (const path of paths) {
      const names = absolute(path, from, uses.filter((use) => use !== path));
      const to = names ? fileOf(names) : from;
      if (to !== from && !imports.has(`${from} ${to}`)) imports.set(`${from} ${to}`, { from, to, line: path.line });
    }
  }
  return { files: [...byModule.values()].map(({ file }) => file), imports: [...imports.values()] };
}
