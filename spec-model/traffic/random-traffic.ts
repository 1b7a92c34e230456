import type { Packet } from "../network/packet.js";
import type { Mesh } from "../rules/mesh.js";
import { isInBurst, startsInBurst, type Bursts } from "./bursts.js";
import { FlowTable } from "./flow-table.js";
import { Pacer } from "./pacer.js";
import { PATTERNS, sendsAway, type Destinations } from "./patterns.js";
import { Random } from "./random.js";
import { drawShare } from "./shares.js";
import type { Traffic } from "./traffic.js";
import type { TrafficConfig } from "./traffic-config.js";

/** One Bernoulli process: a node under a pattern, or an edge of a task graph. */
interface Stream extends Destinations {
  readonly src: number;
  /** The chance of a packet in this cycle. Only bursts change it. */
  chance: number;
  /** Its load, as a share of `rate`. */
  readonly share: number;
  /** Of its latest packet. */
  flow: number;
  dst: number;
  seq: number;
}

/** TRAFFIC-1: Bernoulli injection. TRAFFIC-6: it never looks at the network. */
export class RandomTraffic implements Traffic {
  private readonly random: Random;
  private streams: readonly Stream[];
  private readonly pacer: Pacer<Stream> | undefined;
  private readonly sent: Float64Array;
  private readonly due: Stream[] = [];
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
      (stream) => stream.chance > 0 && (config.includeSelf || sendsAway(stream.src, stream)),
    );
    if (config.minGap) this.pacer = new Pacer(this.streams, config.minGap, this.random);
    if (config.bursts) this.setBursts(config.bursts, startsInBurst);
  }

  /** TRAFFIC-2. */
  nextCycle(cycle: number): number {
    const ended = cycle >= this.config.warmup + this.config.cycles || this.streams.length === 0;
    return ended ? Infinity : cycle;
  }

  create(cycle: number, offer: (packet: Packet) => void): void {
    if (this.config.bursts) this.setBursts(this.config.bursts, isInBurst);
    const count = this.pacer ? this.takePaced(this.pacer.due(cycle)) : this.drawCycle();
    if (this.config.trackFlows && this.config.flowSize === Infinity) this.numberPairs(count);
    this.offerDue(count, cycle, offer);
  }

  /** TRAFFIC-16. */
  private setBursts(bursts: Bursts, isOn: typeof isInBurst): void {
    for (const stream of this.streams) {
      stream.chance = isOn(bursts, this.random, stream.chance > 0)
        ? stream.share * bursts.chance
        : 0;
    }
  }

  /** Fills `due` with the streams that send in this cycle, and returns how many do. */
  private readonly drawCycle = (): number => {
    const { random, sent, streams, due } = this;
    const quota = this.config.packetsPerNode;
    let count = 0;
    let finished = false;
    for (const stream of streams) {
      if (random.fraction() >= stream.chance || sent[stream.src] >= quota) continue;
      if (this.config.flowSize === Infinity) this.nextOfPair(stream);
      else this.nextOfSizedFlow(stream);
      due[count++] = stream;
      if (++sent[stream.src] >= quota) finished = true;
    }
    if (finished) this.streams = streams.filter(({ src }) => sent[src] < quota);
    return count;
  };

  /** As `drawCycle`, for streams whose turn has come (TRAFFIC-20). */
  private takePaced(streams: readonly Stream[]): number {
    const { sent, due } = this;
    const quota = this.config.packetsPerNode;
    let count = 0;
    for (const stream of streams) {
      if (sent[stream.src] >= quota) continue;
      if (this.config.flowSize === Infinity) this.nextOfPair(stream);
      else this.nextOfSizedFlow(stream);
      due[count++] = stream;
      if (++sent[stream.src] < quota) continue;
      this.streams = this.streams.filter(({ src }) => src !== stream.src);
    }
    return count;
  }

  /** TRAFFIC-3. Keep it apart from `nextOfPair`: in one method, Node 20's optimiser lost `src`. */
  private nextOfSizedFlow(stream: Stream): void {
    stream.seq = (stream.seq + 1) % this.config.flowSize;
    if (stream.seq > 0) return;
    stream.dst = this.draw(stream);
    stream.flow = this.flows++;
  }

  /** Routers only compare sequence numbers, so if flows are not tracked, any that rise will do. */
  private nextOfPair(stream: Stream): void {
    stream.dst = this.draw(stream);
    stream.flow = stream.src * this.mesh.nodes + stream.dst;
    stream.seq = this.sent[stream.src] | 0;
  }

  private readonly numberPairs = (count: number): void => {
    const { due, nextSeq } = this;
    for (let turn = 0; turn < count; turn++) nextSeq.prefetch(due[turn].flow);
    for (let turn = 0; turn < count; turn++) {
      const word = nextSeq.find(due[turn].flow);
      due[turn].seq = nextSeq.words[word]++;
    }
  };

  private offerDue(count: number, cycle: number, offer: (packet: Packet) => void): void {
    const { packetFlits, lengths } = this.config;
    for (let turn = 0; turn < count; turn++) {
      const { src, dst, flow, seq } = this.due[turn];
      const flits = lengths ? (drawShare(lengths, this.random) as number) : packetFlits;
      offer({ packet: this.packets++, cycle, src, dst, flits, flow, seq });
    }
  }

  /** TRAFFIC-13, TRAFFIC-15. */
  private draw({ src, first, stride, choices }: Stream): number {
    const hotspot = this.config.hotspots && drawShare(this.config.hotspots, this.random);
    if (hotspot !== undefined && (hotspot !== src || this.config.includeSelf)) return hotspot;
    if (choices === 1) return first;
    for (;;) {
      const dst = first + stride * this.random.below(choices);
      if (dst !== src || this.config.includeSelf) return dst;
    }
  }
}

/** TRAFFIC-4: an edge's load is in proportion to its bandwidth. */
function streamsOf(mesh: Mesh, { traffic, rate, packetFlits }: TrafficConfig): Stream[] {
  const stream = (src: number, { first, stride, choices }: Destinations, share: number): Stream => {
    const chance = (share * rate) / packetFlits;
    return { src, first, stride, choices, chance, share, flow: 0, dst: 0, seq: -1 };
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
