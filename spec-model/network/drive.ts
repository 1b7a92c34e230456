import type { Conditions, FullPacket } from "./conditions.js";
import type { NetworkConfig } from "./config.js";
import { createNetwork, type NetworkFactory } from "./create-network.js";
import type { OfferEvent } from "./events.js";
import type { Network, Observer } from "./network.js";
import { StallSchedule } from "./stalls.js";

export interface DriveOptions extends Observer {
  /** Every flit must be delivered, or forgotten, before this cycle. */
  readonly budget?: number;
  /** Left out, the run is one of protocol 1. */
  readonly conditions?: Conditions;
  readonly onOffer?: (offer: OfferEvent) => void;
  readonly network?: NetworkFactory;
}

export interface Driven {
  /** False if the budget ran out, or the network deadlocked with nothing more to come. */
  readonly drained: boolean;
  /** The cycles that the run lasted. */
  readonly cycles: number;
}

/** Puts packets, sorted by cycle, through a network as a bench does. It retains none of them. */
export function drive(
  config: NetworkConfig,
  packets: Iterable<FullPacket>,
  options: DriveOptions = {},
): Driven {
  const { budget = Infinity, conditions, onOffer, network: build = createNetwork } = options;
  const stalls = new StallSchedule(conditions?.stalls ?? []);
  const resets = (conditions?.resets ?? []).toReversed();
  const coming = packets[Symbol.iterator]();
  const next = (): FullPacket | undefined => coming.next().value as FullPacket | undefined;

  /** END-3, END-4: what follows a reset is a new network. */
  const newNetwork = (cycle: number): Network => {
    const network = build(config, options);
    if (conditions) network.surround({ conditions, stalls, onOffer });
    network.cycle = cycle;
    return network;
  };

  let network = newNetwork(0);
  for (let packet = next(); ;) {
    const reset = resets.at(-1);
    const due = Math.min(packet?.cycle ?? Infinity, reset?.cycle ?? Infinity);
    if (due === Infinity && network.isEmpty) break;
    if (network.isEmpty && network.isStill) network.cycle = Math.max(network.cycle, due);
    if (reset && reset.cycle <= network.cycle) {
      network = newNetwork(reset.cycle + reset.cycles);
      resets.pop();
      continue;
    }
    if (network.cycle >= budget) return { drained: false, cycles: budget };
    for (; packet && packet.cycle <= network.cycle; packet = next()) network.offer(packet);
    network.step();
    const isStuck = !packet && !reset && !network.isEmpty && network.isStill;
    if (isStuck) return { drained: false, cycles: network.cycle };
  }
  const end = network.cycle + (conditions?.linger ?? 0);
  while (network.cycle < end || !network.isStill) network.step();
  return { drained: true, cycles: network.cycle };
}
