// The order of the layers, and the bans on circles and on undeclared files.

import { importGraph, undeclaredFiles } from "./imports.js";

/** @typedef {import("./imports.js").Import} Import */

/**
 * What a folder holds, from the top down. An entry may use only those on later rows.
 * `*` stands for every other entry.
 * @type {Record<string, string[]>}
 */
const LAYERS = {
  "": [
    "bin",
    "cli ui",
    "task",
    "lib",
    "library",
    "lesson",
    "plot",
    "report",
    "document",
    "trace",
    "text",
    "sweep",
    "adversary",
    "best",
    "analysis",
    "simulation",
    "rule",
    "algorithm",
    "offline",
    "space",
    "error",
    "random wording",
  ],
  "ui/": ["mod", "shell", "pages", "parts"],
  "ui/pages/": ["mod", "*"],
};

/** The file or subfolder of `folder` that holds `file`. @param {string} folder @param {string} file */
const entryOf = (folder, file) => file.slice(folder.length).replace(/\/.*/, "/");

/** @param {string} folder @param {string} file */
function rankOf(folder, file) {
  const name = entryOf(folder, file).replace(/\/$|\.rs$/, "");
  return LAYERS[folder].findIndex((row) => row === "*" || row.split(" ").includes(name));
}

/** The deepest folder that holds both ends. @param {Import} edge */
function commonFolder({ from, to }) {
  let folder = "";
  while (entryOf(folder, from) === entryOf(folder, to)) folder += entryOf(folder, from);
  return folder;
}

/** @param {Import} edge */
const described = ({ from, to, line }) => `src/${from}:${line} uses src/${to}`;

/**
 * A shortest way round from the entry `start` of `folder` back to it.
 * @param {string} start
 * @param {string} folder
 * @param {Import[]} imports Those between the folder's entries.
 */
function circleThrough(start, folder, imports) {
  const ways = new Map([[start, /** @type {Import[]} */ ([])]]);
  for (const [entry, way] of ways) {
    for (const edge of imports.filter(({ from }) => entryOf(folder, from) === entry)) {
      const next = entryOf(folder, edge.to);
      if (next === start) return [...way, edge];
      if (!ways.has(next)) ways.set(next, [...way, edge]);
    }
  }
  return [];
}

/**
 * A shortest circle through each of `entries`, but for those on a circle already found.
 * @param {Set<string>} entries
 * @param {string} folder
 * @param {Import[]} imports
 */
function circlesThrough(entries, folder, imports) {
  const circles = [];
  for (const entry of entries) {
    const circle = circleThrough(entry, folder, imports);
    for (const { from } of circle) entries.delete(entryOf(folder, from));
    if (circle.length) circles.push(`A circle crosses src/${folder}${entry}: ${circle.map(described).join("; ")}.`);
  }
  return circles;
}

/**
 * A subfolder counts as one, and may be in no circle. Nor may files side by side, even by way of
 * a re-export. Only mod.rs may both use its folder's files and define what they share.
 * @param {string} folder
 * @param {Import[]} imports Those between the folder's entries.
 */
function circlesIn(folder, imports) {
  const entries = [...new Set(imports.map(({ from }) => entryOf(folder, from)))];
  const subfolders = new Set(entries.filter((entry) => entry.endsWith("/")));
  const files = new Set(entries.filter((entry) => entry.endsWith(".rs") && entry !== "mod.rs"));
  const isFile = (/** @type {string} */ file) => file.startsWith(folder) && files.has(entryOf(folder, file));
  const betweenFiles = imports
    .map((edge) => ({ ...edge, to: edge.origin }))
    .filter(({ from, to }) => from !== to && isFile(from) && isFile(to));
  return [...circlesThrough(subfolders, folder, imports), ...circlesThrough(files, folder, betweenFiles)];
}

/**
 * A sentence for each breach of the rules.
 * @param {Record<string, string>} sources Each file's text, by its path within src/.
 */
export function violations(sources) {
  const { files, imports } = importGraph(sources);
  const found = Object.keys(LAYERS).flatMap((folder) =>
    files
      .filter((file) => file.startsWith(folder) && rankOf(folder, file) < 0)
      .map((file) => `src/${folder}${entryOf(folder, file)} has no layer. Give it one in scripts/lib/layers/rules.js.`),
  );
  found.push(...undeclaredFiles(sources).map((file) => `src/${file} belongs to no module. Declare it with a mod line, or delete it.`));
  for (const folder of new Set(imports.map(commonFolder))) {
    const between = imports.filter((edge) => commonFolder(edge) === folder);
    if (folder in LAYERS) {
      // A strict order leaves no room for a circle.
      const upward = between.filter(({ from, to }) => rankOf(folder, to) >= 0 && rankOf(folder, to) <= rankOf(folder, from));
      found.push(...upward.map((edge) => `${described(edge)}, which is not in a layer below it.`));
    } else {
      found.push(...circlesIn(folder, between));
    }
  }
  return [...new Set(found)];
}
