import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["artifacts/", "out/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { curly: "error", eqeqeq: "error", "prefer-const": "error", "max-len": ["error", 120] },
  },
];
