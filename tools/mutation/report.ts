import { basename } from "node:path";
import { markdownTable } from "../../harness/io/output/markdown-table.js";

/** The score below which the run fails, in percent. */
const LEAST_SCORE = 95;

/** A change to the code. It is named by text, so that an explanation outlives a shift of lines. */
interface Change {
  readonly file: string;
  readonly from: string;
  readonly to: string;
}

export interface Explanation extends Change {
  /** How many survivors in the file make this change. Default: 1. */
  readonly count?: number;
  readonly why: string;
}

export interface Mutant extends Change {
  readonly line: number;
  /** The file and the span, which tell it from the same change elsewhere in the line. */
  readonly place: string;
  /** Stryker's word for what became of it. */
  readonly status: string;
}

interface Position {
  readonly line: number;
  readonly column: number;
}

interface StrykerResult {
  readonly fileName: string;
  /** Lines and columns count from 1, and the end is one past the last character. */
  readonly location: { readonly start: Position; readonly end: Position };
  readonly replacement?: string;
  readonly status: string;
}

export function toMutant(result: StrykerResult, source: string): Mutant {
  const { fileName, location, replacement = "", status } = result;
  const lines = source.split("\n");
  const offset = ({ line, column }: Position): number =>
    lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  const oneLine = (code: string): string => code.replace(/\s+/g, " ");
  return {
    file: basename(fileName),
    line: location.start.line,
    place: `${basename(fileName)}@${offset(location.start)}-${offset(location.end)}`,
    from: oneLine(source.slice(offset(location.start), offset(location.end))),
    to: oneLine(replacement),
    status,
  };
}

function isSameChange(a: Change, b: Change): boolean {
  return a.file === b.file && a.from === b.from && a.to === b.to;
}

function withStatus(mutants: readonly Mutant[], ...statuses: string[]): Mutant[] {
  return mutants.filter(({ status }) => statuses.includes(status));
}

interface Tally {
  readonly killed: number;
  readonly hung: number;
  readonly survivors: readonly Mutant[];
  readonly crashed: number;
  readonly score: number;
}

function tally(mutants: readonly Mutant[]): Tally {
  const killed = withStatus(mutants, "Killed").length;
  const hung = withStatus(mutants, "Timeout").length;
  const survivors = withStatus(mutants, "Survived", "NoCoverage");
  const crashed = withStatus(mutants, "RuntimeError", "CompileError").length;
  const score = (100 * (killed + hung)) / (killed + hung + survivors.length);
  return { killed, hung, survivors, crashed, score };
}

/** Rounded down, so that a near miss never reads as a pass. */
function scoreText(score: number): string {
  return Number.isNaN(score) ? "none" : `${(Math.floor(10 * score) / 10).toFixed(1)}%`;
}

function failuresOf({ survivors, score }: Tally, explanations: readonly Explanation[]): string[] {
  const unexplained = survivors
    .filter((mutant) => !explanations.some((each) => isSameChange(each, mutant)))
    .map(({ file, line, from, to }) => `${file}:${line}: unexplained survivor: ${from}  →  ${to}`);
  const miscounted = explanations.flatMap((explanation) => {
    const { file, from, to, count = 1 } = explanation;
    const found = survivors.filter((mutant) => isSameChange(explanation, mutant)).length;
    return found === count
      ? []
      : `${file}: ${count} explained, ${found} survive: ${from}  →  ${to}`;
  });
  const low = score >= LEAST_SCORE ? [] : [`the score is below ${LEAST_SCORE}%`];
  return [...unexplained, ...miscounted, ...low];
}

export interface MutationReport {
  readonly markdown: string;
  readonly summary: string;
  /** A low score, a survivor with no explanation, or an explanation with no survivor. */
  readonly failures: readonly string[];
}

export function mutationReport(
  mutants: readonly Mutant[],
  explanations: readonly Explanation[],
): MutationReport {
  const sorted = mutants.toSorted(
    (a, b) =>
      a.file.localeCompare(b.file, "en") || a.line - b.line || a.to.localeCompare(b.to, "en"),
  );
  const total = tally(sorted);
  const caught = total.killed + total.hung;
  const summary =
    `The features catch ${caught} of ${caught + total.survivors.length} mutants ` +
    `of \`spec-model/rules\`: a score of ${scoreText(total.score)}.`;
  const byFile = [...new Set(sorted.map(({ file }) => file))].map((name) => {
    const each = tally(sorted.filter(({ file }) => file === name));
    return [
      name,
      each.killed,
      each.hung,
      each.survivors.length,
      each.crashed,
      scoreText(each.score),
    ];
  });
  const survivors = total.survivors.map((mutant) => [
    `${mutant.file}:${mutant.line}`,
    `\`\` ${mutant.from} \`\``,
    `\`\` ${mutant.to} \`\``,
    explanations.find((each) => isSameChange(each, mutant))?.why ?? "**Not explained.**",
  ]);
  const markdown = `# Mutation score

${summary}

A mutant is the model with one small change, made by Stryker. It is caught if a scenario fails on it (killed)
or never ends (hung): it is reached over 100 times as often as the code that it replaces, or it runs out of time.
All chapters run, without the scenarios tagged \`@slow\`. Stryker leaves out of the
score the ${total.crashed} mutants that end the run with a \`TypeError\` or fail to load (crashed). It does not
mutate numbers, shifts or bitwise operators, which the rules use often.

\`npm run mutation\` writes this page. It fails if the score is below ${LEAST_SCORE}%, or if the survivors are not
exactly those explained in \`tools/mutation/explanations.ts\`.

${markdownTable(["file", "killed", "hung", "survived", "crashed", "score"], byFile)}

## Survivors

${markdownTable(["place", "code", "changed to", "why no scenario catches it"], survivors)}
`;
  return { markdown, summary, failures: failuresOf(total, explanations) };
}
