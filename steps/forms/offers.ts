import { join } from "node:path";
import { readDeliveryTable } from "../../harness/formats/logs/packet-table.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { networkFrom, REFERENCE } from "../../spec-model/conformance/parts.js";
import type { NetworkFactory } from "../../spec-model/network/create-network.js";
import type { Packet } from "../../spec-model/network/packet.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import type { Restrictions } from "../../spec-model/rules/restrictions.js";
import { readPackets } from "../support/packet-table.js";
import { list, number, numbers, rows, settings, type Row, type Table } from "../support/parse.js";
import { Run, type RunSetting } from "../support/run.js";
import { step } from "../support/step.js";
import { NETWORK_OPTIONS } from "../support/subject.js";
import type { World } from "../support/world.js";

const TRAFFIC_OPTIONS = list(
  "rate min-gap packet-flits flow-size include-self seed warmup cycles packets-per-node " +
    "hotspots burst-on burst-off burst-chance packet-lengths",
);

/** What another simulator gave for the packets of the latest recorded run. */
export class Recorded {
  arrivals = new Map<number, number | null>();
}

function restricted(restrictions: Restrictions): NetworkFactory {
  return networkFrom({
    ...REFERENCE,
    flexibleRules: (config) => ({ ...REFERENCE.flexibleRules(config), restrictions }),
  });
}

function offer(world: World, traffic: RunSetting): void {
  const network = world.restrictions && restricted(world.restrictions);
  world.runs.push(new Run({ ...world.network, ...(network && { network }), ...traffic }));
}

export const OFFER_STEPS = [
  step(
    "these packets are offered:",
    "Runs the network until it drains or deadlocks. Columns: `src`, `dst`, and at will `packet` (a name), `cycle` (0), `flits` (1), `flow` (one for each pair of nodes), `seq` (counted), `class`, `pauses`, `payloads`.",
    (world, table: Table) => offer(world, { packets: readPackets(table, world.packetNames) }),
  ),
  step(
    "these bursts are offered:",
    "Each row is a flow of one-flit packets from cycle 0. Columns: `src`, `dst`, `packets`, and at will the cycles `apart` (0). Packets are numbered from 0, row by row.",
    (world, table: Table) => {
      const packets: Packet[] = [];
      rows(table, ["src", "dst", "packets", "apart"]).forEach((row, flow) => {
        const [src, dst, count, apart] = [row.src, row.dst, row.packets, row.apart ?? "0"].map(
          number,
        );
        for (let seq = 0; seq < count; seq++) {
          packets.push({
            packet: packets.length,
            cycle: seq * apart,
            src,
            dst,
            flits: 1,
            flow,
            seq,
          });
        }
      });
      offer(world, { packets });
    },
  ),
  step(
    "{word} traffic is offered with {options}",
    "A pattern, or `task-graph`. The options are the traffic flags of `simulate`, and `placement`: the tasks' nodes.",
    (world, pattern: string, { placement, ...options }: Row) =>
      offer(world, {
        traffic: (pattern === "task-graph" && world.graph) || pattern,
        ...(placement && { placement: numbers(placement) }),
        ...settings(options, TRAFFIC_OPTIONS),
      }),
  ),
  step(
    'the packets of "{word}" are offered',
    "Those of another simulator's run, recorded in `data/`.",
    async (world, file: string) => {
      const mesh = Mesh.parse(world.network.mesh ?? "");
      const { rows: packets } = await readDeliveryTable(join(PACKAGE_ROOT, "data", file), mesh);
      world.state(Recorded).arrivals = new Map(packets.map((row) => [row.packet, row.arrival]));
      offer(world, { packets });
    },
  ),
  step(
    "the same is offered to {router} routers[ with {options}]",
    "Repeats the latest run on other routers.",
    (world, router: string, options?: Row) => {
      const changed = { router, orderAware: undefined, ...settings(options, NETWORK_OPTIONS) };
      world.runs.push(new Run({ ...world.run.options, ...changed }));
    },
  ),
];
