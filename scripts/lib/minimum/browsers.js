// The oldest browsers that the app supports, and what MDN's data says that they lack.

import { createRequire } from "node:module";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */
/** @typedef {{line: number, name: string, lacking: string[]}} Finding */

/** @type {import("@mdn/browser-compat-data").CompatData} */
export const DATA = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** docs/limits.md states these too. */
const MINIMUM = /** @type {const} */ ([
  ["chrome", 110],
  ["firefox", 110],
  ["safari", 16.3],
  ["safari_ios", 16.3],
]);

/**
 * The oldest supported browsers that lack `feature`. What the data does not list is taken as old.
 * @param {Feature | undefined} feature
 */
export function lacking(feature) {
  const support = feature?.__compat?.support;
  const has = (/** @type {typeof MINIMUM[number]} */ [browser, oldest]) =>
    [support?.[browser] ?? []].flat().some(({ version_added, version_removed, flags, prefix, alternative_name }) => {
      const isThen = parseFloat(String(version_added).replace("≤", "")) <= oldest;
      return isThen && !(parseFloat(String(version_removed)) <= oldest) && !(flags || prefix || alternative_name);
    });
  return support ? MINIMUM.filter((minimum) => !has(minimum)).map((minimum) => minimum.join(" ")) : [];
}
