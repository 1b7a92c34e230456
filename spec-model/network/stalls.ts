import type { Stall } from "./conditions.js";

/** END-1: says which sinks refuse, for cycles that are asked in rising order. */
export class StallSchedule {
  private begun = 0;
  /** For each node: the cycle in which its latest stall is over. */
  private readonly readyFrom = new Map<number, number>();

  constructor(private readonly stalls: readonly Stall[]) {}

  isStalled(node: number, cycle: number): boolean {
    const { stalls } = this;
    while (this.begun < stalls.length && stalls[this.begun].cycle <= cycle) {
      const stall = stalls[this.begun++];
      this.readyFrom.set(stall.node, stall.cycle + stall.cycles);
    }
    return cycle < (this.readyFrom.get(node) ?? 0);
  }
}
