import { counted } from "../../../harness/io/output/print.js";
import type { Rule, Scenario, Step, Table } from "../../../harness/formats/rules/specification.js";
import { badge, markup, table, withCode, type Content, type Markup } from "../markup.js";
import type { Page } from "../page.js";

/** No site is built unless all have passed. Each row of an outline counts as one. */
export function passedBadge(scenarios: readonly Scenario[]): Markup {
  const rows = scenarios.map(
    ({ examples }) => examples.reduce((sum, { table }) => sum + table.length - 1, 0) || 1,
  );
  return badge(
    `${counted(
      rows.reduce((sum, each) => sum + each, 0),
      "scenario",
    )} passed`,
    "good",
  );
}

/** One example of a rule, with its result. */
export function scenarioBlocks(rule: Rule, scenario: Scenario, open: boolean): Page["blocks"] {
  const result = badge("passed", "good");
  const steps = [...rule.background, ...scenario.steps].map(stepItem);
  const outlines = scenario.examples.map(
    (each) =>
      markup`<li><b>For</b><div>each row${each.title && `: ${each.title}`}${dataTable(each.table)}</div></li>`,
  );
  return [
    markup`<details class="example" ${open && "open"}><summary><span>${withCode(scenario.title)}</span>${result}</summary>`,
    scenario.prose,
    markup`<ol class="steps">${steps}${outlines}</ol></details>`,
  ];
}

function stepItem({ keyword, text, table, docString }: Step): Markup {
  const block = docString !== undefined && markup`<pre><code>${docString}</code></pre>`;
  return markup`<li><b>${keyword}</b><div>${withVariables(text)}${table && dataTable(table)}${block}</div></li>`;
}

function dataTable([headings, ...rows]: Table): Content {
  return table(
    headings.map(withVariables),
    rows.map((row) => row.map(withVariables)),
    "data",
  );
}

/** Marks an outline's `<placeholders>`. */
function withVariables(text: string): Content {
  return text
    .split(/<(\w[^<>]*)>/)
    .map((part, turn) => (turn % 2 ? markup`<var>${part}</var>` : part));
}
