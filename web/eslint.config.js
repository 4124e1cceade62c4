// Run from the repository's root, so that it reaches bindings/js too.

import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["bindings/js/lib/functions.js"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error", "no-var": "error" } },
  { languageOptions: { globals: globals["shared-node-browser"] } },
  { files: ["web/page/*", "web/tests/*"], languageOptions: { globals: globals.browser } },
  {
    files: ["web/*.js", "web/tests/*", "bindings/js/*.js", "bindings/js/tests/*"],
    languageOptions: { globals: globals.node },
  },
];
