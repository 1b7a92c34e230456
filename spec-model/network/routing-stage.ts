import { IntList } from "../rules/int-list.js";

/** VC-15: the routing unit of every router. It is given input VCs, each for its front head. */
export class RoutingStage {
  private readonly queued: IntList;
  private readonly running: IntList;
  /** Those whose routing ended in the latest step. */
  readonly routed: IntList;
  /** For each input VC: whether its front packet has been through the stage. */
  private readonly hasPassed: Uint8Array;
  /** For each router: whether its unit is taken, and the cycle in which that batch ends. */
  private readonly isBusy: Uint8Array;
  private readonly endsIn: Float64Array;

  /** @param routerBits The low bits of a `vcIndex`, which number a VC within its router. */
  constructor(
    routers: number,
    private readonly routerBits: number,
    private readonly delay: number,
  ) {
    const vcs = routers << routerBits;
    this.queued = new IntList(vcs);
    this.running = new IntList(vcs);
    this.routed = new IntList(vcs);
    this.hasPassed = new Uint8Array(vcs);
    this.isBusy = new Uint8Array(routers);
    this.endsIn = new Float64Array(routers);
  }

  get isEmpty(): boolean {
    return this.queued.count + this.running.count + this.routed.count === 0;
  }

  /** Takes the new heads out of `waiting`, and puts back those routed in the step before. */
  step(waiting: IntList, cycle: number): void {
    const { routed, hasPassed } = this;
    for (let turn = 0, count = waiting.drain(); turn < count; turn++) {
      const input = waiting.items[turn];
      (hasPassed[input] ? waiting : this.queued).add(input);
    }
    for (let turn = 0, count = routed.drain(); turn < count; turn++) {
      hasPassed[routed.items[turn]] = 1;
      waiting.add(routed.items[turn]);
    }
    this.startBatches(cycle);
    this.endBatches(cycle);
  }

  /** A tail has left this input VC. */
  clear(input: number): void {
    this.hasPassed[input] = 0;
  }

  private startBatches(cycle: number): void {
    const { queued } = this;
    for (let turn = 0, count = queued.drain(); turn < count; turn++) {
      const input = queued.items[turn];
      const router = input >> this.routerBits;
      if (!this.isBusy[router]) this.endsIn[router] = cycle + this.delay - 1;
      (this.isBusy[router] ? queued : this.running).add(input);
    }
  }

  private endBatches(cycle: number): void {
    const { running } = this;
    for (let turn = 0, count = running.drain(); turn < count; turn++) {
      const input = running.items[turn];
      const router = input >> this.routerBits;
      this.isBusy[router] = +(cycle < this.endsIn[router]);
      (this.isBusy[router] ? running : this.routed).add(input);
    }
  }
}
