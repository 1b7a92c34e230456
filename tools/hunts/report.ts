import { markdownTable } from "../../harness/io/output/markdown-table.js";
import { median } from "../../harness/studies/estimates/median.js";
import {
  GUIDANCE_SEEDS,
  MOST_RUNS,
  SEEDS,
  type Compared,
  type Found,
  type Sound,
} from "./measure.js";
import { medianPackets, reasonFor, spent, type Hunts } from "./results.js";

function faultsSection(faults: readonly Found[]): string {
  const always = faults.filter(({ runs }) => !runs.includes(null)).length;
  const runs = faults.flatMap((fault) => spent(fault.runs));
  const rows = faults.map(({ id, runs: own, rule = "", packets = "" }) => [
    id,
    own.map((run) => run ?? "none").join(", "),
    rule,
    packets,
  ]);
  return `## Faults

Each fault of the catalogue that binds at \`unit\` or \`rules\` is hunted on seeds ${SEEDS.join(", ")}, for up to ${MOST_RUNS} runs.
Every seed finds ${always} of the ${faults.length}. The median is ${median(runs)} runs to the first failure. The first
seed's failure is shrunk, and the median number of packets is then ${medianPackets(faults)}; for a block, of heads, bids or arrivals.

${markdownTable(["fault", "runs to the first failure", "rule", "packets"], rows)}`;
}

function soundTable(sound: readonly Sound[]): string {
  const rows = sound.map(({ id, runs, hit, total, holes, failure }) => [
    id,
    runs,
    failure ? "a failure" : "nothing",
    `${hit} of ${total}`,
    [...new Set(holes.map((hole) => reasonFor(id, hole) ?? hole))].join(" "),
  ]);
  return markdownTable(["router", "runs", "found", "bins hit", "why not the others"], rows);
}

function ratioInWords(guidance: readonly Compared[]): string {
  const pairs = guidance.flatMap(({ guided, plain }) =>
    spent(guided).map((runs, seed) => runs / spent(plain)[seed]),
  );
  const logs = pairs.map(Math.log);
  const mean = logs.reduce((a, b) => a + b, 0) / logs.length;
  const error = Math.sqrt(
    logs.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (logs.length - 1) / logs.length,
  );
  const [ratio, low, high] = [0, -2, 2].map((errors) => Math.exp(mean + errors * error).toFixed(2));
  const [sooner, later] = [pairs.filter((x) => x < 1), pairs.filter((x) => x > 1)];
  return `the guided search takes ${ratio} (${low} to ${high}) times the runs of the plain one.
It is sooner in ${sooner.length} of the ${pairs.length} pairs, and later in ${later.length}`;
}

function comparison(guidance: readonly Compared[]): string {
  const shown = (runs: Compared["guided"]): string =>
    `${median(spent(runs))} (${Math.min(...spent(runs))} to ${Math.max(...spent(runs))})`;
  const rows = guidance.map(({ id, guided, plain }) => [id, shown(guided), shown(plain)]);
  return `On these, ${ratioInWords(guidance)}.

${markdownTable(["fault", "guided: median runs", "plain"], rows)}`;
}

export function huntsMarkdown({ faults, guidance, arbiters, sound, shipped }: Hunts): string {
  return `# What hunt finds

\`npm run hunts\` writes this page. No shipped vector is used.

## Guided against plain random

Each fault is hunted both ways on seeds ${GUIDANCE_SEEDS.join(", ")}. A ratio is the geometric mean of the pairs, with two standard
errors. Over both kinds of fault below, ${ratioInWords([...arbiters, ...guidance])}. That figure depends on the mix of the two.

### One wrong entry in an arbiter

An output of a 3x3x3 wormhole mesh is given to two inputs when one exact set of them asks for it. The ${arbiters.length} sets are drawn
evenly from all that can occur. This is the kind of fault that the guidance aims at.

${comparison(arbiters)}

### The catalogue's rarest faults

These ${guidance.length} took most runs [below](#faults). They need a size, a length or a wait that no bin stands for, so an aimed run can
only take the place of one that would have found them.

${comparison(guidance)}

${faultsSection(faults)}

## Shipped implementations

Each as its description claims it, on seed 1; but \`verilog\`, under Verilator, with at most 4 of its 16 VCs.

${soundTable(shipped)}

## Sound routers

The reference routers with their blocks, and every legal variant, at all sizes, on seed 1.

${soundTable(sound)}
`;
}
