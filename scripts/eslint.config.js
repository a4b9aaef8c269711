import js from "@eslint/js";
import globals from "globals";

// Paths are from the top of the repository, where `npm run lint` runs eslint.
export default [
  { ignores: ["dist", "target", "**/.venv"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["static/**"],
    languageOptions: {
      ecmaVersion: 2022,
      sourceType: "script",
      globals: { ...globals.browser, wasm_bindgen: "readonly" },
    },
  },
  // These run in Node, and hand some of their functions to a page.
  { ignores: ["static/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    ignores: ["scripts/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\.|node:)", message: "Packages resolve only in scripts/. Export it from scripts/lib/." }] },
      ],
    },
  },
];
