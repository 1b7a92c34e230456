import { POLICY_RULES } from "../checker/coverage.js";
import {
  FLEXIBLE_ROUTERS,
  resolveNetwork,
  type FlexibleConfig,
  type NetworkOptions,
} from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";
import { D, E, L, N, opposite, S, W } from "../../rules/ports.js";
import { turnAllowed } from "../../rules/turn-model.js";
import type { RecordOf, StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";
import { randomFor } from "../../traffic/named-random.js";
import { blockVector, times } from "./vector.js";

type Script = StimulusRecord<"selector">[];

/** Occupancies in port order, with the set of buffers that are closed. */
function buffers(occupancies: number[], closed: number = 0): Script {
  return occupancies.map((occupancy, buffer) => {
    return { kind: "buffer", buffer, occupancy, closed: (closed >> buffer) & 1 };
  });
}

function select(port: number, nextHop: number, flits: number = 1): RecordOf<"select"> {
  return { kind: "select", port, nextHop, flits };
}

/** Every port with every next hop that its traffic can have. */
function possibleHeads(ports: number): RecordOf<"select">[] {
  const hops = [...times(ports, (hop) => hop), L];
  return times(ports, (port) =>
    hops.filter((hop) => turnAllowed(opposite(port), hop)).map((hop) => select(port, hop)),
  ).flat();
}

/** Each head meets a router in which just one buffer has room, for each buffer in turn. */
function everyCell(ports: number, depth: number): Script {
  return times(ports, (open) => [
    ...buffers(times(ports, () => depth)),
    ...possibleHeads(ports).flatMap((head): Script => [
      { kind: "buffer", buffer: open, occupancy: 0, closed: 0 },
      head,
    ]),
  ]).flat();
}

/** Cycles of several requests, each from a fresh random state. */
export function randomHeads(name: string, ports: number, depth: number, longest: number): Script {
  const random = randomFor(name);
  const heads = possibleHeads(ports);
  return times(80, (): Script => {
    const floor = random.below(depth + 1);
    const occupancies = times(ports, () => floor + random.below(depth + 1 - floor));
    const closed = longest > 1 ? random.word() & random.word() : 0;
    const asking = random.shuffled(times(ports, (port) => port)).slice(0, 1 + random.below(ports));
    return [
      ...buffers(occupancies, closed),
      ...asking.map((port) => {
        const { nextHop } = random.pick(heads.filter((head) => head.port === port));
        return select(port, nextHop, 1 + random.below(longest));
      }),
    ];
  }).flat();
}

function vector(
  name: string,
  network: NetworkOptions,
  rules: string[],
  catches: string,
  records: Script,
): Vector {
  const { router } = resolveNetwork(network) as FlexibleConfig;
  const ties = router === "rrfbr" ? ["SELECT-9"] : router.startsWith("mffbr") ? ["SELECT-5"] : [];
  const purpose = { rules: [...rules, ...POLICY_RULES[router], ...ties], catches };
  return blockVector("selector", `${router}/${name}`, network, purpose, records);
}

export function selectorVectorsFor(network: NetworkOptions, prefix: string = ""): Vector[] {
  const { mesh, depth } = resolveNetwork(network);
  const [ports, table] = Mesh.parse(mesh).is3d ? [6, 2] : [4, 1];
  const named = (name: string): string => `${prefix}table-${table}-${name}`;
  return [
    vector(
      named("cells"),
      network,
      [`RESTRICT-${table}`, "SELECT-11"],
      "a forbidden cell of the table allowed, or an allowed one unused",
      everyCell(ports, depth),
    ),
    vector(
      named("random"),
      network,
      ["SELECT-10", "SELECT-11"],
      "requests of one cycle that take the same slot, or any slip in the policy",
      randomHeads(named("random"), ports, depth, 1),
    ),
    vector(
      named("long-packets"),
      network,
      ["SELECT-12", "SELECT-13", "SELECT-11"],
      "a closed buffer used, or another port's buffer entered without room for the packet",
      randomHeads(named("long-packets"), ports, depth, Math.min(depth + 1, 5)),
    ),
  ];
}

function selectorFigures(router: string): Vector[] {
  const plane = { router, mesh: "3x3", depth: 3 };
  const cube = { router, mesh: "3x3x3", depth: 1 };
  const empty = (ports: number): Script => buffers(times(ports, () => 0));
  return [
    vector("fig-1", plane, ["SELECT-11"], "the wrong buffer when the West buffer is full or deep", [
      ...[3, 2].flatMap((west) => [...buffers([2, west, 1, 0]), select(W, N)]),
    ]),
    vector(
      "fig-4",
      cube,
      ["SELECT-10"],
      "the East buffer spent while a westbound packet needs it",
      [...empty(6), ...[select(W, D), select(E, W)]],
    ),
    vector("fig-6", plane, ["SELECT-10"], "the wrong search order", [
      ...empty(4),
      ...[select(E, W), select(S, N), select(N, S)],
    ]),
    vector("fig-7", plane, ["SELECT-10"], "two packets of one cycle spread or stacked wrongly", [
      ...[0, 2].flatMap((held) => [
        ...buffers([held, held, held, held]),
        select(N, S),
        select(W, L),
      ]),
    ]),
  ];
}

export function selectorVectors(): Vector[] {
  return FLEXIBLE_ROUTERS.flatMap((router) => [
    ...selectorFigures(router),
    ...selectorVectorsFor({ router, mesh: "3x3x3", depth: 4 }),
    ...selectorVectorsFor({ router, mesh: "3x3", depth: 3 }),
  ]);
}
