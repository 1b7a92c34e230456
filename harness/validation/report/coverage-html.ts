import type { Bin, Coverage } from "../../../spec-model/conformance/bins/bins.js";
import { counted, grouped } from "../../io/output/print.js";
import { markup, table, type Markup } from "./markup.js";

function groupedBy(bins: readonly Bin[], key: "group" | "row"): [string, Bin[]][] {
  const groups = new Map<string, Bin[]>();
  for (const bin of bins) groups.set(bin[key], [...(groups.get(bin[key]) ?? []), bin]);
  return [...groups];
}

function shareOf(bins: readonly Bin[]): string {
  return `${bins.filter(({ hits }) => hits > 0).length} of ${bins.length}`;
}

export function coverageInWords({ hit, total, bins }: Coverage): string {
  const hidden = bins.length - total;
  const apart = hidden > 0 ? `; its events cannot show ${grouped(hidden)} more` : "";
  return `${grouped(hit)} of ${counted(total, "bin")} hit${apart}`;
}

/** A line for each group that has a hole, with the first few. */
export function holeLines({ bins }: Coverage): string[] {
  return groupedBy(
    bins.filter(({ needs }) => !needs),
    "group",
  ).flatMap(([group, own]) => {
    const holes = own.filter(({ hits }) => hits === 0).map(({ row, name }) => `${row}: ${name}`);
    const shown = holes.slice(0, 3).join("; ") + (holes.length > 3 ? "; …" : "");
    return holes.length > 0 ? [`${group} (${shareOf(own)}): ${shown}`] : [];
  });
}

/** A cell for each bin. A hole is the one that stands out. */
export function coverageHtml(coverage: Coverage | undefined): Markup {
  if (!coverage || coverage.bins.length === 0) return markup``;
  const groups = groupedBy(
    coverage.bins.filter(({ needs }) => !needs),
    "group",
  );
  return markup`<h2>Coverage</h2>
<p>${coverageInWords(coverage)}. A bin is something that the design was seen to do; those that its declarations rule out are not counted. A <span class="bin hole">hole</span> was never hit.</p>
${groups.map(([group, bins]) => groupHtml(group, bins))}
${hiddenHtml(coverage.bins.filter(({ needs }) => needs))}`;
}

function groupHtml(group: string, bins: readonly Bin[]): Markup {
  const cell = ({ name, hits }: Bin): Markup =>
    markup`<span class="bin ${hits > 0 ? "hit" : "hole"}" title="${hits > 0 ? counted(hits, "time") : "never hit"}">${name}</span>`;
  const rows = groupedBy(bins, "row").map(
    ([row, own]) => markup`<dt>${row}</dt><dd class="bins">${own.map(cell)}</dd>`,
  );
  const isFull = bins.every(({ hits }) => hits > 0);
  return markup`<h4>${group} <span class="${isFull ? "pass" : "fail"}">${shareOf(bins)}</span></h4><dl>${rows}</dl>\n`;
}

function hiddenHtml(bins: readonly Bin[]): Markup {
  if (bins.length === 0) return markup``;
  const rows = groupedBy(bins, "group").map(([group, own]) => [
    group,
    own.length,
    [...new Set(own.flatMap(({ needs = [] }) => needs))].join(", "),
  ]);
  return markup`<h4>Bins that its events cannot show</h4>${table([["group", "bins", "events to add"], ...rows])}`;
}
