import { linkedPorts } from "../../analysis/deadlock/links.js";
import { members } from "../../rules/bits.js";
import { legalPortsOf, type LegalPorts } from "../../rules/legal-ports.js";
import { Mesh } from "../../rules/mesh.js";
import { L, opposite } from "../../rules/ports.js";
import type { Target } from "../fitting/target.js";

/** At one router, for one output: the inputs from which a packet may want it. */
export interface Junction {
  readonly links: number;
  readonly output: number;
  readonly inputs: number;
}

export function routesOf({ config, design }: Target): LegalPorts {
  return legalPortsOf(design.routes ?? (config.routing === "xy" ? "xyz" : "minimal"));
}

const known = new Map<string, readonly Junction[]>();

/** Every different junction that the design's routes make in its mesh. */
export function junctionsOf(target: Target): readonly Junction[] {
  const { config, design } = target;
  const key = [config.mesh, config.routing, design.routes, design.selfAddressed].join();
  if (!known.has(key)) known.set(key, walk(target));
  return known.get(key) as readonly Junction[];
}

function walk(target: Target): Junction[] {
  // A longer side has no kind of router, and no parity of a column, that these lack.
  const cut = (side: number): number => (side > 5 ? 4 + (side % 2) : side);
  const whole = Mesh.parse(target.config.mesh);
  const mesh = new Mesh(cut(whole.x), cut(whole.y), cut(whole.z));
  const legal = routesOf(target);
  const inputs = new Uint8Array(8 * mesh.nodes);
  for (let src = 0; src < mesh.nodes; src++) {
    for (let dst = 0; dst < mesh.nodes; dst++) {
      if (src === dst && !target.design.selfAddressed) continue;
      const reached = new Set([8 * src + L]);
      for (const place of reached) {
        const node = place >> 3;
        for (const output of members(legal(mesh, node, src, dst))) {
          inputs[8 * node + output] |= 1 << (place & 7);
          if (output !== L) reached.add(8 * mesh.neighbour(node, output) + opposite(output));
        }
      }
    }
  }
  const junctions = [...inputs].flatMap((set, place) =>
    set ? [{ links: linkedPorts(mesh, place >> 3).length, output: place & 7, inputs: set }] : [],
  );
  return [...new Map(junctions.map((each) => [Object.values(each).join(), each])).values()];
}
