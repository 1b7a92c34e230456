import { portIndex } from "./ports.js";

/**
 * What each router knows of the VCs beyond its outputs. A port is given by its `portIndex`, and a
 * VC by `vcIndex`.
 */
export class OutputVcs {
  /** Bits that number the VCs of one port. */
  readonly vcBits: number;
  /** The set of all VCs of one port. */
  readonly all: number;
  /** For each port: the set of its VCs that a packet owns (VC-4). */
  readonly owned: Uint16Array;
  /** For each VC: free slots downstream (VC-2). */
  readonly credits: Int16Array;
  /** For each VC: the destination of the packet that it was last granted to, or -1. */
  readonly lastDst: Int32Array;

  constructor(
    routers: number,
    readonly vcs: number,
    readonly depth: number,
  ) {
    const ports = portIndex(routers, 0);
    this.vcBits = 32 - Math.clz32(vcs - 1);
    this.all = (1 << vcs) - 1;
    this.owned = new Uint16Array(ports);
    this.credits = new Int16Array(ports << this.vcBits).fill(depth);
    this.lastDst = new Int32Array(ports << this.vcBits).fill(-1);
  }

  vcIndex(port: number, vc: number): number {
    return (port << this.vcBits) | vc;
  }

  unowned(port: number): number {
    return this.all & ~this.owned[port];
  }

  /** The set of a port's VCs that have at least so many credits. */
  withCredits(port: number, least: number): number {
    let set = 0;
    for (let vc = 0; vc < this.vcs; vc++) {
      set |= +(this.credits[this.vcIndex(port, vc)] >= least) << vc;
    }
    return set;
  }

  /** The set of a port's VCs that were last granted to a packet for `dst`. */
  lastGrantedFor(port: number, dst: number): number {
    let set = 0;
    for (let vc = 0; vc < this.vcs; vc++) {
      set |= +(this.lastDst[this.vcIndex(port, vc)] === dst) << vc;
    }
    return set;
  }

  totalCredits(port: number): number {
    let total = 0;
    for (let vc = 0; vc < this.vcs; vc++) total += this.credits[this.vcIndex(port, vc)];
    return total;
  }
}
