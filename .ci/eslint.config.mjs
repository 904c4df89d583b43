import js from "@eslint/js";
import globals from "globals";

// The browser tests run in Node.js, and hand some functions to the page.
export default [
    js.configs.recommended,
    { files: ["src/**"], languageOptions: { globals: globals.browser } },
    { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
