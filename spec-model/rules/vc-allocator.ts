import { IntList } from "./int-list.js";
import type { OutputVcs } from "./output-vcs.js";
import { roundRobin } from "./round-robin.js";

/**
 * VC-5: one iteration of iSLIP from input VCs to output VCs, in every router of a mesh at once. A VC
 * is given by its `vcIndex`, whose low bits order the VCs of a router as port × VCs + vc does.
 */
export class VcAllocator {
  /** For each request of this cycle: its input VC, and VC 0 of the port that it asks. */
  private readonly inputs: IntList;
  private readonly firstOutput: Int32Array;
  private readonly grantPointer: Uint8Array;
  private readonly acceptPointer: Uint8Array;
  /** For each output VC: the strongest claim on it in this cycle, or 0. */
  private readonly strongest: Uint8Array;
  private readonly vcs: number;
  /** The bits of a `vcIndex` that number a VC within its router. */
  private readonly inRouter: number;

  constructor({ credits: { length }, vcs, vcBits }: OutputVcs) {
    this.inputs = new IntList(length);
    this.firstOutput = new Int32Array(length);
    this.grantPointer = new Uint8Array(length);
    this.acceptPointer = new Uint8Array(length);
    this.strongest = new Uint8Array(length);
    this.vcs = vcs;
    this.inRouter = (8 << vcBits) - 1;
  }

  /** An input VC asks for a set of the VCs of one port, whose VC 0 is `first`. */
  readonly request = (input: number, first: number, asked: number): void => {
    this.firstOutput[this.inputs.count] = first;
    this.inputs.add(input);
    for (let vc = 0; vc < this.vcs; vc++) {
      const claim = this.claim(input, first + vc) * ((asked >> vc) & 1);
      this.strongest[first + vc] = larger(claim, this.strongest[first + vc]);
    }
  };

  /** MESH-3 for more requesters than a word has bits: the nearer past the pointer, the stronger. */
  private claim(input: number, output: number): number {
    return 255 - ((input - this.grantPointer[output]) & this.inRouter);
  }

  /** Each input VC that has grants accepts one, as `outputOf[input]`; the others are `refused`. */
  readonly allocate = (outputOf: Int32Array, matched: IntList, refused: IntList): void => {
    const requests = this.inputs.drain();
    for (let request = 0; request < requests; request++) {
      const input = this.inputs.items[request];
      const first = this.firstOutput[request];
      const grants = this.takeGrants(input, first);
      if (grants === 0) {
        refused.add(input);
      } else {
        outputOf[input] = this.accept(input, first, grants);
        matched.add(input);
      }
    }
  };

  private takeGrants(input: number, first: number): number {
    let grants = 0;
    for (let vc = 0; vc < this.vcs; vc++) {
      const granted = +(this.strongest[first + vc] === this.claim(input, first + vc));
      grants |= granted << vc;
      this.strongest[first + vc] *= granted ^ 1;
    }
    return grants;
  }

  private accept(input: number, first: number, grants: number): number {
    // A pointer that is at another port reaches this port's VC 0 first.
    const offset = (this.acceptPointer[input] - first) & this.inRouter;
    const output = first + roundRobin(grants, offset * +(offset < this.vcs));
    this.acceptPointer[input] = (output + 1) & this.inRouter;
    this.grantPointer[output] = (input + 1) & this.inRouter;
    return output;
  }
}

/** `Math.max` without its branch, which would be mispredicted. */
function larger(a: number, b: number): number {
  return a + ((b - a) & ((a - b) >> 31));
}
