import { SUBJECTS } from "../../steps/subjects/index.js";
import { CELL_FORMS } from "../../steps/support/cells.js";
import { DRAW_FORMS } from "../../steps/support/draw.js";
import type { Step } from "../../steps/support/step.js";
import type { Subject } from "../../steps/support/subject.js";
import { VOCABULARY } from "../../steps/vocabulary.js";
import type { Runnable } from "./scenarios.js";

export const STEPS_PAGE = "docs/steps.md";

function code(text: string): string {
  return `\`${text}\``;
}

/** A real use of a step: the first of those that leave least out, with the top of its table. */
function exampleOf({ pattern }: Step, scenarios: readonly Runnable[]): string {
  const uses = scenarios.flatMap(({ rule, steps }) =>
    steps.flatMap(({ text, table = [] }) => {
      const parts = pattern.match(text)?.filter((value) => value !== undefined).length;
      const lines = [text, ...table.slice(0, 2).map((row) => `| ${row.join(" | ")} |`)];
      return parts === undefined ? [] : { rule, lines, parts };
    }),
  );
  const use = uses.sort((a, b) => b.parts - a.parts).at(0);
  if (!use) throw new Error(`no scenario uses the step "${pattern.text}"`);
  return `As in ${use.rule}: ${use.lines.map(code).join(" ")}`;
}

function stepItem(step: Step, scenarios: readonly Runnable[]): string {
  return `- **${code(step.pattern.text)}**\\\n  ${step.means}\\\n  ${exampleOf(step, scenarios)}`;
}

/** `E credits`, `W credits` and so on are listed once. */
function names(all: readonly string[]): string {
  return [...new Set(all.map((name) => name.replace(/^[EWNSUDL] /, "{port} ")))]
    .map(code)
    .join(", ");
}

function subjectItem({ name, means, inputs, answers, claims = {} }: Subject): string {
  const asked = answers ? `\\\n  Answers: ${names(Object.keys(answers))}` : "";
  const lines = Object.keys(claims).map((claim) => `\n  - ${code(claim)}`);
  return `- **${name}**. ${means}\\\n  Inputs: ${names(inputs)}${asked}${lines.join("")}`;
}

export function stepsPage(scenarios: readonly Runnable[]): string {
  const groups = Object.entries(VOCABULARY).map(
    ([title, steps]) =>
      `## ${title}\n\n${steps.map((step) => stepItem(step, scenarios)).join("\n")}`,
  );
  const draws = Object.entries(DRAW_FORMS).map(([form, means]) => `- ${code(form)}: ${means}.`);
  return `# Steps

Every scenario is written in these steps. \`npm run spec:update\` makes this page from \`steps/\`.

A scenario either asks a **subject**, which is one part of the model, or runs a whole network. Below,
\`{braces}\` stand for a value and \`[brackets]\` may be left out. A step that ends in a colon takes a
table, whose top is shown. Options are written \`vcs 2, routing dyxy\`.

${CELL_FORMS}

${groups.join("\n\n")}

## What a value is drawn from

${draws.join("\n")}

## Subjects

Under each are its claims, if it has any.

${SUBJECTS.map(subjectItem).join("\n")}
`;
}
