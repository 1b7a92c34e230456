import { RESPONSE_KINDS } from "../../../spec-model/conformance/records.js";
import type { Violation } from "../../../spec-model/conformance/verdict.js";
import { counted } from "../../io/output/print.js";
import type { AnyRecord } from "../../formats/protocol/rows.js";
import { recordInWords } from "../../formats/protocol/wording.js";
import { failedLevel, type VectorResult } from "../runner/result.js";
import { findRule } from "../../formats/rules/rules.js";
import { embedTrace } from "../../viewer/page.js";
import type { Trace } from "../../viewer/trace.js";
import { outcomeName, resultFacts, type Finding } from "./findings.js";
import { Markup, markup, table } from "./markup.js";
import { violationPlace } from "../../formats/protocol/violation.js";

/** Vectors of one finding that are listed before the rest are folded away. */
const UNFOLDED = 4;

const PREFORMATTED = ["command", "output", "reported", "waveform", "rerun", "shrink"];

export function status(name: string, text = name.replace("-", " ")): Markup {
  return markup`<span class="status ${name}">${text}</span>`;
}

export function findingHtml(
  { outcome, heading, rule, results }: Finding,
  anchor: string,
  traces: ReadonlyMap<string, Trace>,
): Markup {
  const prose = rule && findRule(rule)?.prose;
  const vectors = results.map((result, at) => resultHtml(result, at === 0, traces.get(result.id)));
  const folded = vectors.slice(UNFOLDED);
  return markup`<section id="${anchor}">
<h3>${status(outcome, outcomeName(outcome))} ${heading}</h3>
${prose && markup`<details><summary>What the rule says</summary><pre>${prose}</pre></details>`}
${vectors.slice(0, UNFOLDED)}
${folded.length > 0 && markup`<details><summary>${counted(folded.length, "more vector")}</summary>${folded}</details>`}
</section>\n`;
}

function resultHtml(result: VectorResult, isOpen: boolean, trace: Trace | undefined): Markup {
  const { id, violation, message, catches } = result;
  const facts = [...resultFacts(result), ["looks for", catches]].map(([label, text]) => {
    const value = PREFORMATTED.includes(label) ? markup`<pre class="${label}">${text}</pre>` : text;
    return markup`<dt>${label}</dt><dd>${value}</dd>`;
  });
  return markup`<details class="vector"${isOpen && markup` open`}>
<summary><code>${id}</code> <span class="faint">${violation ? violationPlace(violation) : message}</span></summary>
<dl>${facts}</dl>
${violation && leadUpHtml(result, violation)}
${furtherHtml(result)}
${trace && new Markup(embedTrace(trace))}
</details>\n`;
}

function leadUpHtml({ subject, parameters, leadUp = [] }: VectorResult, at: Violation): Markup {
  if (leadUp.length === 0) return markup``;
  const words = (record: AnyRecord, isMarked: boolean): Markup | string => {
    const text = recordInWords(record, parameters);
    return isMarked ? markup`<mark>${text}</mark>` : text;
  };
  const rows =
    subject === "mesh"
      ? [
          ["cycle", "router", "event"],
          ...leadUp.map((record) => [
            "cycle" in record && record.cycle,
            "node" in record && record.node,
            words(record, isAt(record, at)),
          ]),
        ]
      : [["record", "stimulus", "answer"], ...blockRows(leadUp, at, words)];
  return markup`<h4>What led to it</h4>${table(rows)}`;
}

function isAt(record: AnyRecord, { cycle, node, packet }: Violation): boolean {
  if (!("node" in record && "cycle" in record)) return false;
  const isOurs = packet === undefined || ("packet" in record && record.packet === packet);
  return record.cycle === cycle && record.node === node && isOurs;
}

function blockRows(
  leadUp: readonly AnyRecord[],
  { record: last = 0 }: Violation,
  words: (record: AnyRecord, isMarked: boolean) => Markup | string,
): (Markup | string | number)[][] {
  let index = last - leadUp.filter((record) => !isAnswer(record)).length;
  const rows: (Markup | string | number)[][] = [];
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
  return markup`<details><summary>${more}${cut}</summary>${table([["rule", "at", "what"], ...rows])}</details>`;
}
