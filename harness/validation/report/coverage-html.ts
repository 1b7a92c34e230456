import type { Bin, Coverage } from "../../../spec-model/conformance/bins/bins.js";
import { counted, grouped } from "../../io/output/print.js";
import { markup, table, type Markup } from "./markup.js";

type Group = [name: string, bins: Bin[]];

function groupedBy(bins: readonly Bin[], key: "group" | "row"): Group[] {
  const groups = new Map<string, Bin[]>();
  for (const bin of bins) groups.set(bin[key], [...(groups.get(bin[key]) ?? []), bin]);
  return [...groups];
}

function isHole({ hits }: Bin): boolean {
  return hits === 0;
}

/** The bins that are counted, by group. */
function groupsOf({ bins }: Coverage): { holed: Group[]; full: Group[] } {
  const groups = groupedBy(
    bins.filter(({ needs }) => !needs),
    "group",
  );
  const holed = groups.filter(([, own]) => own.some(isHole));
  return { holed, full: groups.filter((group) => !holed.includes(group)) };
}

function shareOf(bins: readonly Bin[]): string {
  return `${bins.length - bins.filter(isHole).length} of ${bins.length}`;
}

export function coverageInWords({ hit, total, bins }: Coverage): string {
  const hidden = bins.length - total;
  const apart = hidden > 0 ? `; its events cannot show ${grouped(hidden)} more` : "";
  return `${grouped(hit)} of ${counted(total, "bin")} hit${apart}`;
}

/** A line for each group that has a hole, with the first few. */
export function holeLines(coverage: Coverage): string[] {
  return groupsOf(coverage).holed.map(([group, bins]) => {
    const holes = bins.filter(isHole).map(({ row, name }) => `${row}: ${name}`);
    const shown = holes.slice(0, 3).join("; ") + (holes.length > 3 ? "; …" : "");
    return `${group} (${shareOf(bins)}): ${shown}`;
  });
}

/** A cell for each bin. The groups with a hole come first, and the rest are folded. */
export function coverageHtml(coverage: Coverage | undefined): Markup {
  if (!coverage || coverage.bins.length === 0) return markup``;
  const { holed, full } = groupsOf(coverage);
  const key = markup` A <span class="bin hole">hole</span> was never hit. It is no failure.`;
  return markup`<h2>Coverage</h2>
<p>${coverageInWords(coverage)}. A bin is something that the design could be seen to do; those that its declarations rule out are not counted.${holed.length > 0 && key}</p>
${[...holed, ...full].map(groupHtml)}
${hiddenHtml(coverage.bins.filter(({ needs }) => needs))}`;
}

function groupHtml([group, bins]: Group): Markup {
  const cell = (bin: Bin): Markup =>
    isHole(bin)
      ? markup`<span class="bin hole" title="never hit">${bin.name}</span>`
      : markup`<span class="bin hit" title="${counted(bin.hits, "time")}">${bin.name}</span>`;
  const rows = groupedBy(bins, "row").map(
    ([row, own]) => markup`<dt>${row}</dt><dd class="bins">${own.map(cell)}</dd>`,
  );
  const hasHole = bins.some(isHole);
  const share = markup`<span class="status ${hasHole ? "fail" : "pass"}">${shareOf(bins)}</span>`;
  return markup`<details class="group"${hasHole && markup` open`}><summary>${group} ${share}</summary><dl>${rows}</dl></details>\n`;
}

function hiddenHtml(bins: readonly Bin[]): Markup {
  if (bins.length === 0) return markup``;
  const rows = groupedBy(bins, "group").map(([group, own]) => [
    group,
    own.length,
    [...new Set(own.flatMap(({ needs = [] }) => needs))].join(", "),
  ]);
  return markup`<h4>Bins that its events cannot show</h4>${table(["group", "bins", "events to add"], rows)}`;
}
