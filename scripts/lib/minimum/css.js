// What a style sheet uses that the oldest supported browsers lack.

import { parse, walk } from "css-tree";
import { DATA, lacking } from "./browsers.js";

/** @typedef {import("./browsers.js").Feature} Feature */

/** A browser that ignores one of these loses only a nicety. */
const OPTIONAL = /^(-webkit-.*|resize|cursor|accent-color|text-wrap|scrollbar-.*|overflow-anchor|print-color-adjust|break-.*)$/;

/** Units that the data lists under another name. */
const UNITS = /** @type {const} */ ([
  [/^cq/, "container_query_length_units"],
  [/^dv/, "viewport_percentage_units_dynamic"],
]);

/**
 * Functions are filed under the type that they give.
 * @param {string} name
 * @param {Feature[]} level
 * @returns {Feature | undefined}
 */
function functionNamed(name, level = [DATA.css.types]) {
  const below = level.flatMap((feature) => Object.keys(feature).flatMap((key) => (key === "__compat" ? [] : [feature[key]])));
  return level.find((feature) => feature[name]?.__compat)?.[name] ?? (below.length ? functionNamed(name, below) : undefined);
}

/** @param {string} source */
export function tooNewInCss(source) {
  const { properties, selectors, types, "at-rules": atRules } = DATA.css;
  /** @type {import("./browsers.js").Finding[]} */
  const findings = [];
  walk(parse(source, { positions: true, parseCustomProperty: true }), function (node) {
    /** @param {string} name @param {Feature | undefined} feature */
    const check = (name, feature) => findings.push({ line: node.loc?.start.line ?? 0, name, lacking: lacking(feature) });
    const property = node.type === "Declaration" ? node.property : (this.declaration?.property ?? "");
    if (OPTIONAL.test(property)) return;
    switch (node.type) {
      case "Declaration":
        // A newer property is fine straight after its prefixed twin.
        if (!this.block?.children.some((other) => other.type === "Declaration" && other.property === `-webkit-${property}`)) {
          check(property, properties[property]);
        }
        break;
      case "Identifier":
        check(`${property}: ${node.name}`, properties[property]?.[node.name]);
        break;
      case "Function":
        check(`${node.name}()`, functionNamed(node.name));
        break;
      case "Dimension":
        check(node.unit, types.length[UNITS.find(([units]) => units.test(node.unit))?.[1] ?? node.unit]);
        break;
      case "PseudoClassSelector":
      case "PseudoElementSelector":
        check(`:${node.name}`, selectors[node.name]);
        break;
      case "Nth":
        if (node.selector) check(":nth-child(… of …)", selectors["nth-child"].of_syntax);
        break;
      case "FeatureRange":
        if (this.atrule?.name === "media") check("a range in @media", atRules.media.range_syntax);
        break;
      case "Feature":
        check(`(${node.name})`, atRules.media[node.name]);
        break;
      case "Atrule":
      case "Rule":
      case "Raw":
        if (node.type === "Atrule") check(`@${node.name}`, atRules[node.name]);
        // The parser leaves a nested rule without "&" unread.
        if (this.rule && (node.type !== "Raw" || node.value.includes("{"))) check("nesting", selectors.nesting);
    }
  });
  return findings.filter((finding) => finding.lacking.length);
}
