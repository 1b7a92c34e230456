import type { Network } from "../network/network.js";
import type { Packet } from "../network/packet.js";
import { L, PORT_NAMES, portIndex, type PortName } from "../rules/ports.js";
import { Histogram, type Distribution } from "./histogram.js";

export interface LinkLoad {
  readonly node: number;
  readonly port: PortName;
  /** STAT-9: flits a cycle. */
  readonly load: number;
}

/** What the routers counted in the measured cycles. */
export interface WindowStatistics {
  /** STAT-4: flits delivered a node a cycle. */
  readonly acceptedRate: number;
  /** STAT-6. */
  readonly blockings: number;
  /** STAT-7: the fraction of stored packets that went to each buffer; the local buffer is left out. */
  readonly bufferShare: Readonly<Partial<Record<PortName, number>>>;
  /** STAT-8: stored packets that found 0, 1, 2, … flits ahead of them. */
  readonly entryPosition: readonly number[];
  readonly linkLoad: readonly LinkLoad[];
}

export function windowStatistics({ mesh, counters }: Network, cycles: number): WindowStatistics {
  const stored = [...counters.stored.subarray(0, mesh.is3d ? 6 : 4)];
  const total = stored.reduce((sum, count) => sum + count, 0);
  const linkLoad = [];
  for (let node = 0; node < mesh.nodes; node++) {
    for (let port = 0; port < L; port++) {
      const load = ratio(counters.linkFlits[portIndex(node, port)], cycles);
      if (mesh.hasLink(node, port)) linkLoad.push({ node, port: PORT_NAMES[port], load });
    }
  }
  return {
    acceptedRate: ratio(counters.flitsDelivered, mesh.nodes * cycles),
    blockings: counters.blockings,
    bufferShare: Object.fromEntries(stored.map((n, port) => [PORT_NAMES[port], ratio(n, total)])),
    entryPosition: [...counters.entryPosition],
    linkLoad,
  };
}

/** What became of the measured packets. A mean over no packets is null. */
export interface PacketStatistics {
  /** STAT-2: from creation to the tail's arrival. */
  readonly averageLatency: number | null;
  readonly latency: Distribution | null;
  /** From the head's injection to the tail's arrival. */
  readonly networkLatency: Distribution | null;
  /** STAT-3. */
  readonly averageHops: number | null;
  /** STAT-5: the mean, over nodes that received any, of packets received ÷ the cycle of the last. */
  readonly nodeThroughput: number;
}

export class PacketTally {
  private readonly latency = new Histogram();
  private readonly networkLatency = new Histogram();
  private readonly received: Float64Array;
  private readonly lastArrival: Float64Array;
  private hops = 0;

  /** @param start The first measured cycle, from which `nodeThroughput` counts. */
  constructor(
    nodes: number,
    private readonly start: number,
  ) {
    this.received = new Float64Array(nodes);
    this.lastArrival = new Float64Array(nodes);
  }

  add(packet: Packet, arrival: number, injected: number, hops: number): void {
    this.latency.add(arrival - packet.cycle);
    this.networkLatency.add(arrival - injected);
    this.hops += hops;
    this.received[packet.dst]++;
    this.lastArrival[packet.dst] = arrival - this.start;
  }

  statistics(): PacketStatistics {
    const latency = this.latency.distribution();
    const rates = this.received.map((count, node) => ratio(count, this.lastArrival[node]));
    const receivers = rates.filter((rate) => rate > 0);
    const total = receivers.reduce((sum, rate) => sum + rate, 0);
    return {
      averageLatency: latency && latency.mean,
      latency,
      networkLatency: this.networkLatency.distribution(),
      averageHops: latency && this.hops / this.latency.count,
      nodeThroughput: ratio(total, receivers.length),
    };
  }
}

export function ratio(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}
