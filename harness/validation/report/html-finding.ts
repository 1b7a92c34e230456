import { RESPONSE_KINDS } from "../../../spec-model/conformance/records.js";
import type { Violation } from "../../../spec-model/conformance/verdict.js";
import { counted } from "../../io/output/print.js";
import type { AnyRecord } from "../../formats/protocol/rows.js";
import { recordInWords } from "../../formats/protocol/wording.js";
import { failedLevel, type VectorResult } from "../runner/result.js";
import { findRule } from "../../formats/rules/rules.js";
import { traceElement } from "../../viewer/page.js";
import type { Trace } from "../../viewer/trace.js";
import { outcomeName, resultFacts, type Finding } from "./findings.js";
import { Markup, markup, table, withCode, type Content } from "./markup.js";
import { proseHtml } from "./prose-html.js";
import { violationPlace } from "../../formats/protocol/violation.js";

/** Vectors of one finding that are listed before the rest are folded away. */
const UNFOLDED = 4;

const PREFORMATTED = ["command", "output", "reported", "waveform", "rerun", "shrink"];

export function status(name: string, text = outcomeName(name)): Markup {
  return markup`<span class="status ${name}">${text}</span>`;
}

/** A rule's title is Markdown; any other heading may be the implementation's own words. */
export function headingHtml({ rule, heading }: Finding): Content {
  return rule ? withCode(heading) : heading;
}

export function findingHtml(
  finding: Finding,
  anchor: string,
  traces: ReadonlyMap<string, Trace>,
): Markup {
  const { outcome, rule, results } = finding;
  const prose = rule && findRule(rule)?.prose;
  const vectors = results.map((result, at) => resultHtml(result, at === 0, traces.get(result.id)));
  const folded = vectors.slice(UNFOLDED);
  return markup`<section id="${anchor}">
<h3>${status(outcome)} ${headingHtml(finding)}</h3>
${prose && markup`<details><summary>What the rule says</summary><div class="boxed">${proseHtml(prose)}</div></details>`}
${vectors.slice(0, UNFOLDED)}
${folded.length > 0 && markup`<details><summary>${counted(folded.length, "more vector")}</summary>${folded}</details>`}
</section>\n`;
}

function resultHtml(result: VectorResult, isOpen: boolean, trace: Trace | undefined): Markup {
  const { id, violation, message, catches } = result;
  // A hunt's vector looks for the very failure that it showed.
  const purpose = catches !== (violation?.message ?? message) && withCode(catches);
  const facts = resultFacts(result).map(([label, text]) => {
    const value = PREFORMATTED.includes(label) ? markup`<pre class="${label}">${text}</pre>` : text;
    return markup`<dt>${label}</dt><dd>${value}</dd>`;
  });
  return markup`<details class="vector"${isOpen && markup` open`}>
<summary><code>${id}</code> <span class="faint">${violation ? violationPlace(violation) : message}</span></summary>
<dl>${facts}${purpose && markup`<dt>looks for</dt><dd>${purpose}</dd>`}</dl>
${trace && markup`<details><summary class="action">Open in the trace viewer</summary>${new Markup(traceElement(trace))}</details>`}
${violation && leadUpHtml(result, violation)}
${furtherHtml(result)}
</details>\n`;
}

type Words = (record: AnyRecord, isMarked: boolean) => Content;

function leadUpHtml({ subject, parameters, leadUp = [] }: VectorResult, at: Violation): Markup {
  if (leadUp.length === 0) return markup``;
  const words: Words = (record, isMarked) => {
    const text = recordInWords(record, parameters);
    return isMarked ? markup`<mark>${text}</mark>` : text;
  };
  return markup`<h4>What led to it</h4>${
    subject === "mesh"
      ? table(["cycle", "router", "event"], meshRows(leadUp, at, words))
      : table(["record", "stimulus", "answer"], blockRows(leadUp, at, words))
  }`;
}

/** A packet that is missed has no event at the violation, so its last one is marked. */
function meshRows(
  leadUp: readonly AnyRecord[],
  { cycle, node, packet }: Violation,
  words: Words,
): Content[][] {
  const own = leadUp.filter(
    (record) => packet === undefined || ("packet" in record && record.packet === packet),
  );
  const there = own.filter(
    (record) =>
      "cycle" in record && "node" in record && record.cycle === cycle && record.node === node,
  );
  const marked = there.length > 0 || packet === undefined ? there : own.slice(-1);
  return leadUp.map((record) => {
    const text = words(record, marked.includes(record));
    return [
      "cycle" in record && record.cycle,
      "node" in record && record.node,
      own.includes(record) ? text : markup`<span class="faint">${text}</span>`,
    ];
  });
}

function blockRows(
  leadUp: readonly AnyRecord[],
  { record: last = 0 }: Violation,
  words: Words,
): Content[][] {
  let index = last - leadUp.filter((record) => !isAnswer(record)).length;
  const rows: Content[][] = [];
  for (const record of leadUp) {
    const open = rows.at(-1);
    if (!isAnswer(record)) rows.push([++index, words(record, index === last), ""]);
    else if (open?.[2] === "") open[2] = words(record, index === last);
    else rows.push(["", "", words(record, index === last)]);
  }
  return rows;
}

function isAnswer({ kind }: AnyRecord): boolean {
  return Object.values(RESPONSE_KINDS).some((kinds: readonly string[]) => kinds.includes(kind));
}

function furtherHtml({ levels, violation }: VectorResult): Markup {
  const failed = failedLevel(levels);
  if (!failed || failed.violationCount < 2) return markup``;
  const rows = failed.violations
    .filter((other) => other !== violation)
    .map((other) => [other.rule, violationPlace(other), other.message]);
  const more = counted(failed.violationCount - 1, "further violation");
  const cut = failed.violationCount - 1 > rows.length ? `, ${rows.length} listed` : "";
  return markup`<details><summary>${more}${cut}</summary>${table(["rule", "at", "what"], rows)}</details>`;
}
