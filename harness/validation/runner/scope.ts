import {
  DECLARATION_KEYS,
  DECLARATIONS,
  type DeclarationKey,
  type Declarations,
} from "../../../spec-model/conformance/declarations.js";
import { vcsOf } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { declaredFor, type Claims } from "../suite/claims.js";
import type { Declared, Scope, VectorResult } from "./result.js";
import type { Observed } from "./traits.js";

type Value = NonNullable<Declarations[DeclarationKey]>;

/** What a declaration keeps out of the stimulus, or lets pass, if it is not the default. */
const WAIVED: Partial<Record<DeclarationKey, (value: Value) => string | false>> = {
  selfAddressed: (yes) => !yes && "packets from a node to itself",
  shortestPacket: (flits) => Number(flits) > 1 && `packets of fewer than ${flits} flits`,
  longestPacket: (flits) => `packets of more than ${flits} flit${flits === 1 ? "" : "s"}`,
  seqBits: (bits) => `sequence numbers of more than ${bits} bits`,
  flowBits: (bits) => `flow numbers of more than ${bits} bits`,
  settleCycles: (cycles) =>
    cycles !== 0 && `traffic within ${cycles} cycle${cycles === 1 ? "" : "s"} of a reset`,
  payloadBits: (bits) => Number(bits) < 32 && `payloads of more than ${bits} bits`,
  headPayloadBits: (bits) => Number(bits) < 32 && `heads with more than ${bits} bits of payload`,
  sinkStalls: (yes) => !yes && "stalled sinks",
  sourcePauses: (yes) => !yes && "pauses inside a packet",
  resets: (yes) => !yes && "reset in mid-run",
  routes: (name) => !/^[xyz]+$/.test(String(name)) && "the order of a flow's packets",
};

/** Each declaration of each part that has a mesh, once. */
export function declaredBy(claims: Claims): Declared[] {
  const designs = claims.implements
    .filter(({ subjects }) => subjects.includes("mesh"))
    .map((part) => declaredFor(claims, part));
  return DECLARATION_KEYS.flatMap((key) =>
    [...new Set(designs.flatMap((design) => design[key] ?? []))].map((value) => ({
      key,
      value,
      rule: DECLARATIONS[key].rule,
      notTried: WAIVED[key]?.(value) || undefined,
    })),
  );
}

/** How hard the meshes that were judged were tried. */
export function scopeOf(
  runs: readonly { result: VectorResult; observed?: Observed }[],
): Scope | undefined {
  const judged = runs.flatMap(({ result, observed }) =>
    observed && result.levels.length > 0 ? [{ ...observed, ...result }] : [],
  );
  if (judged.length === 0) return undefined;
  const most = (of: (run: (typeof judged)[number]) => number): number =>
    Math.max(...judged.map(of));
  const meshes = [...new Set(judged.map(({ parameters }) => parameters.mesh))].map(Mesh.parse);
  const side = (axis: "x" | "y" | "z"): number => Math.max(...meshes.map((mesh) => mesh[axis]));
  const choices = judged.flatMap(({ levels }) => levels[0].choices ?? []);
  const seen = new Set(choices.flatMap((each) => each.seen));
  return {
    largestMesh: meshes.reduce((a, b) => (b.nodes > a.nodes ? b : a)).toString(),
    longestSides: [side("x"), side("y"), side("z")],
    depth: most(({ parameters }) => parameters.depth),
    vcs: most(({ parameters }) => vcsOf(parameters)),
    packetFlits: most(({ longestPacket }) => longestPacket),
    cycles: most(({ cycles }) => cycles + 1),
    flits: judged.reduce((sum, { delivered }) => sum + delivered, 0),
    sinkStalls: judged.some(({ sinkStalls }) => sinkStalls),
    sourcePauses: judged.some(({ sourcePauses }) => sourcePauses),
    resets: judged.some(({ resets }) => resets),
    choicesNotSeen: [...new Set(choices.flatMap((each) => each.notSeen))].filter(
      (choice) => !seen.has(choice),
    ),
  };
}
