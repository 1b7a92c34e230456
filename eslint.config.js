import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Imports point one way; see docs/architecture.md. */
function mayNotImport(files, folders, { node = false } = {}) {
  const patterns = [{ regex: `(^|/)(${folders.join("|")})/`, message: "Imports point one way." }];
  if (!node) patterns.push({ regex: "^[^.]", message: "The model has no I/O and no dependency." });
  return {
    files,
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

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
  mayNotImport(["spec-model/**"], ["harness", "steps"]),
  mayNotImport(["spec-model/traffic/**"], ["harness", "steps", "analysis"]),
  mayNotImport(["spec-model/network/**"], ["harness", "steps", "analysis", "traffic"]),
  mayNotImport(["spec-model/rules/**"], ["harness", "steps", "analysis", "traffic", "network"]),
  mayNotImport(["harness/**"], ["steps"], { node: true }),
);
