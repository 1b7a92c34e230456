import type { FullPacket } from "../../network/conditions.js";
import type { DeliverEvent } from "../../network/events.js";
import type { OpenPacket, Watch, Watched } from "./watch.js";

/** Cycles by which a stream may fall behind in all, for a pipeline that fills unevenly. */
const SLACK = 8;

/** PROMISE-1: from its first delivery on, a lone stream keeps the declared rate. */
export class RateWatch implements Watch {
  readonly rule = "PROMISE-1";
  readonly needs = "a stream that runs alone";
  tried = false;
  private stream: { first: FullPacket; start?: number; flits: number } | undefined;

  constructor(private readonly watched: Watched) {}

  /** A stream is packets of one source, sink and class, created at once in an empty network. */
  create(packet: FullPacket): void {
    const { open, stimulus } = this.watched;
    if (open.size === 0) this.stream = { first: packet, flits: 0 };
    const keys = ["src", "dst", "class", "cycle"] as const;
    const belongs = keys.every((key) => packet[key] === this.stream?.first[key]);
    const mayStall = stimulus.conditions?.stalls.some(({ node }) => node === packet.dst);
    if (!belongs || packet.pauses?.some(Boolean) || mayStall) this.stream = undefined;
  }

  deliver({ cycle, node, flit }: DeliverEvent, { packet }: OpenPacket): void {
    const { stream } = this;
    if (stream === undefined) return;
    if (stream.start === undefined) {
      stream.start = cycle;
      return;
    }
    const { cyclesPerFlit = 1, headerFlits } = this.watched.target.design;
    stream.flits += flit === 0 ? 1 + headerFlits : 1;
    this.tried ||= stream.flits > 2 * SLACK;
    const [allowed, taken] = [stream.flits * cyclesPerFlit, cycle - stream.start];
    if (taken <= allowed + SLACK) return;
    this.stream = undefined;
    this.watched.report({
      rule: this.rule,
      message: `a lone stream from node ${packet.src} to node ${packet.dst} falls behind its rate`,
      expected: `${stream.flits} flits follow the first within ${allowed} cycles, and ${SLACK} to spare`,
      actual: `they take ${taken} cycles`,
      cycle,
      node,
      packet: packet.packet,
    });
  }
}
