import type { Packet } from "../network/packet.js";
import type { Mesh } from "../rules/mesh.js";
import { FlowTable } from "./flow-table.js";
import { PATTERNS, type Destinations } from "./patterns.js";
import { Random } from "./random.js";
import type { Traffic } from "./traffic.js";
import type { TrafficConfig } from "./traffic-config.js";

/** One Bernoulli process: a node under a pattern, or an edge of a task graph. */
interface Stream extends Destinations {
  readonly src: number;
  /** The chance of a packet in each cycle. */
  readonly chance: number;
  /** With a flow size: the flow being sent. */
  flow: number;
  dst: number;
  seq: number;
}

/** TRAFFIC-9: Bernoulli injection. TRAFFIC-14: it never looks at the network. */
export class RandomTraffic implements Traffic {
  private readonly random: Random;
  private streams: readonly Stream[];
  private readonly sent: Float64Array;
  private packets = 0;
  private flows = 0;

  /** @param nextSeq Its first word for each flow counts that flow's packets. */
  constructor(
    private readonly mesh: Mesh,
    private readonly config: TrafficConfig,
    private readonly nextSeq: FlowTable = new FlowTable(1),
  ) {
    this.random = new Random(config.seed);
    this.sent = new Float64Array(mesh.nodes);
    this.streams = streamsOf(mesh, config).filter(
      ({ src, first, choices, chance }) =>
        chance > 0 && (config.includeSelf || choices > 1 || first !== src),
    );
  }

  /** TRAFFIC-10. */
  nextCycle(cycle: number): number {
    const ended = cycle >= this.config.warmup + this.config.cycles || this.streams.length === 0;
    return ended ? Infinity : cycle;
  }

  readonly create = (cycle: number, offer: (packet: Packet) => void): void => {
    const { random, sent, streams } = this;
    const quota = this.config.packetsPerNode;
    const sized = this.config.flowSize !== Infinity;
    let finished = false;
    for (const stream of streams) {
      if (random.fraction() >= stream.chance || sent[stream.src] >= quota) continue;
      offer(sized ? this.nextOfSizedFlow(stream, cycle) : this.nextOfPair(stream, cycle));
      if (++sent[stream.src] >= quota) finished = true;
    }
    if (finished) this.streams = streams.filter(({ src }) => sent[src] < quota);
  };

  /** TRAFFIC-11. Keep it apart from `nextOfPair`: in one method, Node 20's optimiser lost `src`. */
  private nextOfSizedFlow(stream: Stream, cycle: number): Packet {
    if (stream.seq % this.config.flowSize === 0) {
      stream.dst = this.draw(stream);
      stream.flow = this.flows++;
      stream.seq = 0;
    }
    const { src, dst, flow } = stream;
    const flits = this.config.packetFlits;
    return { packet: this.packets++, cycle, src, dst, flits, flow, seq: stream.seq++ };
  }

  private nextOfPair(stream: Stream, cycle: number): Packet {
    const dst = this.draw(stream);
    const { src } = stream;
    const flow = src * this.mesh.nodes + dst;
    // Routers only compare sequence numbers, so any that rise will do for them.
    const seq = this.config.trackFlows ? this.takeSeq(flow) : this.sent[src] | 0;
    return { packet: this.packets++, cycle, src, dst, flits: this.config.packetFlits, flow, seq };
  }

  private takeSeq(flow: number): number {
    const word = this.nextSeq.find(flow);
    return this.nextSeq.words[word]++;
  }

  /** TRAFFIC-7. */
  private draw({ src, first, stride, choices }: Stream): number {
    if (choices === 1) return first;
    for (;;) {
      const dst = first + stride * this.random.below(choices);
      if (dst !== src || this.config.includeSelf) return dst;
    }
  }
}

/** TRAFFIC-12: an edge's load is in proportion to its bandwidth. */
function streamsOf(mesh: Mesh, { traffic, rate, packetFlits }: TrafficConfig): Stream[] {
  const stream = (src: number, { first, stride, choices }: Destinations, share: number): Stream => {
    const chance = (share * rate) / packetFlits;
    return { src, first, stride, choices, chance, flow: 0, dst: 0, seq: 0 };
  };
  if (typeof traffic === "string") {
    const destinations = PATTERNS[traffic](mesh, traffic);
    return Array.from({ length: mesh.nodes }, (_, src) => stream(src, destinations(src), 1));
  }
  const { graph, placement } = traffic;
  const heaviest = graph.edges.reduce((most, edge) => Math.max(most, edge.mbps), 0);
  return graph.edges.map(({ src, dst, mbps }) =>
    stream(placement[src], { first: placement[dst], stride: 0, choices: 1 }, mbps / heaviest),
  );
}
