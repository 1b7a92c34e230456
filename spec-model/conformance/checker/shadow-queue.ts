import type { Breach } from "./findings.js";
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
}

/** The order in which one buffer's packets must leave, followed from its stores and departures. */
export class ShadowQueue {
  private readonly entries: Entry[] = [];

  constructor(private readonly orderAware: boolean) {}

  /** In packets. */
  get length(): number {
    return this.entries.length;
  }

  forgetHead(): void {
    this.entries.shift();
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
      };
      entries.push(entry);
    }
    if (++entry.stored === item.flits && this.orderAware) this.sortFlow(item);
  }

  /** Stated as a sort and not as Algorithm 2, so that it checks the model too. */
  private sortFlow({ flow, seq }: QueuedPacket): void {
    const { entries } = this;
    const places = [...entries.keys()].filter((at) => at > 0 && entries[at].item.flow === flow);
    const sorted = places.map((at) => entries[at]).sort((a, b) => a.item.seq - b.item.seq);
    for (const entry of sorted) entry.passed ||= entry.item.seq > seq;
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
  private areEquals({ item, departed, passed }: Entry, other: Entry): boolean {
    const { flow, seq } = other.item;
    return passed && other.passed && departed === 0 && item.flow === flow && item.seq === seq;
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
    if (leaver.item.seq >= head.item.seq) {
      const why =
        leaver.item.seq > head.item.seq
          ? "is earlier in their flow"
          : "came first with the same number";
      return { rule: "REORDER-2", message: `${passes}, which ${why}` };
    }
    return leaver.firstHead === head.item.packet
      ? { rule: "REORDER-4", message: `${passes}, which was the head when it came` }
      : { rule: "REORDER-6", message: `${passes}, which was the head before its tail came` };
  }
}
