import assert from "node:assert/strict";
import { startSimulation, type SimulateOptions } from "../../spec-model/analysis/simulate.js";
import type { SimulationResult } from "../../spec-model/analysis/simulation.js";
import type { Conditions } from "../../spec-model/network/conditions.js";
import { resolveNetwork, type NetworkConfig } from "../../spec-model/network/config.js";
import { drive, type DriveOptions } from "../../spec-model/network/drive.js";
import type { OfferEvent, TraceEvent } from "../../spec-model/network/events.js";
import type { Packet } from "../../spec-model/network/packet.js";

/** No scenario runs so long. A model that never drains then fails, where it would hang. */
const MOST_CYCLES = 200_000;

export interface Delivery extends Packet {
  readonly arrival: number;
  readonly hops: number;
}

export interface RunSetting extends SimulateOptions {
  /** With these, the listed packets are offered under protocol 2. */
  readonly conditions?: Conditions;
}

/** A simulation, run until it drained or deadlocked. */
export class Run {
  readonly packets: Packet[] = [];
  /** In order of arrival. */
  readonly deliveries: Delivery[] = [];
  readonly offers: OfferEvent[] = [];
  readonly parameters: NetworkConfig;
  private readonly outcome: Outcome;
  private log: TraceEvent[] | undefined;

  constructor(
    readonly options: RunSetting,
    logsAtOnce: boolean = false,
  ) {
    this.parameters = resolveNetwork(options);
    const log: TraceEvent[] | undefined = (this.log = logsAtOnce ? [] : undefined);
    this.outcome = finish({
      ...options,
      onEvent: log && ((event) => log.push(event)),
      onOffer: (offer) => this.offers.push(offer),
      onCreate: (packet) => this.packets.push(packet),
      onDelivery: (packet, arrival, _, hops) => this.deliveries.push({ ...packet, arrival, hops }),
    });
  }

  /** Under protocol 2 a run has no statistics but its `cycles`. */
  get result(): SimulationResult {
    return this.outcome as SimulationResult;
  }

  /** Unless logged at once, from a second run, so that a scenario that reads no event does not pay for them. */
  get events(): readonly TraceEvent[] {
    if (this.log) return this.log;
    const log: TraceEvent[] = [];
    finish({ ...this.options, onEvent: (event) => log.push(event) });
    return (this.log = log);
  }
}

type Outcome = Pick<SimulationResult, "cycles">;

function finish(options: RunSetting & Pick<DriveOptions, "onOffer">): Outcome {
  if (options.conditions) {
    const packets = (options.packets ?? []).toSorted((a, b) => a.cycle - b.cycle);
    for (const packet of packets) options.onCreate?.(packet);
    const { drained, cycles } = drive(resolveNetwork(options), packets, {
      ...options,
      budget: MOST_CYCLES,
    });
    assert.ok(drained, `the network does not drain within ${MOST_CYCLES} cycles`);
    return { cycles };
  }
  const simulation = startSimulation(options);
  assert.ok(simulation.run(MOST_CYCLES), `the run does not end within ${MOST_CYCLES} cycles`);
  return simulation.result();
}
