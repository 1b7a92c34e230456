import { startSimulation, type SimulateOptions } from "../../../spec-model/analysis/simulate.js";
import type { Simulation, SimulationResult } from "../../../spec-model/analysis/simulation.js";
import { resolveNetwork } from "../../../spec-model/network/config.js";
import { EVENT_KINDS } from "../../../spec-model/network/events.js";
import { DeliveryWriter } from "../../formats/logs/delivery-writer.js";
import { LogWriter } from "../../formats/logs/log-writer.js";
import type { PacketTable } from "../../formats/logs/packet-table.js";

/** Router-cycles in a slice: a few milliseconds of work. */
const SLICE = 50_000;

export interface Recording {
  /** The table that the packets came from, whose columns and flow names the deliveries keep. */
  readonly table?: PacketTable;
  /** Takes the text of the delivery table, in pieces. */
  readonly deliveries?: (text: string) => void;
  /** Takes the text of the log, in pieces. */
  readonly trace?: (text: string) => void;
  /** Awaited between slices of the run. */
  readonly pause?: (simulation: Simulation) => Promise<void>;
}

/** `simulate`, in slices, writing its deliveries and its log as it goes. */
export async function recordedRun(
  options: Omit<SimulateOptions, "onCreate" | "onEvent" | "onDelivery">,
  { table, deliveries, trace, pause }: Recording,
): Promise<SimulationResult> {
  const header = { parameters: resolveNetwork(options), events: EVENT_KINDS };
  const rows = deliveries && new DeliveryWriter(deliveries, table);
  const log = trace && new LogWriter(trace, header);
  const simulation = startSimulation({
    ...options,
    ...(table && { packets: table.packets }),
    onCreate:
      (rows ?? log) &&
      ((packet) => {
        rows?.create(packet);
        log?.add({ kind: "packet", ...packet });
      }),
    onEvent: log && ((event) => log.add(event)),
    onDelivery: rows && ((packet, arrival) => rows.deliver(packet, arrival)),
  });
  const cycles = Math.ceil(SLICE / simulation.network.mesh.nodes);
  while (!simulation.run(cycles)) await pause?.(simulation);
  const result = simulation.result();
  rows?.finish();
  log?.finish(result.deadlock ? "budget" : "done");
  return result;
}
