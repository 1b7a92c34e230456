import { resolveNetwork, VC_ROUTERS, type NetworkOptions } from "../../network/config.js";
import type { Vector } from "../verdict.js";
import { meshVector, packetsOf, type Send } from "./mesh-vector.js";
import { FLEXIBLE_PLANE, VC_PLANE } from "./mesh-vectors.js";
import { times } from "./vector.js";

/** One of the papers' examples or remarks, laid out on a mesh. The papers give no cycles; these are chosen. */
interface Figure {
  readonly name: string;
  readonly routers: readonly string[];
  readonly network: NetworkOptions;
  readonly rules?: readonly string[];
  readonly catches: string;
  readonly sends: readonly Send[];
}

// prettier-ignore
const FIGURES: Figure[] = [
  {
    name: "4x4-dyxy/fig-1",
    routers: VC_ROUTERS,
    network: { ...VC_PLANE, routing: "dyxy" },
    catches: "a flow from node 1 to node 11 that cannot take two paths and overtake itself",
    sends: [[0, 1, 11], [2, 1, 11], [0, 3, 7, 7], [0, 7, 7, 20]],
  },
  {
    name: "3x3-one-vc/fig-3",
    routers: VC_ROUTERS,
    network: { mesh: "3x3", vcs: 1, depth: 4 },
    catches: "a blocked queue in which packet 2 does not, or wrongly does, pass packets 3 and 4",
    sends: [[0, 4, 4, 20], [2, 3, 4, 1, 1], [2, 3, 4, 1, 3], [2, 3, 4, 1, 4], [2, 3, 4, 1, 2]],
  },
  {
    name: "4x4-xy/vcs-of-one-input",
    routers: ["dancerfly"],
    network: VC_PLANE,
    rules: ["ALLOC-9", "REORDER-7"],
    catches: "packets put in order between the VCs of one input, which §7.2 rules out",
    sends: times(12, (turn): Send[] => [[0, 4, 5, 1, 11 - turn], [0, 6, 5]]).flat(),
  },
  {
    name: "4x4-dyxy/choose-afresh",
    routers: VC_ROUTERS,
    network: { ...VC_PLANE, routing: "dyxy" },
    rules: ["ROUTE-12", "ROUTE-7"],
    catches: "a waiting head that keeps to the port that it chose first",
    sends: times(6, (): Send[] => [[0, 0, 10, 4], [0, 1, 10, 4], [0, 4, 10, 4]]).flat(),
  },
  {
    name: "3x3/fig-4",
    routers: ["mffbr", "mffbr-yz"],
    network: FLEXIBLE_PLANE,
    catches: "the East buffer spent on a packet that turns, as a westbound one needs it",
    sends: times(3, (): Send[] => [[0, 3, 1], [0, 5, 3]]).flat(),
  },
  {
    name: "3x3/fig-5",
    routers: ["cbr", "ipfbr"],
    network: FLEXIBLE_PLANE,
    catches: "packets that do, or do not, pass one that a congested neighbour blocks",
    sends: [[0, 7, 7, 12], ...times(3, (): Send => [0, 4, 7]), [2, 3, 7], [2, 3, 1], [2, 3, 5]],
  },
  {
    name: "3x3/fig-6",
    routers: ["ipfbr", "fpfbr"],
    network: FLEXIBLE_PLANE,
    catches: "three packets of one cycle spread or stacked wrongly",
    sends: [[0, 5, 3], [0, 1, 7], [0, 7, 1]],
  },
];

export function figureVectors(): Vector[] {
  return FIGURES.flatMap(({ name, routers, network, rules = [], catches, sends }) =>
    routers.map((router) => {
      const config = resolveNetwork({ ...network, router });
      return meshVector(name, config, { rules, catches }, packetsOf(sends));
    }),
  );
}
