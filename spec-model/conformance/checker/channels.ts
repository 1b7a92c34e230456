import type { TraceEvent } from "../../network/events.js";
import type { Findings } from "./findings.js";
import type { Trail } from "./journey.js";
import { flitName } from "./words.js";

/** NET-6, NET-7: numbered places, each of which carries one packet at a time, from head to tail. */
export class Channels {
  private readonly latest = new Map<number, Trail>();

  /** @param rule The one that two packets break if they interleave. */
  constructor(
    private readonly findings: Findings,
    private readonly where: string,
    private readonly rule = "NET-7",
  ) {}

  /** @param isFirst It is the first of its packet to come, and any flit that it skips is known. */
  carry(channel: number, event: TraceEvent, trail: Trail, isFirst = false): void {
    const last = this.latest.get(channel);
    if (last?.journey === trail.journey) return this.follow(channel, event, trail, last);
    this.latest.set(channel, trail);
    const { findings, rule, where } = this;
    if (last !== undefined && last.flit < last.journey.packet.flits - 1) {
      const due = last.journey.trail(last.flit + 1);
      const message = `${flitName(trail)} cuts into packet ${last.packet} ${where}, which is held until a tail`;
      const breach = { rule, message, expected: flitName(due), actual: flitName(trail) };
      if (!due.delivered) return findings.doubt(event, breach, due);
    }
    if (isFirst || trail.flit === 0) return;
    const breach = {
      rule,
      message: `${flitName(trail)} does not follow its own packet ${where}`,
      expected: `it follows flit ${trail.flit - 1} of packet ${trail.packet}`,
      actual: last === undefined ? "it comes first" : `it follows packet ${last.packet}`,
    };
    findings.doubt(event, breach, trail.journey.trail(trail.flit - 1));
  }

  /** The next flit of the packet that holds the channel. */
  dueAt(channel: number): Trail | undefined {
    const last = this.latest.get(channel);
    return last && last.flit + 1 < last.journey.packet.flits
      ? last.journey.trail(last.flit + 1)
      : undefined;
  }

  private follow(channel: number, event: TraceEvent, trail: Trail, last: Trail): void {
    if (trail.flit > last.flit) this.latest.set(channel, trail);
    if (trail.flit === last.flit + 1 || trail === last) return;
    const breach = {
      rule: "NET-6",
      message: `${flitName(trail)} follows flit ${last.flit} ${this.where}`,
    };
    if (trail.flit < last.flit) this.findings.at(event, breach);
    else this.findings.doubt(event, breach, trail.journey.trail(last.flit + 1));
  }
}

/** A number for one VC or buffer of one port of one router. */
export function channelOf(node: number, port: number, vc: number): number {
  return (node << 7) | (port << 4) | vc;
}
