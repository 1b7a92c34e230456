import type { Breach } from "./findings.js";
import { flitName } from "./words.js";

interface FlitId {
  readonly packet: number;
  readonly flit: number;
}

/** NET-6, NET-7: numbered places, each of which carries one packet at a time, from head to tail. */
export class Channels {
  private readonly latest = new Map<number, FlitId>();

  constructor(private readonly where: string) {}

  /** NET-7 shows when the cut packet resumes, so that a lost tail is not taken for a breach. */
  carry(channel: number, event: FlitId): Breach | undefined {
    const last = this.latest.get(channel);
    this.latest.set(channel, event);
    if (last?.packet === event.packet) {
      if (event.flit >= last.flit) return undefined;
      return {
        rule: "NET-6",
        message: `${flitName(event)} follows flit ${last.flit} ${this.where}`,
      };
    }
    if (event.flit === 0) return undefined;
    return {
      rule: "NET-7",
      message: `${flitName(event)} does not follow its own packet ${this.where}`,
      expected: `it follows flit ${event.flit - 1} of packet ${event.packet}`,
      actual: last === undefined ? "it comes first" : `it follows packet ${last.packet}`,
    };
  }
}

/** A number for one VC or buffer of one port of one router. */
export function channelOf(node: number, port: number, vc: number): number {
  return (node << 7) | (port << 4) | vc;
}
