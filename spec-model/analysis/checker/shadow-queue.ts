import type { Breach } from "./findings.js";
import { flitName } from "./words.js";

export interface QueuedPacket {
  readonly packet: number;
  readonly flits: number;
  readonly flow: number;
  readonly seq: number;
}

interface Entry<Item> {
  readonly item: Item;
  /** The id of the packet that was at the head when this one began to arrive. */
  readonly firstHead: number | undefined;
  stored: number;
  departed: number;
}

/** The order in which one buffer's packets must leave, followed from its stores and departures. */
export class ShadowQueue<Item extends QueuedPacket = QueuedPacket> {
  private readonly entries: Entry<Item>[] = [];

  constructor(private readonly orderAware: boolean) {}

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  /** The packet with this id, if a flit of it is here. */
  holding(packet: number): Item | undefined {
    return this.entries.find((e) => e.item.packet === packet && e.stored > e.departed)?.item;
  }

  /** The packets with a flit here. */
  packets(): Item[] {
    return this.entries.filter((entry) => entry.stored > entry.departed).map(({ item }) => item);
  }

  store(item: Item): void {
    const { entries } = this;
    let entry = entries.findLast((e) => e.item.packet === item.packet && e.stored < item.flits);
    if (entry === undefined) {
      entry = { item, firstHead: entries.at(0)?.item.packet, stored: 0, departed: 0 };
      entries.push(entry);
    }
    if (++entry.stored === item.flits && this.orderAware) this.sortFlow(item.flow);
  }

  /** Stated as a sort and not as Algorithm 2, so that it checks the model too. */
  private sortFlow(flow: number): void {
    const { entries } = this;
    const places = [...entries.keys()].filter((at) => at > 0 && entries[at].item.flow === flow);
    const sorted = places.map((at) => entries[at]).sort((a, b) => a.item.seq - b.item.seq);
    places.forEach((at, turn) => (entries[at] = sorted[turn]));
  }

  /** Call only for a packet that `holding` finds. A packet out of turn becomes the head. */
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

  /** REORDER-2 leaves the order of two packets with one number open. */
  private areEquals({ item, departed }: Entry<Item>, other: Entry<Item>): boolean {
    const { flow, seq } = other.item;
    return this.orderAware && departed === 0 && item.flow === flow && item.seq === seq;
  }

  private blame(head: Entry<Item>, leaver: Entry<Item>): Breach {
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
      return { rule: "REORDER-2", message: `${passes}, which is earlier in their flow` };
    }
    return leaver.firstHead === head.item.packet
      ? { rule: "REORDER-4", message: `${passes}, which was the head when it came` }
      : { rule: "REORDER-6", message: `${passes}, which was the head before its tail came` };
  }
}
