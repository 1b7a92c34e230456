import type { SimulationResult } from "../../spec-model/analysis/simulation.js";
import { median } from "../../harness/studies/estimates/median.js";
import { describeRatios, measure, nocspec, sideBySide, typical, type Cost } from "./measure.js";

function simulations(options: readonly string[], rounds: number): Cost[][] {
  const jobs = options.map((each) => () => measure(nocspec(`simulate --warmup 0 --json ${each}`)));
  return sideBySide(jobs, rounds);
}

/** A flit-hop is one flit through one router. Every case has one-flit packets. */
function flitHopTable(cases: Readonly<Record<string, string>>, rounds: number): string[][] {
  const results = simulations(Object.values(cases), rounds).map((costs) => {
    const { stdout, megabytes } = typical(costs);
    const { delivered, averageHops } = JSON.parse(stdout) as SimulationResult;
    const hops = delivered * ((averageHops ?? 0) + 1);
    return { megabytes, hops, each: costs.map(({ cpu }) => (cpu * 1e9) / hops) };
  });
  return [
    ["case", "million flit-hops", "ns each", "against the first", "peak MB"],
    ...results.map(({ hops, each, megabytes }, at) => [
      Object.keys(cases)[at],
      (hops / 1e6).toFixed(1),
      median(each).toFixed(0),
      at === 0 ? "1" : describeRatios(each, results[0].each),
      megabytes.toFixed(0),
    ]),
  ];
}

export function routers(rounds: number): string[][] {
  const vc = "--rate 0.3 --cycles 45000";
  const flexible = "--rate 0.2 --cycles 6000";
  return flitHopTable(
    {
      "baseline xy": vc,
      "baseline dyxy": `${vc} --routing dyxy`,
      "dancerfly dyxy": `${vc} --router dancerfly --routing dyxy`,
      "dancerfly footprint": `${vc} --router dancerfly --routing footprint`,
      cbr: `${flexible} --router cbr`,
      mffbr: `${flexible} --router mffbr`,
      ipfbr: `${flexible} --router ipfbr`,
    },
    rounds,
  );
}

/** Each mesh runs at 40% of its bisection's capacity, for about the same number of flit-hops. */
export function scale(rounds: number): string[][] {
  return flitHopTable(
    {
      "8x8": "--mesh 8x8 --rate 0.2 --cycles 500000",
      "32x32": "--mesh 32x32 --rate 0.05 --cycles 35000",
      "16x16x16": "--mesh 16x16x16 --rate 0.1 --cycles 5800",
      "32x32x32": "--mesh 32x32x32 --rate 0.05 --cycles 750",
    },
    rounds,
  );
}

export function memory(): string[][] {
  const rows = ["", " --flow-size 100"].map((flows) => {
    const lengths = [45_000, 450_000].map((cycles) => `--rate 0.15 --cycles ${cycles}${flows}`);
    const [short, long] = simulations(lengths, 1).map(([{ megabytes }]) => megabytes);
    return [`8x8${flows}`, short.toFixed(0), long.toFixed(0), (long / short).toFixed(2)];
  });
  return [["case", "peak MB, 45,000 cycles", "450,000 cycles", "ratio"], ...rows];
}
