import { readdirSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

/**
 * For each folder, the folders in it, lowest first. A file imports only from its own folder and
 * from those listed before it; see docs/architecture.md.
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
  "harness/validation": ["runner", "hunt", "report"],
};

for (const [parent, listed] of Object.entries(LAYERS).slice(1)) {
  const entries = readdirSync(resolve(import.meta.dirname, parent), { withFileTypes: true });
  const unlisted = entries.find((entry) => entry.isDirectory() && !listed.includes(entry.name));
  if (unlisted) throw new Error(`Give ${parent}/${unlisted.name} its place in LAYERS.`);
}

/** The first two folders in which two paths differ, if the second lies above the first. */
function climb(from, to) {
  const [ours, theirs] = [from, to].map((path) => relative(import.meta.dirname, path).split(sep));
  const at = ours.findIndex((name, depth) => name !== theirs[depth]);
  const order = LAYERS[ours.slice(0, at).join("/") || "."] ?? [];
  const [low, high] = [ours[at], theirs[at]];
  return order.includes(low) && order.indexOf(high) > order.indexOf(low) && { low, high };
}

const oneWay = {
  meta: { messages: { climbs: "Imports point one way: {{low}}/ may not import {{high}}/." } },
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"(node) {
      const target = node.source?.value;
      if (typeof target !== "string" || !target.startsWith(".")) return;
      const data = climb(context.filename, resolve(dirname(context.filename), target));
      if (data) context.report({ node, messageId: "climbs", data });
    },
  }),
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
    plugins: { layout: { rules: { "one-way": oneWay } } },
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
