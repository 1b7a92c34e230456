import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { resolveNetwork, VC_ROUTERS } from "../../../spec-model/network/config.js";
import { UNTUNED } from "../../../spec-model/network/tuning.js";
import type { TaskGraph } from "../../../spec-model/traffic/task-graph.js";
import { parseDecimal } from "../../io/input/numbers.js";
import { describePoint, type Setup } from "./point.js";

export const MAX_POINTS = 100_000;

/** A task graph, with the name that tables and plots give it. */
export interface NamedGraph {
  readonly name: string;
  readonly graph: TaskGraph;
  readonly placement?: readonly number[];
}

/** Routers × traffic × loads × seeds. The other options hold for every run. */
export interface SweepPlan extends Omit<Setup, "router" | "traffic" | "placement"> {
  /** Each a router's name, or one with its order awareness, as `dancerfly:buffer`. */
  readonly routers: readonly string[];
  readonly traffic: readonly (string | NamedGraph)[];
  readonly rates: readonly number[];
  readonly seeds: readonly number[];
  /** False leaves out the search for each curve's saturation point. */
  readonly saturation?: boolean;
}

/** One router under one traffic. */
export interface Curve {
  readonly router: string;
  readonly traffic: string;
  readonly setup: Setup;
}

/** Checks every run of the plan, so that a bad one is refused before any starts. */
export function curvesOf(plan: SweepPlan): Curve[] {
  const { routers, traffic, rates, seeds, ...shared } = plan;
  const names = traffic.map((each) => (typeof each === "string" ? each : each.name));
  checkAxes({ router: routers, traffic: names, rate: rates, seed: seeds });
  seeds.forEach((seed) => wholeNumber("--seed", seed, 0, LIMITS.seed));
  const mixed = new Set(routers.map(hasVcs)).size > 1;
  const curves = routers.flatMap((router) =>
    traffic.map((each, index) => {
      const setup = {
        ...shared,
        ...(mixed && otherFamilysOptions(router)),
        ...routerSetup(router),
        ...trafficSetup(each),
      };
      for (const rate of rates) describePoint({ ...setup, rate, seed: seeds[0] });
      return { router, traffic: names[index], setup };
    }),
  );
  const meshes = new Set(curves.map(({ setup }) => resolveNetwork(setup).mesh));
  if (meshes.size === 1) return curves;
  throw new InputError(`these routers default to ${[...meshes].join(" and ")}: give --mesh`);
}

function checkAxes(axes: Readonly<Record<string, readonly (string | number)[]>>): void {
  const points = Object.values(axes).reduce((product, axis) => product * axis.length, 1);
  if (points > MAX_POINTS) {
    throw new InputError(`this sweep has ${points} points; the limit is ${MAX_POINTS}`);
  }
  for (const [name, axis] of Object.entries(axes)) {
    if (axis.length === 0) throw new InputError(`a sweep needs at least one ${name}`);
    const seen = new Set<string | number>();
    for (const value of axis) {
      if (seen.has(value)) throw new InputError(`${name} ${value} is given twice`);
      seen.add(value);
    }
  }
}

function hasVcs(label: string): boolean {
  return VC_ROUTERS.some((name) => name === routerSetup(label).router);
}

/** In a sweep of both families, each leaves out the options that only the other has. */
function otherFamilysOptions(label: string): Setup {
  return hasVcs(label)
    ? { transferCycles: undefined, timing: undefined }
    : { vcs: undefined, routing: undefined, ...UNTUNED };
}

export function routerSetup(label: string): Setup {
  const [router, ...rest] = label.split(":");
  return rest.length === 0 ? { router } : { router, orderAware: rest.join(":") };
}

function trafficSetup(traffic: string | NamedGraph): Setup {
  if (typeof traffic === "string") return { traffic };
  return { traffic: traffic.graph, placement: traffic.placement };
}

/** Loads and `first:last:step` ranges, separated by commas. They come back in rising order. */
export function parseRates(text: string): number[] {
  const rates = text.split(",").flatMap((item) => {
    const badRange = `a range of --rate is first:last:step, as 0.05:0.4:0.05, not ${item}`;
    if (/\d(-|\.\.)/.test(item)) throw new InputError(badRange);
    const parts = item.split(":").map((part) => parseDecimal("--rate", part.trim()));
    if (parts.length === 1) return parts;
    const [first, last, step] = parts;
    if (parts.length !== 3 || !(step > 0) || last < first) throw new InputError(badRange);
    // The margin and the rounding keep 0.1 + 2 × 0.1 at 0.3.
    const length = Math.floor((last - first) / step + 1e-9) + 1;
    if (length > MAX_POINTS) {
      throw new InputError(`--rate ${item} has ${length} loads; the limit is ${MAX_POINTS} points`);
    }
    return Array.from({ length }, (_, index) => Number((first + index * step).toPrecision(12)));
  });
  return rates.sort((a, b) => a - b);
}
