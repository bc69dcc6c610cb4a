import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["www/scripts/**", "www/demo/**"], languageOptions: { globals: globals.browser } },
  { files: ["www/workers/**"], languageOptions: { globals: globals.serviceworker } },
  { files: ["scripts/**"], languageOptions: { globals: globals.node } },
  // Tests and benchmarks run in Node, and hand some of their functions to the browser.
  {
    files: ["tests/**", "benches/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
