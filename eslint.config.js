import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import compat from "eslint-plugin-compat";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importDirection } from "./scripts/import-direction.js";
import { newerMembers } from "./scripts/newer-members.js";

/** Each folder of src/, and the folders it may import from. Each imports only from those below it. */
export const MAY_IMPORT = {
  site: ["lab", "progress", "practice", "offline", "editor", "course", "page", "protocol"],
  reference: ["editor", "course", "storage", "report"],
  progress: ["practice", "course", "storage", "page", "protocol"],
  practice: [
    "lab",
    "trace-views",
    "editor",
    "course",
    "sandbox",
    "storage",
    "report",
    "page",
    "protocol",
  ],
  lab: [
    "rust",
    "trace-views",
    "live-figures",
    "editor",
    "course",
    "sandbox",
    "storage",
    "report",
    "page",
    "protocol",
  ],
  "static-diagrams": ["trace-views", "editor", "course", "report"],
  rust: ["editor", "course"],
  course: ["build", "sandbox", "repair", "compile", "report", "protocol"],
  build: ["offline", "sandbox", "page", "protocol"],
  offline: ["storage", "page"],
  "trace-views": ["report", "page", "protocol"],
  "live-figures": ["report", "protocol"],
  editor: ["report", "page", "protocol"],
  storage: ["page", "protocol"],
  sandbox: ["repair", "compile", "report", "page", "protocol"],
  report: ["protocol"],
  worker: ["checker", "runtime", "tracer", "runtime-core", "protocol", "option"],
  checker: ["runtime", "tracer", "runtime-core", "protocol", "option"],
  runtime: ["tracer", "runtime-core", "protocol", "option"],
  tracer: ["runtime-core", "protocol", "option"],
  "runtime-core": ["protocol"],
  repair: ["compile", "protocol"],
  compile: ["protocol"],
  cli: [],
  page: [],
  protocol: [],
  option: [],
};

export default defineConfig(
  globalIgnores(["dist", "lib", ".astro", "gallery", "test-results", "playwright-report"]),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ["{src,scripts}/**/*.{ts,tsx,astro}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/*/**/*.{ts,tsx,astro}"],
    plugins: { project: { rules: { "import-direction": importDirection(MAY_IMPORT) } } },
    rules: { "project/import-direction": "error" },
  },
  {
    // Code that runs in the reader's browser, held to the `browserslist` in package.json.
    files: ["{src,content}/**/*.{ts,tsx}"],
    ignores: [
      "src/{build,course,cli,rust,reference,static-diagrams}/**",
      "src/site/sidebar.ts",
      "content/**/wrong/*",
    ],
    plugins: { compat },
    settings: { lintAllEsApis: true },
    rules: { "compat/compat": "error", "no-restricted-properties": ["error", ...newerMembers()] },
  },
  {
    files: ["src/option/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\./)", message: "The library imports nothing." }] },
      ],
    },
  },
  {
    // The Some/None switch puts in the `None` that these import.
    files: ["content/**/comparisons/*/*.ts"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^None$" }] },
  },
  {
    // Unfinished or mistaken on purpose, or run only to be drawn.
    files: ["content/**/starter.ts", "content/**/wrong/*.ts", "content/**/diagrams/*.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "no-useless-assignment": "off",
      "prefer-const": "off",
    },
  },
);
