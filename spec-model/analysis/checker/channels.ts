import type { Breach } from "./findings.js";
import { flitName } from "./words.js";

/** NET-7: numbered places, each of which carries one packet at a time. */
export class Channels {
  private readonly lastPacket = new Map<number, number>();

  constructor(private readonly where: string) {}

  /** The breach shows when the cut packet resumes, so that a lost tail is not taken for one. */
  carry(channel: number, event: { packet: number; flit: number }): Breach | undefined {
    const last = this.lastPacket.get(channel);
    if (last === event.packet) return undefined;
    this.lastPacket.set(channel, event.packet);
    if (event.flit === 0) return undefined;
    return {
      rule: "NET-7",
      message: `${flitName(event)} does not follow its own packet ${this.where}`,
      expected: `it follows flit ${event.flit - 1} of packet ${event.packet}`,
      actual: last === undefined ? "it comes first" : `it follows packet ${last}`,
    };
  }
}

/** A number for one VC or buffer of one port of one router. */
export function channelOf(node: number, port: number, vc: number): number {
  return (node << 7) | (port << 4) | vc;
}
