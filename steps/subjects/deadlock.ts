import assert from "node:assert/strict";
import { flawInOrder } from "../../spec-model/analysis/deadlock/check-order.js";
import { networkOf } from "../../spec-model/analysis/deadlock/design-network.js";
import { resolveDesign, type DesignOptions } from "../../spec-model/analysis/deadlock/design.js";
import { dimensionOrderOfLinks } from "../../spec-model/analysis/deadlock/links.js";
import {
  analyzeDeadlock,
  findOrder,
  type Deadlocked,
} from "../../spec-model/analysis/deadlock/prove.js";
import { NO_RESTRICTIONS } from "../../spec-model/analysis/deadlock/tables.js";
import { DEADLOCK_WITNESSES } from "../../spec-model/analysis/deadlock/witnesses.js";
import type { Deadlock } from "../../spec-model/analysis/stuck.js";
import type { Packet } from "../../spec-model/network/packet.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { PORT_NAMES, type PortName } from "../../spec-model/rules/ports.js";
import { TABLE_2, type Restrictions } from "../../spec-model/rules/restrictions.js";
import { list, named, number, oneOf, port, settingsIn, type Row } from "../support/parse.js";
import { Run } from "../support/run.js";
import { lazy, subject } from "../support/subject.js";
import type { World } from "../support/world.js";
import { SHARED_BUFFERS } from "./selector.js";

export const CHANGES = list("packet-flits admission escape-vc");

/** A 2D mesh ignores the rows and next hops of Table 2 that Table 1 lacks. */
function restrictionsIn(row: Row, world: World): Restrictions | undefined {
  let table = row.restrictions
    ? named(row.restrictions, { none: NO_RESTRICTIONS })
    : world.restrictions;
  for (const [input, cell] of Object.entries(row)) {
    const [, buffer, how] = /^(\w) (also|never) holds$/.exec(input) ?? [];
    if (!how) continue;
    const [hop, hops] = [oneOf(cell, PORT_NAMES), (table ??= TABLE_2)[buffer as PortName] ?? []];
    assert.equal(hops.includes(hop), how === "never", `"${input} ${cell}" changes nothing`);
    table = {
      ...table,
      [buffer]: how === "also" ? [...hops, hop] : hops.filter((each) => each !== hop),
    };
  }
  return table;
}

/** Packets, offered to a network with some rules changed and to the same as it is specified. */
class Trial {
  readonly deadlock: Deadlock | null;
  readonly changed: "deadlock" | "drain";
  readonly specified: "deadlock" | "drain";
  readonly hasProof: boolean;

  constructor(network: DesignOptions, changes: DesignOptions, packets: readonly Packet[]) {
    const packetFlits = Math.max(...packets.map(({ flits }) => flits));
    const design = resolveDesign({ ...network, ...changes, packetFlits });
    const { deadlock, delivered } = new Run({ ...network, packets, network: networkOf(design) })
      .result;
    this.deadlock = deadlock;
    this.changed = deadlock && delivered < packets.length ? "deadlock" : "drain";
    this.specified =
      new Run({ ...network, packets }).deliveries.length === packets.length ? "drain" : "deadlock";
    this.hasProof = findOrder(design) !== undefined;
  }
}

function stimulusFor(network: DesignOptions, name: string): readonly Packet[] {
  const witness = named(
    name,
    Object.fromEntries(DEADLOCK_WITNESSES.map((each) => [each.name, each])),
  );
  assert.deepEqual(network, witness.network, `${name} is for ${JSON.stringify(witness.network)}`);
  return witness.packets;
}

export const PROVER = subject({
  name: "deadlock prover",
  means:
    "The scenario's network, with the changes that the inputs name. The `verdict` is `safe`, `deadlocks` or `undecided`; `flaw` is that of the `order` of links, which may be `dimension order`. " +
    "The named `stimulus`, or else the packets that the search found, are offered to the `changed routers` and the `specified routers`, which `deadlock` or `drain`.",
  inputs: [
    ...CHANGES,
    "restrictions",
    ...SHARED_BUFFERS.flatMap((name) => [`${name} also holds`, `${name} never holds`]),
    "effort",
    "order",
    "stimulus",
  ],
  put: (given, world) =>
    given.map((row) => {
      const { network } = world;
      const changes = { ...settingsIn(row, CHANGES), restrictions: restrictionsIn(row, world) };
      const options = { ...network, ...changes };
      const verdict = lazy(() => analyzeDeadlock({ ...options, ...settingsIn(row, ["effort"]) }));
      const found = (): Deadlocked => {
        assert.equal(verdict().deadlockFree, false, "the search found no deadlock");
        return verdict() as Deadlocked;
      };
      const packets = (): readonly Packet[] =>
        row.stimulus ? stimulusFor(network, row.stimulus) : found().packets;
      return {
        row,
        options,
        verdict,
        found,
        trial: lazy(() => new Trial(network, changes, packets())),
      };
    }),
  answers: {
    verdict: ({ verdict }) =>
      named(String(verdict().deadlockFree), {
        true: "safe",
        false: "deadlocks",
        null: "undecided",
      }),
    "for any length": ({ verdict }) => (verdict() as { anyLength?: boolean }).anyLength,
    flaw({ row, options }) {
      const design = resolveDesign(options);
      const order =
        row.order === "dimension order"
          ? dimensionOrderOfLinks(Mesh.parse(design.mesh))
          : list(row.order).map((link) => ({
              node: number(link.slice(0, -1)),
              port: port(link.slice(-1)),
            }));
      return flawInOrder(design, order);
    },
    "packets found": ({ found }) => found().packets.length,
    "buffers in the ring": ({ found }) => found().deadlock.ring.length,
    "buffers that each waits for": ({ found }) =>
      found().deadlock.waits.map(({ waitsFor }) => waitsFor.length),
    "changed routers": ({ trial }) => trial().changed,
    "specified routers": ({ trial }) => trial().specified,
    proof: ({ trial }) => trial().hasProof,
  },
  claims: {
    "routers {numbers} wait for each other in turn, one way round or the other"(
      { trial },
      nodes: number[],
    ) {
      const waitsOn = (from: number, to: number): boolean =>
        (trial().deadlock?.waits ?? []).some(
          ({ buffer, waitsFor }) =>
            buffer.node === from && waitsFor.some(({ node }) => node === to),
        );
      return [nodes, nodes.toReversed()].some((ring) =>
        ring.every((from, step) => waitsOn(from, ring[(step + 1) % ring.length])),
      );
    },
  },
});

export const NAMED_STIMULI = subject({
  name: "named stimuli",
  means: "Each has a network and a fault of its own. They are numbered from 0.",
  inputs: ["number"],
  put: (given) =>
    given.map((row) =>
      lazy(() => {
        const { network, fault, packets } = DEADLOCK_WITNESSES[number(row.number)];
        return new Trial(network, fault, packets);
      }),
    ),
  answers: { count: () => DEADLOCK_WITNESSES.length },
  claims: {
    "the faulty routers deadlock, and have no proof": (trial) =>
      trial().changed === "deadlock" && !trial().hasProof,
    "the specified routers drain": (trial) => trial().specified === "drain",
  },
});
