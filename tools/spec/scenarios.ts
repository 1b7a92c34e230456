import { readFileSync } from "node:fs";
import { join } from "node:path";
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { readSpecification } from "./read-features.js";

/** A scenario as it is run: with its background, and with one row of an outline filled in. */
export interface Runnable {
  readonly rule: string;
  readonly name: string;
  readonly isSlow: boolean;
  readonly steps: readonly {
    readonly keyword: string;
    readonly text: string;
    readonly table?: string[][];
  }[];
}

const KEYWORDS: Partial<Record<string, string>> = {
  Context: "Given",
  Action: "When",
  Outcome: "Then",
};

export function readRunnables(root: string = PACKAGE_ROOT): Runnable[] {
  let ids = 0;
  const newId = (): string => String(ids++);
  const files = readSpecification(root).flatMap(({ sections }) => sections.map(({ file }) => file));
  const pickles = files.flatMap((file) => {
    const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
    return compile(parser.parse(readFileSync(join(root, file), "utf8")), file, newId);
  });
  return pickles.map(({ name, tags, steps }) => ({
    rule: tags[0].name.slice(1),
    name,
    isSlow: tags.some((tag) => tag.name === "@slow"),
    steps: steps.map(({ type, text, argument }) => ({
      keyword: KEYWORDS[type ?? ""] ?? "And",
      text,
      table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
    })),
  }));
}
