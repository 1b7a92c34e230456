import { NO_WRAP, seqAfter } from "../../rules/serial.js";
import type { Breach } from "./findings.js";
import { areComparable } from "./numbers.js";
import { flitName } from "./words.js";

interface QueuedPacket {
  readonly packet: number;
  readonly flits: number;
  readonly flow: number;
  readonly seq: number;
}

interface Entry {
  readonly item: QueuedPacket;
  /** The id of the packet that was at the head when this one began to arrive. */
  readonly firstHead: number | undefined;
  stored: number;
  departed: number;
  /** A lower number of its flow has been sorted ahead of it. */
  passed: boolean;
  /** END-7: it was sorted among numbers that are too far apart to be put in order. */
  loose: boolean;
}

/** The order in which one buffer's packets must leave, followed from its stores and departures. */
export class ShadowQueue {
  private readonly entries: Entry[] = [];

  constructor(
    private readonly orderAware: boolean,
    private readonly seqBits = NO_WRAP,
  ) {}

  /** In packets. */
  get length(): number {
    return this.entries.length;
  }

  forgetHead(): void {
    this.entries.shift();
  }

  /** The flit that must leave next, whether or not it is here yet. */
  due(): { packet: number; flit: number } | undefined {
    const head = this.entries.at(0);
    return head && { packet: head.item.packet, flit: head.departed };
  }

  /** Whether a flit of the packet with this id is here. */
  holds(packet: number): boolean {
    return this.entries.some((e) => e.item.packet === packet && e.stored > e.departed);
  }

  /** The packets with a flit here. */
  packets(): QueuedPacket[] {
    return this.entries.filter((entry) => entry.stored > entry.departed).map(({ item }) => item);
  }

  store(item: QueuedPacket): void {
    const { entries } = this;
    let entry = entries.findLast((e) => e.item.packet === item.packet && e.stored < item.flits);
    if (entry === undefined) {
      entry = {
        item,
        firstHead: entries.at(0)?.item.packet,
        stored: 0,
        departed: 0,
        passed: false,
        loose: false,
      };
      entries.push(entry);
    }
    if (++entry.stored === item.flits && this.orderAware) this.sortFlow(item);
  }

  /** Stated as a sort and not as Algorithm 2, so that it checks the model too. */
  private sortFlow({ flow, seq }: QueuedPacket): void {
    const { entries } = this;
    const places = [...entries.keys()].filter((at) => at > 0 && entries[at].item.flow === flow);
    const after = ({ item }: Entry): number => seqAfter(item.seq, seq, this.seqBits);
    const sorted = places.map((at) => entries[at]).sort((a, b) => after(a) - after(b));
    const numbers = sorted.map(({ item }) => item.seq);
    const loose = !areComparable(numbers, this.seqBits) || sorted.some((entry) => entry.loose);
    for (const entry of sorted) {
      entry.passed ||= after(entry) > 0;
      entry.loose = loose;
    }
    places.forEach((at, turn) => (entries[at] = sorted[turn]));
  }

  /** Call only for a packet that the queue `holds`. A packet out of turn becomes the head. */
  depart(packet: number, flit: number): Breach | undefined {
    const { entries } = this;
    const place = entries.findIndex((e) => e.item.packet === packet && e.stored > e.departed);
    const [head, entry] = [entries[0], entries[place]];
    let breach: Breach | undefined;
    if (flit === entry.departed && this.areEquals(head, entry)) {
      [entries[0], entries[place]] = [entry, head];
    } else if (entry !== head || flit !== entry.departed) {
      const expected = flitName({ packet: head.item.packet, flit: head.departed });
      breach = { ...this.blame(head, entry), expected, actual: flitName({ packet, flit }) };
      entries.unshift(...entries.splice(place, 1));
    }
    if (++entry.departed === entry.item.flits) entries.shift();
    return breach;
  }

  /** REORDER-2 leaves the order of two packets with one number open, once both are passed. */
  private areEquals({ item, departed, passed, loose }: Entry, other: Entry): boolean {
    if (departed > 0 || item.flow !== other.item.flow) return false;
    return (loose && other.loose) || (passed && other.passed && item.seq === other.item.seq);
  }

  private blame(head: Entry, leaver: Entry): Breach {
    const passes = `packet ${leaver.item.packet} leaves before packet ${head.item.packet}`;
    if (head === leaver) {
      const message = `the flits of packet ${head.item.packet} leave out of order`;
      return { rule: this.orderAware ? "REORDER-6" : "REORDER-1", message };
    }
    if (!this.orderAware) return { rule: "REORDER-1", message: `${passes}, which came first` };
    if (head.departed > 0) {
      return { rule: "REORDER-6", message: `${passes} has left whole` };
    }
    if (head.item.flow !== leaver.item.flow) {
      return { rule: "REORDER-3", message: `${passes}, which is of another flow` };
    }
    const after = seqAfter(leaver.item.seq, head.item.seq, this.seqBits);
    if (after > 0 && leaver.item.seq < head.item.seq) {
      return { rule: "END-7", message: `${passes}, which is from before their numbers wrapped` };
    }
    if (after >= 0) {
      const why = after > 0 ? "is earlier in their flow" : "came first with the same number";
      return { rule: "REORDER-2", message: `${passes}, which ${why}` };
    }
    return leaver.firstHead === head.item.packet
      ? { rule: "REORDER-4", message: `${passes}, which was the head when it came` }
      : { rule: "REORDER-6", message: `${passes}, which was the head before its tail came` };
  }
}
