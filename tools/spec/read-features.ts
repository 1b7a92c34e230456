import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AstBuilder, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import type * as Gherkin from "@cucumber/messages";
import { InputError } from "../../spec-model/input-error.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import type {
  Chapter,
  Rule,
  Scenario,
  Section,
  Step,
  Table,
} from "../../harness/formats/rules/specification.js";
import { readRuleTags } from "./tags.js";

/**
 * Reads features/ under `root`: chapters, and the files in each, in the order of their names. It
 * needs the development dependencies, so a command uses `rules.ts` instead.
 */
export function readSpecification(root: string = PACKAGE_ROOT): Chapter[] {
  const names = (folder: string): string[] => readdirSync(join(root, folder)).sort();
  return names("features")
    .filter((id) => /^\d\d-[a-z-]+$/.test(id))
    .flatMap((id) => {
      const sections = names(`features/${id}`)
        .filter((name) => name.endsWith(".feature"))
        .map((name) => `features/${id}/${name}`)
        .map((file) => readSection(readFileSync(join(root, file), "utf8"), file));
      return sections.length === 0 ? [] : [{ id, title: sections[0].title, sections }];
    });
}

/** Reads the text of one feature file, named as `features/<chapter>/<name>.feature`. */
export function readSection(text: string, file: string): Section {
  const feature = parse(text, file);
  const loose = feature.children.find((child) => child.scenario)?.scenario;
  if (loose) {
    throw new InputError("a scenario must stand under a Rule", { file, line: loose.location.line });
  }
  const shared = backgroundOf(feature.children);
  return {
    title: feature.name,
    prose: dedent(feature.description),
    file,
    rules: feature.children.flatMap(({ rule }) => (rule ? [readRule(rule, file, shared)] : [])),
  };
}

function parse(text: string, file: string): Gherkin.Feature {
  let document: Gherkin.GherkinDocument;
  try {
    document = new Parser(new AstBuilder(() => ""), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    throw new InputError((error as Error).message, { file });
  }
  if (!document.feature) throw new InputError("the file has no Feature", { file });
  return document.feature;
}

function readRule(rule: Gherkin.Rule, file: string, shared: readonly Step[]): Rule {
  const { line } = rule.location;
  const tags = rule.tags.map(({ name }) => name.slice(1));
  return {
    ...readRuleTags(tags, { file, line }),
    title: rule.name,
    chapter: file.split("/")[1],
    prose: dedent(rule.description),
    file,
    line,
    background: [...shared, ...backgroundOf(rule.children)],
    scenarios: rule.children.flatMap(({ scenario }) =>
      scenario ? [readScenario(scenario, file)] : [],
    ),
  };
}

function readScenario(scenario: Gherkin.Scenario, file: string): Scenario {
  const { line } = scenario.location;
  const stray = scenario.tags.find(({ name }) => name !== "@slow");
  if (stray) {
    throw new InputError(`a scenario may be tagged only @slow, not ${stray.name}`, { file, line });
  }
  return {
    title: scenario.name,
    prose: dedent(scenario.description),
    line,
    steps: scenario.steps.map(readStep),
    examples: scenario.examples.map(({ name, tableHeader, tableBody }) => ({
      title: name,
      table: cellsOf(tableHeader ? [tableHeader, ...tableBody] : []),
    })),
  };
}

function backgroundOf(children: readonly Gherkin.RuleChild[]): Step[] {
  return children.flatMap(({ background }) => background?.steps.map(readStep) ?? []);
}

function readStep({ keyword, text, dataTable, docString }: Gherkin.Step): Step {
  return {
    keyword: keyword.trim(),
    text,
    ...(dataTable && { table: cellsOf(dataTable.rows) }),
    ...(docString && { docString: docString.content }),
  };
}

function cellsOf(rows: readonly Gherkin.TableRow[]): Table {
  return rows.map(({ cells }) => cells.map(({ value }) => value));
}

/** Gherkin keeps a description's indentation, which Markdown would take for a code block. */
function dedent(description: string): string {
  const indent = /^ */.exec(description)?.[0].length;
  return description.replace(new RegExp(`^ {0,${indent}}`, "gm"), "").trim();
}
