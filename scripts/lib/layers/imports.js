// Which file imports which. A path leads to the last module that it names, so a re-export
// counts as two imports: one of the file that holds it, and one by that file.

import { scan } from "./paths.js";

/**
 * @typedef {object} Import
 * @property {string} from
 * @property {string} to The file that the path names.
 * @property {string} origin The file that defines the item, behind any re-exports.
 * @property {number} line
 */
/** @typedef {import("./paths.js").Path} Path */

/** @param {string} file */
const moduleOf = (file) => (file === "lib.rs" ? [] : file.replace(/(\/mod)?\.rs$/, "").split("/"));

/**
 * The files that `mod` declarations reach.
 * @param {Record<string, string>} sources
 * @param {boolean} withTests Whether test-only declarations count.
 */
function compiledFiles(sources, withTests) {
  const files = Object.keys(sources).filter((file) => file === "lib.rs" || file.startsWith("bin/"));
  /** @type {Map<string, {file: string, paths: Path[]}>} */
  const byModule = new Map();
  for (const file of files) {
    try {
      const { paths, modules } = scan(sources[file], withTests);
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
 * The files that no module declares. The compiler, rustfmt and clippy never see them.
 * @param {Record<string, string>} sources
 */
export function undeclaredFiles(sources) {
  const declared = new Set([...compiledFiles(sources, true).values()].map(({ file }) => file));
  return Object.keys(sources).filter((file) => !declared.has(file));
}

/**
 * Test-only code is left out.
 * @param {Record<string, string>} sources Each file's text, by its path within src/.
 * @returns {{files: string[], imports: Import[]}}
 */
export function importGraph(sources) {
  const byModule = compiledFiles(sources, false);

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

  /**
   * Follows the `use` lines that pass a name on.
   * @param {string[]} names
   * @param {string[]} passed The files on the way here.
   * @returns {string}
   */
  function originOf(names, passed = []) {
    const file = fileOf(names);
    const name = names[moduleOf(file).length];
    const paths = byModule.get(moduleOf(file).join("/"))?.paths ?? [];
    const use = paths.find(({ binds, scope }) => name && name !== "*" && binds === name && !scope.length);
    const source = use && absolute(use, file, []);
    return source && !passed.includes(file) ? originOf(source, [...passed, file]) : file;
  }

  /** @type {Map<string, Import>} */
  const imports = new Map();
  for (const { file: from, paths } of byModule.values()) {
    const uses = paths.filter(({ binds }) => binds);
    for (const path of paths) {
      const names = absolute(path, from, uses.filter((use) => use !== path));
      if (!names || fileOf(names) === from) continue;
      const [to, origin] = [fileOf(names), originOf(names)];
      const key = `${from} ${to} ${origin}`;
      if (!imports.has(key)) imports.set(key, { from, to, origin, line: path.line });
    }
  }
  return { files: [...byModule.values()].map(({ file }) => file), imports: [...imports.values()] };
}
