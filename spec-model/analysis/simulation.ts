import { LIMITS } from "../limits.js";
import type { NetworkConfig } from "../network/config.js";
import { createNetwork, type NetworkFactory } from "../network/create-network.js";
import type { Network, Observer } from "../network/network.js";
import type { Packet } from "../network/packet.js";
import type { NetworkOod, OodSummary } from "./network-ood.js";
import type { Traffic } from "../traffic/traffic.js";
import {
  PacketTally,
  ratio,
  windowStatistics,
  type PacketStatistics,
  type WindowStatistics,
} from "./statistics.js";
import { deadlockOf, type Deadlock } from "./stuck.js";

export interface RunOptions extends Observer {
  /** Called for each packet as it is created. */
  readonly onCreate?: (packet: Packet) => void;
  /** @internal Builds a router other than the reference. */
  readonly network?: NetworkFactory;
}

/** The packets of a run, and which of them count. */
export interface Workload {
  readonly traffic: Traffic;
  /** Packets created from `start` to before `end` are measured; `end` may be Infinity. */
  readonly start: number;
  readonly end: number;
  /** The packets are in memory already, so a long backlog is no reason to stop. */
  readonly bounded: boolean;
  readonly ood: NetworkOod | undefined;
  /** A packet's rank in its flow. */
  readonly rank: (packet: Packet) => number;
}

export interface SimulationResult extends WindowStatistics, PacketStatistics {
  readonly parameters: NetworkConfig;
  /** STAT-1: cycles run, the drain included. */
  readonly cycles: number;
  /** Packets over the whole run, warm-up included. */
  readonly created: number;
  readonly delivered: number;
  /** Packets created in the measured cycles. */
  readonly measured: number;
  /** STAT-4: flits created a node a measured cycle. */
  readonly offeredRate: number;
  /** STAT-10. Null if flows were not tracked. */
  readonly ood: number | null;
  readonly order: OodSummary | null;
  /** STAT-11: the source queues grew, while measured, by over 1% of the packets and over one a node. */
  readonly saturated: boolean;
  /** Creation stopped early, as the source queues passed their limit. */
  readonly cutShort: boolean;
  readonly deadlock: Deadlock | null;
}

/** One run: create packets, then drain. It can be stepped in slices, so that a caller stays awake. */
export class Simulation {
  readonly network: Network;
  private readonly tally: PacketTally;
  private readonly offer: (packet: Packet) => void;
  private created = 0;
  private delivered = 0;
  private measured = 0;
  private measuredFlits = 0;
  private startBacklog: number | undefined;
  private peakBacklog = 0;
  private cutShort = false;
  private drained: number | undefined;
  private deadlock: Deadlock | null = null;
  private window: (WindowStatistics & { offeredRate: number }) | undefined;

  constructor(
    config: NetworkConfig,
    private readonly workload: Workload,
    options: RunOptions = {},
  ) {
    const { network = createNetwork, onCreate, onEvent, onDelivery } = options;
    const { start, ood, rank } = workload;
    this.network = network(config, {
      onEvent,
      onDelivery: (packet, arrival, injected, hops) => {
        this.delivered++;
        if (packet.cycle >= start) this.tally.add(packet, arrival, injected, hops);
        ood?.arrive(packet.flow, rank(packet), packet.cycle >= start);
        onDelivery?.(packet, arrival, injected, hops);
      },
    });
    this.tally = new PacketTally(this.network.mesh.nodes, start);
    this.offer = (packet) => {
      this.created++;
      if (packet.cycle >= start) {
        this.measured++;
        this.measuredFlits += packet.flits;
      }
      onCreate?.(packet);
      this.network.offer(packet);
    };
  }

  /** Runs at most so many cycles. Returns true once the run has drained or deadlocked. */
  run(cycles: number = Infinity): boolean {
    for (let left = cycles; left > 0; left--) if (!this.step()) return true;
    return false;
  }

  private step(): boolean {
    const { network, workload } = this;
    const next = this.cutShort ? Infinity : workload.traffic.nextCycle(network.cycle);
    if (this.deadlock) return false;
    if (network.isEmpty && next === Infinity) {
      // The last slots may come free after the last delivery; a trace has those events too.
      this.drained ??= network.cycle;
      if (network.isStill) return false;
    }
    if (next > network.cycle && network.isEmpty && network.isStill) network.cycle = next;
    if (this.startBacklog === undefined && network.cycle >= workload.start) {
      this.startBacklog = network.backlog;
      network.counters.clear();
    }
    if (network.cycle === next) workload.traffic.create(next, this.offer);
    network.step();
    if (network.cycle === workload.end) this.closeWindow(workload.end);
    if (network.backlog > this.peakBacklog) this.noteBacklog();
    if (network.isStill && !network.isEmpty) this.deadlock = deadlockOf(network);
    return true;
  }

  private noteBacklog(): void {
    const { network, workload } = this;
    if (this.startBacklog !== undefined) this.peakBacklog = network.backlog;
    if (network.backlog <= LIMITS.backlog || workload.bounded) return;
    this.cutShort = true;
    this.closeWindow(network.cycle);
  }

  private closeWindow(end: number): WindowStatistics & { offeredRate: number } {
    const cycles = Math.max(0, end - this.workload.start);
    if (cycles === 0) this.network.counters.clear();
    return (this.window ??= {
      offeredRate: ratio(this.measuredFlits, this.network.mesh.nodes * cycles),
      ...windowStatistics(this.network, cycles),
    });
  }

  /** Call when `run` has returned true. */
  result(): SimulationResult {
    const { network, created, delivered, measured, cutShort, deadlock } = this;
    const order = this.workload.ood?.summary() ?? null;
    const cycles = this.drained ?? network.cycle;
    const growth = this.peakBacklog - (this.startBacklog ?? 0);
    return {
      parameters: network.config,
      cycles,
      created,
      delivered,
      measured,
      ...this.tally.statistics(),
      ood: order && order.ood,
      order,
      saturated: cutShort || growth > Math.max(measured / 100, network.mesh.nodes),
      cutShort,
      deadlock,
      ...this.closeWindow(Math.min(cycles, this.workload.end)),
    };
  }
}
