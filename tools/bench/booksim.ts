import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../spec-model/input-error.js";
import { describeRatios, figuresOf, measure, nocspec, sideBySide, typical } from "./measure.js";

/** The router that the `baseline` model equals, run for one period with no warm-up. */
const CONFIGURATION = `
topology = mesh; routing_function = dor; router = iq; traffic = uniform; packet_size = 1;
vc_allocator = islip; sw_allocator = islip; alloc_iters = 1; wait_for_tail_credit = 0;
routing_delay = 0; vc_alloc_delay = 1; sw_alloc_delay = 1; st_final_delay = 1; credit_delay = 0;
injection_rate_uses_flits = 1; sim_type = throughput; warmup_periods = 0; max_samples = 1;
`;

const CASES = [
  { side: 8, dimensions: 2, vcs: 2, depth: 20, rate: 0.3, cycles: 45_000 },
  { side: 16, dimensions: 2, vcs: 2, depth: 20, rate: 0.15, cycles: 10_000 },
  { side: 8, dimensions: 3, vcs: 1, depth: 4, rate: 0.1, cycles: 5000 },
];

/** BookSim2's status says whether its statistics converged, which one period cannot show. */
const ANY_ENDING = [0, 255];

export function againstBookSim(binary: string, folder: string, rounds: number): string[][] {
  const file = join(folder, "mesh.cfg");
  writeFileSync(file, CONFIGURATION);
  const rows = CASES.map(({ side, dimensions, vcs, depth, rate, cycles }) => {
    const mesh = Array(dimensions).fill(side).join("x");
    const theirs = `k=${side} n=${dimensions} num_vcs=${vcs} vc_buf_size=${depth} injection_rate=${rate} sample_period=${cycles}`;
    const ours = `simulate --mesh ${mesh} --vcs ${vcs} --depth ${depth} --rate ${rate} --cycles ${cycles} --warmup 0 --include-self --json`;
    const costs = sideBySide(
      [
        () => measure([binary, file, ...theirs.split(" ")], ANY_ENDING),
        () => measure(nocspec(ours)),
      ],
      rounds,
    );
    const seconds = costs.map((runs) => figuresOf(runs));
    const [bookSim, model] = costs.map(typical);
    const latency = /Packet latency average = ([\d.]+)/.exec(bookSim.stdout);
    if (!latency) throw new InputError(`${binary} printed no latency; is it BookSim2?`);
    const { averageLatency } = JSON.parse(model.stdout) as { averageLatency: number };
    return [
      `${mesh} at ${rate}`,
      describeRatios(seconds[0], seconds[1]),
      `${bookSim.cpu.toFixed(2)} / ${model.cpu.toFixed(2)}`,
      `${bookSim.megabytes.toFixed(0)} / ${model.megabytes.toFixed(0)}`,
      `${Number(latency[1]).toFixed(1)} / ${averageLatency.toFixed(1)}`,
    ];
  });
  return [
    ["case", "times faster", "CPU s, BookSim2 / nocspec", "peak MB", "mean latency"],
    ...rows,
  ];
}
