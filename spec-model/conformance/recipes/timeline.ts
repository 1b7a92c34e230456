import type { FullPacket, Span, Stall } from "../../network/conditions.js";
import type { Script, Target } from "../fitting/target.js";
import { stageFor, type Stage } from "../corpus/stage.js";

/** As long as the benches hold reset before cycle 0. */
const RESET_CYCLES = 4;

/** What a packet may be given beyond its ends and length. `after` is in cycles from now. */
export interface Extras extends Partial<Pick<FullPacket, "flow" | "seq" | "pauses" | "class">> {
  readonly after?: number;
}

/** Writes a script scene by scene. Without `flow` and `seq`, a packet is the next of its two ends. */
export class Timeline {
  readonly stage: Stage;
  now = 0;
  linger: number | undefined;
  zeroAt: number | undefined;
  repeats = false;
  private readonly sends: (Pick<FullPacket, "cycle" | "src" | "dst" | "flits"> & Extras)[] = [];
  private readonly stalls: Stall[] = [];
  private readonly resets: Span[] = [];

  constructor(
    name: string,
    readonly target: Target,
  ) {
    this.stage = stageFor(name, target.config);
  }

  /** The length that a packet of so many flits has once it is fitted. */
  fitted(flits: number): number {
    const { shortestPacket, longestPacket } = this.target.design;
    return Math.min(Math.max(flits, shortestPacket), longestPacket);
  }

  /** Returns the packet's fitted length. */
  send(src: number, dst: number, flits = 1, { after = 0, ...extras }: Extras = {}): number {
    this.sends.push({ cycle: this.now + after, src, dst, flits: this.fitted(flits), ...extras });
    return this.fitted(flits);
  }

  /** At least `total` flits at once, in packets of the lengths given, in turn. */
  stream(
    src: number,
    dst: number,
    total: number,
    lengths: readonly number[],
    extras?: Extras,
  ): void {
    for (let sent = 0, turn = 0; sent < total; turn++) {
      sent += this.send(src, dst, lengths[turn % lengths.length], extras);
    }
  }

  stall(node: number, cycles: number, after = 0): void {
    this.stalls.push({ node, cycle: this.now + after, cycles });
  }

  /** Packets that were to be created from now on are not. DESIGN-4 may lengthen a brief one. */
  reset(briefly = RESET_CYCLES): void {
    const cycles = this.target.design.settleCycles > 0 ? RESET_CYCLES : briefly;
    const kept = this.sends.filter(({ cycle }) => cycle < this.now);
    this.sends.splice(0, Infinity, ...kept);
    this.resets.push({ cycle: this.now, cycles });
    this.wait(cycles);
  }

  wait(cycles: number): void {
    this.now += Math.ceil(cycles);
  }

  script(): Script {
    const flows = new Map<string, { flow: number; sent: number }>();
    const given = new Set(this.sends.map(({ flow }) => flow));
    let unused = 0;
    const sorted = this.sends.toSorted((a, b) => a.cycle - b.cycle);
    const packets = sorted.map((send, packet): FullPacket => {
      const key = `${send.src} ${send.dst} ${send.class}`;
      while (given.has(unused)) unused++;
      const own = flows.get(key) ?? { flow: unused++, sent: 0 };
      flows.set(key, own);
      return { packet, ...send, flow: send.flow ?? own.flow, seq: send.seq ?? own.sent++ };
    });
    const { stalls, resets, linger, zeroAt, repeats } = this;
    return { packets, stalls, resets, linger, zeroAt, repeats };
  }
}

/** The pauses of a packet that waits so many cycles before one flit. */
export function pauseBefore(flit: number, cycles: number): number[] {
  return [...new Array<number>(flit).fill(0), cycles];
}
