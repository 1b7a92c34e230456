import { expect } from "chai";
import { startSimulation, type SimulateOptions } from "../../spec-model/analysis/simulate.js";
import type { SimulationResult } from "../../spec-model/analysis/simulation.js";
import type { TraceEvent } from "../../spec-model/network/events.js";
import type { Packet } from "../../spec-model/network/packet.js";

/** No scenario runs so long. A model that never drains then fails, where it would hang. */
const MOST_CYCLES = 200_000;

export interface Delivery extends Packet {
  readonly arrival: number;
  readonly hops: number;
}

/** A simulation, run until it drained or deadlocked. */
export class Run {
  readonly packets: Packet[] = [];
  /** In order of arrival. */
  readonly deliveries: Delivery[] = [];
  readonly result: SimulationResult;
  private log: TraceEvent[] | undefined;

  constructor(readonly options: SimulateOptions) {
    this.result = finish({
      ...options,
      onCreate: (packet) => this.packets.push(packet),
      onDelivery: (packet, arrival, _, hops) => this.deliveries.push({ ...packet, arrival, hops }),
    });
  }

  /** From a second run, so that a scenario that reads no event does not pay for them. */
  get events(): readonly TraceEvent[] {
    if (this.log) return this.log;
    const log: TraceEvent[] = [];
    finish({ ...this.options, onEvent: (event) => log.push(event) });
    return (this.log = log);
  }
}

function finish(options: SimulateOptions): SimulationResult {
  const simulation = startSimulation(options);
  expect(simulation.run(MOST_CYCLES), `the run ends within ${MOST_CYCLES} cycles`).to.equal(true);
  return simulation.result();
}
