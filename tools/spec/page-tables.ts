/* The tables of the manual that the code knows. Each is found in its page by its heading row. */
import type { Command } from "commander";
import { HARD_RECIPES } from "../../spec-model/conformance/recipes/index.js";
import { DECLARATION_KEYS, DECLARATIONS } from "../../spec-model/conformance/declarations.js";
import { COLUMN_NAMES } from "../../harness/io/input/column-names.js";
import { descriptionSchema } from "../../harness/formats/description/description.js";
import { defineProgram } from "../../harness/cli/run.js";
import { code, paddedTable, type Rows } from "./markdown.js";

function withTables(...tables: readonly Rows[]): (page: string) => string {
  return (page) =>
    tables.reduce((text, rows) => {
      const old = new RegExp(`^\\| ${rows[0][0]} +\\| ${rows[0][1]}.*\\n(?:\\|.*\\n)*`, "m");
      if (!old.test(text)) throw new Error(`a page has lost its table headed "${rows[0][0]}"`);
      return text.replace(old, () => paddedTable(rows));
    }, page);
}

const COLUMNS = [
  ["column", "also called"],
  ...[...COLUMN_NAMES].map(([column, names]) => [code(column), names.map(code).join(", ")]),
];

const GROUPS = {
  offered: "what it may be offered",
  built: "how it is built",
  promised: "what it promises",
};

const DESIGN_KEYS = Object.entries(GROUPS).map(([group, heading]) => [
  [heading, "default", "meaning", "rule"],
  ...DECLARATION_KEYS.filter((key) => DECLARATIONS[key].group === group).map((key) => {
    const { usual, meaning, rule, needsProtocol2 } = DECLARATIONS[key];
    return [code(key) + (needsProtocol2 ? " ²" : ""), String(usual), meaning, rule];
  }),
]);

const DESCRIPTION_KEYS = [
  ["key", "meaning"],
  ...Object.entries(descriptionSchema.shape).flatMap(([key, { description }]) =>
    description === undefined ? [] : [[code(key), description]],
  ),
];

const HARD_VECTORS = [
  ["hard vector", "looks for"],
  // A recipe may come once for each routing.
  ...new Map(HARD_RECIPES.map(({ name, catches }) => [code(name), catches])),
];

/** A section for each command. An option is explained under the first command that has it. */
function flagSections(program: Command): string {
  const explained = new Set<string>();
  const leaves = (command: Command): Command[] =>
    command.commands.length > 0 ? command.commands.flatMap(leaves) : [command];
  const sections = leaves(program).map((command) => {
    const path = [command.parent === program ? [] : command.parent?.name(), command.name()].flat();
    const options = command.options.filter(({ hidden }) => !hidden);
    const fresh = options.filter(({ flags, description }) => !explained.has(flags + description));
    for (const { flags, description } of fresh) explained.add(flags + description);
    const known = options.filter((option) => !fresh.includes(option));
    const rows = fresh.map(({ flags, description, defaultValue }) => [
      code(flags),
      description +
        (["string", "number"].includes(typeof defaultValue)
          ? ` (default: ${String(defaultValue)})`
          : ""),
    ]);
    return [
      `## ${path.join(" ")}\n`,
      `${code(["nocspec", ...path, command.usage()].join(" "))}\n`,
      ...(rows.length > 0 ? [paddedTable([["option", "meaning"], ...rows])] : []),
      ...(known.length > 0
        ? [`As above: ${known.map(({ long = "" }) => code(long)).join(", ")}.\n`]
        : []),
    ].join("\n");
  });
  return sections.join("\n");
}

/** For each page that has a generated part: what makes that part anew. */
export async function pageMakers(): Promise<Map<string, (page: string) => string>> {
  const { stdin, stdout, stderr, env } = process;
  const io = { stdin, stdout, stderr, env, cwd: "." };
  const flags = flagSections(await defineProgram(() => true, { io, status: 0 }));
  return new Map([
    ["docs/input.md", withTables(COLUMNS)],
    ["docs/design.md", withTables(...DESIGN_KEYS)],
    ["docs/implementations.md", withTables(DESCRIPTION_KEYS)],
    ["docs/vectors.md", withTables(HARD_VECTORS)],
    ["docs/options.md", (page) => page.replace(/^## [^]*/m, () => flags)],
  ]);
}
