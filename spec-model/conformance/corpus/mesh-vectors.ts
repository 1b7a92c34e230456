import {
  FLEXIBLE_ROUTERS,
  isFlexible,
  resolveNetwork,
  VC_ROUTERS,
  type NetworkConfig,
  type NetworkOptions,
} from "../../network/config.js";
import type { Vector } from "../verdict.js";
import { caseVector, MESH_CASES, type CaseName } from "./mesh-cases.js";

/** A name for a network, its options, and the cases to run on it. Each costs RTL one build. */
type Plan = readonly [string, NetworkOptions, readonly CaseName[]];

const EVERY_CASE = Object.keys(MESH_CASES) as CaseName[];
const ADAPTIVE: CaseName[] = ["edges", "long-flows", "shuffled-flows", "heavy", "worms"];
const LINE: CaseName[] = ["zero-load", "stream", "behind-tail", "heavy", "worms"];

export const VC_PLANE = { mesh: "4x4", vcs: 3, depth: 4 };
const VC_CUBE = { mesh: "2x2x2", vcs: 2, depth: 8 };
const FLEXIBLE_CUBE = { mesh: "3x3x3", depth: 4 };
export const FLEXIBLE_PLANE = { mesh: "3x3", depth: 3 };

const VC_PLANS: Plan[] = [
  ["4x4-xy", VC_PLANE, EVERY_CASE],
  ["4x4-dyxy", { ...VC_PLANE, routing: "dyxy" }, ADAPTIVE],
  ["4x4-footprint", { ...VC_PLANE, routing: "footprint" }, ADAPTIVE],
  ["2x2x2-xy", VC_CUBE, ["edges", "worms"]],
  ["2x2x2-dyxy", { ...VC_CUBE, routing: "dyxy" }, ["shuffled-flows", "worms"]],
  ["2x2x2-footprint", { ...VC_CUBE, routing: "footprint" }, ["worms"]],
  ["3x3-one-vc", { mesh: "3x3", vcs: 1, depth: 4 }, EVERY_CASE],
  ["1x4-depth-1", { mesh: "1x4", vcs: 1, depth: 1 }, LINE],
];

const FLEXIBLE_PLANS: Plan[] = [
  ["3x3x3", FLEXIBLE_CUBE, ["zero-load", "edges", "converge", "full-buffers", "heavy", "worms"]],
  ["3x3", FLEXIBLE_PLANE, EVERY_CASE],
  ["2x2x2-slow-links", { mesh: "2x2x2", depth: 2, transferCycles: 3 }, ["stream", "worms"]],
  ["1x4-depth-1", { mesh: "1x4", depth: 1 }, ["stream", "behind-tail", "heavy"]],
];

/** The commonest router that people bring. */
const TWO_VCS: Plan = ["3x3-two-vcs", { mesh: "3x3", vcs: 2, depth: 4 }, [...LINE, "edges"]];

const ONE_MECHANISM = ["buffer", "allocator"].map((orderAware): Plan => [
  `4x4-${orderAware}-only`,
  { ...VC_PLANE, routing: "dyxy", orderAware },
  ["shuffled-flows"],
]);

const ORDER_AWARE_OUTPUTS: Plan = [
  "3x3x3-order-aware",
  { ...FLEXIBLE_CUBE, orderAware: "allocator" },
  ["shuffled-flows"],
];

/** The published network that has this name in the ids of a router's vectors. */
export function networkNamed(name: string, router: string): NetworkConfig {
  const plans = isFlexible(resolveNetwork({ router }))
    ? [...FLEXIBLE_PLANS, ORDER_AWARE_OUTPUTS]
    : [...VC_PLANS, TWO_VCS];
  const [, options] = plans.find(([prefix]) => prefix === name) as Plan;
  return resolveNetwork({ ...options, router });
}

function vectorsOf(routers: readonly string[], plans: readonly Plan[]): Vector[] {
  return routers.flatMap((router) =>
    plans.flatMap(([prefix, options, cases]) =>
      cases.map((name) => caseVector(name, resolveNetwork({ ...options, router }), prefix)),
    ),
  );
}

export function meshVectors(): Vector[] {
  return [
    ...vectorsOf(VC_ROUTERS, VC_PLANS),
    ...vectorsOf(["baseline"], [TWO_VCS]),
    ...vectorsOf(["dancerfly"], ONE_MECHANISM),
    ...vectorsOf(FLEXIBLE_ROUTERS, FLEXIBLE_PLANS),
    ...vectorsOf(["rrfbr", "mffbr", "ipfbr"], [ORDER_AWARE_OUTPUTS]),
  ];
}
