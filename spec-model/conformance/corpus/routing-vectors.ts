import { resolveNetwork, type NetworkOptions, type VcConfig } from "../../network/config.js";
import { members } from "../../rules/bits.js";
import { Mesh } from "../../rules/mesh.js";
import { productivePorts } from "../../rules/paths.js";
import { E, N } from "../../rules/ports.js";
import type { RecordOf, StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";
import { randomFor } from "../../traffic/named-random.js";
import { blockVector, times } from "./vector.js";

type Script = StimulusRecord<"routing">[];

function route(node: number, dst: number, flits: number = 1): RecordOf<"route"> {
  return { kind: "route", node, dst, flits };
}

/** Sets the VCs of each productive port at random, then routes one head. */
export function randomRoutes(name: string, { mesh: size, vcs, depth }: VcConfig): Script {
  const random = randomFor(name);
  const mesh = Mesh.parse(size);
  return times(150, (): Script => {
    const [node, dst] = times(2, () => random.below(mesh.nodes));
    const idle = random.fraction();
    const settings = members(productivePorts(mesh, node, dst)).flatMap((port) =>
      times(vcs, (vc): RecordOf<"vc"> => {
        const used = random.fraction() > idle;
        const owned = Number(used && random.fraction() < 0.3);
        const credits = used ? random.below(depth + 1) : depth;
        const granted = Number(used || random.fraction() < 0.5);
        const lastDst = granted ? random.pick([dst, random.below(mesh.nodes)]) : 0;
        return { kind: "vc", port, vc, owned, credits, granted, lastDst };
      }),
    );
    return [...settings, route(node, dst, random.pick([1, 1, 2, 3, Math.min(depth + 1, 1024)]))];
  }).flat();
}

const RULES = {
  xy: ["ROUTE-1", "ROUTE-2", "ROUTE-10", "ROUTE-13"],
  dyxy: ["ROUTE-1", "ROUTE-3", "ROUTE-6", "ROUTE-7", "ROUTE-8", "ROUTE-9", "ROUTE-13"],
  footprint: ["ROUTE-1", "ROUTE-4", "ROUTE-5", "ROUTE-6", "ROUTE-7", "ROUTE-8", "ROUTE-9"],
};

export function randomRoutingVector(network: NetworkOptions, prefix: string = ""): Vector {
  const config = resolveNetwork(network) as VcConfig;
  const name = `${config.routing}/${prefix}random-${config.mesh}`;
  const purpose = { rules: RULES[config.routing], catches: "any slip, in any state of the VCs" };
  return blockVector("routing", name, network, purpose, randomRoutes(name, config));
}

/**
 * A head at node 0 for node 15 of a 4x4 mesh, which may go East or North. A VC is written as its
 * credits; then `o` if it is owned, and `f` if it last went to node 15.
 */
function choice(east: string, north: string, flits: number = 1): Script {
  const settings = (port: number, text: string): Script =>
    text.split(" ").map((word, vc) => {
      const [owned, lastDst] = [Number(word.includes("o")), word.includes("f") ? 15 : 3];
      return { kind: "vc", port, vc, owned, credits: parseInt(word), granted: 1, lastDst };
    });
  return [...settings(E, east), ...settings(N, north), route(0, 15, flits)];
}

const PLANE = { mesh: "4x4", vcs: 4, depth: 4 };
const CUBE = { mesh: "3x2x4", vcs: 2, depth: 4 };
const IDLE = "4 4 4 4";

// prettier-ignore
const DIRECTED: [routing: string, name: string, rule: string, catches: string, Script[]][] = [
  ["xy", "owned-vcs", "ROUTE-10", "an owned VC asked for", [choice("4o 4 4o 4", IDLE), choice("4o 4o 4o 4o", IDLE)]],
  ["xy", "no-credits", "ROUTE-13", "a VC passed over for want of credits", [choice("0 0 4 0", IDLE), choice("0 0 0 0", IDLE)]],
  ["dyxy", "most-credits", "ROUTE-3", "the wrong port, or the escape VC's credits left out", [choice("4 4 4 3", IDLE), choice("0 4 4 4", "4 3 3 3"), choice(IDLE, "4 4 3 4")]],
  ["dyxy", "tie", "ROUTE-9", "a tie that goes to the later dimension", [choice(IDLE, IDLE), choice("1 2 3 4", "4 3 2 1")]],
  ["dyxy", "whole-packet", "ROUTE-7", "an adaptive VC without room for the packet", [choice("4 2 3 4o", "0 0 0 0", 3), choice("4 3 4 3", "0 0 0 0", 6)]],
  ["dyxy", "escape-port", "ROUTE-6", "the escape VC taken on the adaptive port", [choice("1 0 0 0", "4 4o 4o 4o")]],
  ["dyxy", "escape", "ROUTE-8", "an escape VC never asked for, or asked for when it is not free", [choice("4 0 4o 0", "0 0 0 0"), choice("4o 0 0 0", "0 0 0 0"), choice("0 4o 0 0", "0 0 0 0")]],
  ["footprint", "port", "ROUTE-4", "ports ranked by credits, or without footprints", [choice("4 3 3 4", "0 4 4 0"), choice("4 4 3 3", "4 4 1f 1"), choice("4 4 3f 3f", "0 4 4 1")]],
  ["footprint", "candidates", "ROUTE-5", "a busy port's VCs not narrowed to idle ones or footprints", [choice("4 4 3 3f", "0 0 0 0"), choice("4 3 3f 3", "0 0 0 0"), choice("4 4 4 3", "0 0 0 0"), choice("4 3 3 3", "0 0 0 0")]],
];

export function routingVectors(): Vector[] {
  const everyPair = [PLANE, CUBE].map((shape) => {
    const { nodes } = Mesh.parse(shape.mesh);
    const purpose = {
      rules: ["ROUTE-2", "ROUTE-1", "MESH-1", "MESH-2"],
      catches: "dimensions in the wrong order, or a direction turned round",
    };
    const pairs = times(nodes * nodes, (pair) => route(Math.floor(pair / nodes), pair % nodes));
    return blockVector("routing", `xy/every-pair-${shape.mesh}`, shape, purpose, pairs);
  });
  const directed = DIRECTED.map(([routing, name, rule, catches, scripts]) =>
    blockVector(
      "routing",
      `${routing}/${name}`,
      { ...PLANE, routing },
      { rules: rule === "ROUTE-9" || rule === "ROUTE-13" ? [rule, "ROUTE-1"] : [rule], catches },
      scripts.flat(),
    ),
  );
  const random = Object.keys(RULES).flatMap((routing) =>
    [PLANE, CUBE].map((shape) => randomRoutingVector({ ...shape, routing })),
  );
  return [...everyPair, ...directed, ...random];
}
