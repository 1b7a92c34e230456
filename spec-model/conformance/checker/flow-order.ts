import type { Packet } from "../../network/packet.js";
import { NO_WRAP, seqAfter } from "../../rules/serial.js";
import { FlowTable } from "../../traffic/flow-table.js";
import type { Breach } from "./findings.js";

/** A packet that has arrived. `turn`, its place among those offered, orders those of one cycle. */
type Arrived = readonly [cycle: number, turn: number, seq: number, packet: number];

const [SEEN, FLOW, ENDS, ARRIVED, WORDS] = [0, 1, 2, 3, 7];

/** Bounds the work for a flow that is offered in falling order. */
const MOST_EARLIER = 64;

/** NET-8. For each flow it remembers the arrivals that a packet still to come could be late for. */
export class FlowOrder {
  /** The last-offered packet that has arrived: all that a flow offered in order needs. */
  private readonly latest = new FlowTable(WORDS);
  /** By key: packets offered before that one, with higher numbers than any offered since. */
  private readonly earlier = new Map<number, Arrived[]>();

  /** @param rule The one that promises the order. */
  constructor(
    private readonly rule = "NET-8",
    private readonly seqBits = NO_WRAP,
  ) {}

  /** @param place Its sequence number, counted on past each wrap (END-7). */
  arrive(packet: Packet, turn: number, place = packet.seq): Breach | undefined {
    const isHigher = (rival: Arrived): boolean => seqAfter(rival[2], place) > 0;
    const key = this.keyOf(packet);
    const at = this.latest.find(key);
    const { words } = this.latest;
    const own: Arrived = [packet.cycle, turn, place, packet.packet];
    const known = words[at + SEEN] === 1 ? [arrivedAt(words, at + ARRIVED)] : [];
    const rivals = this.earlier.get(key)?.concat(known) ?? known;
    const overtaker = rivals.find((rival) => byOffer(rival, own) > 0 && isHigher(rival));
    if (overtaker !== undefined) {
      const seq = (overtaker[2] >>> 0) % 2 ** this.seqBits;
      return {
        rule: seq > packet.seq ? this.rule : "END-7",
        message: `packet ${overtaker[3] >>> 0} overtook packet ${packet.packet} of its flow`,
        expected: `number ${packet.seq} arrives before number ${seq}`,
        actual: "it arrives after",
      };
    }
    const kept = rivals.filter((rival) => byOffer(rival, own) > 0 || isHigher(rival));
    kept.push(own);
    const last = kept.sort(byOffer).pop() as Arrived;
    words.set([1, packet.flow, endsOf(packet), ...last], at);
    if (kept.length > 0) this.earlier.set(key, kept.slice(-MOST_EARLIER));
    else this.earlier.delete(key);
    return undefined;
  }

  /** Flows that share a number, but not their ends, get different keys. */
  private keyOf(packet: Packet): number {
    const [flow, ends] = [packet.flow | 0, endsOf(packet)];
    for (let key = flow ^ Math.imul(ends, 0x85ebca6b); ; key = (key + 1) | 0) {
      const at = this.latest.find(key);
      const { words } = this.latest;
      if (words[at + SEEN] === 0) return key;
      if (words[at + FLOW] === flow && words[at + ENDS] === ends) return key;
    }
  }
}

/** A packet's source and destination, in one word. */
export function endsOf({ src, dst }: Packet): number {
  return (src << 16) | dst;
}

function arrivedAt(words: Int32Array, at: number): Arrived {
  return [words[at], words[at + 1], words[at + 2], words[at + 3]];
}

function byOffer(a: Arrived, b: Arrived): number {
  return a[0] - b[0] || a[1] - b[1];
}
