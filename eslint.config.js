import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";
import { oneWay } from "./tools/lint/one-way.js";

/**
 * For each folder, the folders in it, lowest first. A file imports only from its own folder and
 * from those listed before it. Folders that are not listed may import each other one way only.
 */
const LAYERS = {
  ".": ["spec-model", "harness", "steps", "tools"],
  "spec-model": ["rules", "network", "traffic", "analysis", "conformance"],
  harness: ["io", "formats", "viewer", "studies", "validation", "cli"],
  "harness/io": ["input", "output"],
  "harness/formats": [
    "rules",
    "protocol",
    "description",
    "simulators",
    "logs",
    "graphs",
    "vectors",
  ],
  "harness/studies": [
    "estimates",
    "plots",
    "simulate",
    "deadlock",
    "mapping",
    "sweep",
    "reproduce",
  ],
  "harness/validation": [
    "suite",
    "programs",
    "builds",
    "adapters",
    "templates",
    "runner",
    "diagnosis",
    "hunt",
    "report",
  ],
};

const TESTS = ["**/*.test.ts", "**/*.test.helper.ts"];

export default tseslint.config(
  { ignores: ["dist", "reports", ".stryker-tmp", "**/.nocspec"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: TESTS,
    plugins: { layout: { rules: { "one-way": oneWay(import.meta.dirname, LAYERS) } } },
    rules: { "layout/one-way": "error" },
  },
  {
    files: ["spec-model/**"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^[^.]", message: "The model has no I/O and no dependency." }] },
      ],
    },
  },
);
