import { IntList } from "../rules/int-list.js";
import type { OutputVcs } from "../rules/output-vcs.js";

/** VC-17: the output VCs that have sent a tail, and stay owned until every credit is back. */
export class TailCredits {
  private readonly held: IntList;

  constructor(private readonly outputs: OutputVcs) {
    this.held = new IntList(outputs.credits.length);
  }

  hold(output: number): void {
    this.outputs.owned[output >> this.outputs.vcBits] |= this.bitOf(output);
    this.held.add(output);
  }

  /** Call when the cycle's credits have been counted. */
  release(): void {
    const { held, outputs } = this;
    for (let turn = 0, count = held.drain(); turn < count; turn++) {
      const output = held.items[turn];
      if (outputs.credits[output] < outputs.depth) held.add(output);
      else outputs.owned[output >> outputs.vcBits] &= ~this.bitOf(output);
    }
  }

  private bitOf(output: number): number {
    return 1 << (output & ((1 << this.outputs.vcBits) - 1));
  }
}
