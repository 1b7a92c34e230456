import { markdownTable } from "../../harness/io/output/markdown-table.js";
import {
  GUIDANCE_SEEDS,
  MOST_RUNS,
  SEEDS,
  type Compared,
  type Found,
  type Sound,
} from "./measure.js";
import { HOLE_REASONS, MISS_REASONS } from "./reasons.js";

export const HUNTS_FILE = "reports/hunts.json";

export interface Hunts {
  readonly format: "nocspec-hunts";
  readonly version: 1;
  readonly faults: readonly Found[];
  readonly sound: readonly Sound[];
  readonly guidance: readonly Compared[];
}

const RAREST = 5;
const MOST_PACKETS = 5;

/** A search that found nothing counts as having needed every run. */
function spent(runs: readonly (number | null)[]): number[] {
  return runs.map((run) => run ?? MOST_RUNS);
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The faults that took most runs, of those that every seed found. */
export function rarest(faults: readonly Found[]): string[] {
  return faults
    .filter(({ runs }) => !runs.includes(null))
    .toSorted((a, b) => median(spent(b.runs)) - median(spent(a.runs)))
    .slice(0, RAREST)
    .map(({ id }) => id);
}

function reasonFor(id: string, hole: string): string | undefined {
  return HOLE_REASONS.find(({ ids, holes }) => ids.test(id) && holes.test(hole))?.reason;
}

function medianPackets(faults: readonly Found[]): number {
  return median(faults.flatMap(({ packets }) => packets ?? []));
}

/** What the report would have to show and could not explain. */
export function shortfalls({ faults, sound }: Hunts): string[] {
  return [
    ...faults
      .filter(({ id, runs }) => runs.includes(null) && !(id in MISS_REASONS))
      .map(({ id }) => `${id} is missed, with no reason`),
    ...(medianPackets(faults) > MOST_PACKETS ? ["the median failure has too many packets"] : []),
    ...sound.flatMap(({ id, failure }) => (failure ? [`${id} fails: ${failure}`] : [])),
    ...sound.flatMap(({ id, holes }) =>
      holes.filter((hole) => !reasonFor(id, hole)).map((hole) => `${id} has no reason for ${hole}`),
    ),
  ];
}

function faultsSection(faults: readonly Found[]): string {
  const always = faults.filter(({ runs }) => !runs.includes(null)).length;
  const runs = faults.flatMap((fault) => spent(fault.runs));
  const rows = faults.map(({ id, runs: own, rule = "", packets = "" }) => [
    id,
    own.map((run) => run ?? "none").join(", "),
    rule,
    packets,
    own.includes(null) ? (MISS_REASONS[id] ?? "") : "",
  ]);
  return `## Faults

Each fault of the catalogue that binds at \`unit\` or \`rules\` is hunted on seeds ${SEEDS.join(", ")}, for up to ${MOST_RUNS} runs.
Of ${faults.length}, ${always} are found on every seed. The median is ${median(runs)} runs to the first failure. The first
seed's failure is shrunk, and the median number of packets is then ${medianPackets(faults)}; for a block, of heads, bids or arrivals.

${markdownTable(["fault", "runs to the first failure", "rule", "packets", "why a seed misses it"], rows)}`;
}

function soundSection(sound: readonly Sound[]): string {
  const rows = sound.map(({ id, runs, hit, total, holes, failure }) => [
    id,
    runs,
    failure ? "a failure" : "nothing",
    `${hit} of ${total}`,
    [...new Set(holes.map((hole) => reasonFor(id, hole) ?? hole))].join(" "),
  ]);
  return `## Sound routers

The reference routers, with their blocks, and every legal variant on one small mesh, on seed 1.

${markdownTable(["router", "runs", "found", "bins hit", "why not the others"], rows)}`;
}

function guidanceSection(guidance: readonly Compared[]): string {
  const pairs = guidance.flatMap(({ guided, plain }) =>
    spent(guided).map((runs, seed) => runs / spent(plain)[seed]),
  );
  const logs = pairs.map(Math.log);
  const mean = logs.reduce((a, b) => a + b, 0) / logs.length;
  const error = Math.sqrt(
    logs.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (logs.length - 1) / logs.length,
  );
  const [ratio, low, high] = [0, -2, 2].map((errors) => Math.exp(mean + errors * error).toFixed(2));
  const shown = (runs: Compared["guided"]): string =>
    `${median(spent(runs))} (${Math.min(...spent(runs))} to ${Math.max(...spent(runs))})`;
  return `## Guided against plain random

${guidance.length} of the ${RAREST} rarest faults above, each on ${GUIDANCE_SEEDS.length} other seeds. The guided search takes ${ratio} times the runs of the
plain one: the geometric mean, with ${low} to ${high} as two standard errors. It is sooner in ${pairs.filter((x) => x < 1).length} of the ${pairs.length} pairs,
and later in ${pairs.filter((x) => x > 1).length}.

${markdownTable(
  ["fault", "guided: median runs", "plain"],
  guidance.map(({ id, guided, plain }) => [id, shown(guided), shown(plain)]),
)}`;
}

export function huntsMarkdown({ faults, sound, guidance }: Hunts): string {
  return `# What hunt finds

\`npm run hunts\` writes this page. No shipped vector is used.

${faultsSection(faults)}

${guidanceSection(guidance)}

${soundSection(sound)}
`;
}
