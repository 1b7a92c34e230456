import { SUBJECTS } from "../../steps/subjects/index.js";
import { CELL_FORMS } from "../../steps/support/cells.js";
import { DRAW_FORMS } from "../../steps/support/draw.js";
import type { Step } from "../../steps/support/step.js";
import type { Subject } from "../../steps/support/subject.js";
import { VOCABULARY } from "../../steps/vocabulary.js";
import { barredColumns } from "../../harness/io/output/print.js";
import { code } from "./markdown.js";
import type { Runnable } from "./scenarios.js";

export const STEPS_PAGE = "docs/steps.md";

/** A step, with a real use: the first of those that leave least out, and the top of its table. */
function stepItem({ pattern, means }: Step, scenarios: readonly Runnable[]): string {
  const uses = scenarios.flatMap(({ rule, steps }) =>
    steps.flatMap((step) => {
      const parts = pattern.match(step.text)?.filter((value) => value !== undefined).length;
      return parts === undefined ? [] : { ...step, rule, parts };
    }),
  );
  const use = uses.sort((a, b) => b.parts - a.parts).at(0);
  if (!use) throw new Error(`no scenario uses the step "${pattern.text}"`);
  const top = barredColumns(use.table?.slice(0, 2) ?? []);
  const lines = [`${use.keyword} ${use.text}`, ...top.map((line) => `  ${line}`)];
  return [
    `**${code(pattern.text)}** ${means} From ${use.rule}:\n`,
    "```gherkin",
    ...lines,
    "```",
  ].join("\n");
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
      `## ${title}\n\n${steps.map((step) => stepItem(step, scenarios)).join("\n\n")}`,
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
