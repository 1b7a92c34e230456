import { InputError } from "../../../spec-model/input-error.js";
import { measureFlow } from "../../../spec-model/rules/ood.js";
import { oodByAlgorithm1 } from "../../../spec-model/rules/ood-published.js";
import { counted } from "../../../harness/io/output/print.js";
import { element } from "../../../harness/viewer/browser/dom.js";
import { oodChart } from "../figures/ood.js";
import { link, markup, type Markup } from "../markup.js";

/** Past this many arrivals the chart is too long to read, and Algorithm 1 too slow to type over. */
const MOST_DRAWN = 200;

const host = document.getElementById("calculator") as HTMLElement;
const input = host.querySelector("textarea") as HTMLTextAreaElement;
const output = element("div", { role: "status" });

/** The page's own link to the chapter, which the build has checked, says where the rules are. */
function rule(id: string): Markup {
  return link(`${host.querySelector("a")?.href}#${id}`, id);
}

/** One flow a line, with its name before a colon if it has one. */
function flowsIn(text: string): { name: string; arrivals: number[] }[] {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  return lines.map((line, turn) => {
    const colon = line.lastIndexOf(":");
    const words = line.slice(colon + 1).match(/[^\s,;]+/g) ?? [];
    const name = colon < 0 ? String(turn + 1) : line.slice(0, colon).trim();
    const wrong = words.find((word) => !/^\d{1,15}$/.test(word));
    if (wrong) throw new InputError(`Flow ${name}: "${wrong}" is not a sequence number.`);
    return { name, arrivals: words.map(Number) };
  });
}

function report(name: string, arrivals: readonly number[]): Markup {
  const flow = measureFlow(arrivals);
  const drawn = arrivals.length > 0 && arrivals.length <= MOST_DRAWN;
  const printed = drawn && flow.duplicates === 0 ? oodByAlgorithm1(arrivals) : flow.ood;
  const ranked = arrivals.some((seq) => seq >= arrivals.length - flow.duplicates);
  return markup`<h2>Flow ${name}: OOD ${flow.ood}</h2>
    ${drawn && markup`<div class="table">${oodChart(arrivals, flow)}</div>`}
    ${ranked && markup`<p>The numbers have gaps or do not start at 0, so the packet expected is given by its rank (${rule("OOD-6")}).</p>`}
    ${flow.duplicates > 0 && markup`<p>${counted(flow.duplicates, "duplicate")}, counted apart (${rule("OOD-8")}).</p>`}
    ${printed !== flow.ood && markup`<p>Algorithm 1 as the paper prints it gives ${printed} here (${rule("OOD-5")}).</p>`}`;
}

function update(): void {
  try {
    const reports = flowsIn(input.value).map(({ name, arrivals }) => report(name, arrivals));
    output.innerHTML = markup`${reports}`.source;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    output.replaceChildren(element("p", { class: "problem" }, error.message));
  }
}

host.append(output);
input.oninput = update;
update();
