import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** What each package may import. The mathematics never depends on a kernel package. */
const layers = {
  core: [],
  poly: ["core"],
  linalg: ["core", "poly"],
  codes: ["core", "poly", "linalg"],
  "kernels-wasm": ["core"],
  "kernels-gpu": ["core"],
};

const dependencyDirection = Object.entries(layers).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^@gf/(?!(${allowed.join("|")})(/|$))`,
            message: `@gf/${name} may import ${allowed.map((other) => `@gf/${other}`).join(", ") || "no other package"}.`,
          },
          { regex: "^(\\.\\./)+(packages/)?[^/.]+/(src|dist)/", message: "Import another package by its name." },
          { regex: "^node:", message: "Packages run in browsers too." },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["**/dist/", "**/.turbo/", "**/.cache/", "**/.vitepress/cache/"] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  dependencyDirection,
  {
    files: ["**/*.{js,mjs}", "**/test/**"],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/explicit-function-return-type": "off" },
  },
);
