import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["artifacts"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, Plotly: "readonly" } } },
];
