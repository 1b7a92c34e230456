import { lowest } from "./bits.js";
import { roundRobin } from "./round-robin.js";

/** More than the VCs of one router, in all its ports. */
const MOST_VCS = 128;

/**
 * VC-5: one iteration of iSLIP from input VCs to output VCs, for each router of a mesh. A VC's
 * number in its router is `(port << vcBits) + vc`, which orders them as port × VCs + vc does.
 */
export class VcAllocator {
  /** After `allocate`: the matched pairs. */
  readonly inputs = new Uint8Array(MOST_VCS);
  readonly outputs = new Uint8Array(MOST_VCS);
  protected readonly grantPointer: Uint8Array;
  protected readonly acceptPointer: Uint8Array;
  /** Requests since the last `allocate`. */
  requests = 0;
  private readonly firstOfPort = new Uint8Array(MOST_VCS);
  private readonly grants = new Uint16Array(MOST_VCS);

  constructor(
    routers: number,
    private readonly vcBits: number,
  ) {
    this.grantPointer = new Uint8Array(routers << (3 + vcBits));
    this.acceptPointer = new Uint8Array(routers << (3 + vcBits));
  }

  /** An input VC asks for some VCs of one port. Input VCs must ask in rising order. */
  request(router: number, input: number, port: number, vcs: number): void {
    const request = this.requests++;
    const first = port << this.vcBits;
    let granted = vcs;
    for (let rival = 0; rival < request; rival++) {
      if (this.firstOfPort[rival] !== first) continue;
      const contested = this.grants[rival] & vcs;
      const lost = this.passedOver(router, first, contested, this.inputs[rival], input);
      this.grants[rival] ^= lost;
      granted ^= contested ^ lost;
    }
    this.inputs[request] = input;
    this.firstOfPort[request] = first;
    this.grants[request] = granted;
  }

  /** Those of `vcs` whose pointer lies past the `earlier` input but not past the `later`. */
  private passedOver(
    router: number,
    first: number,
    vcs: number,
    earlier: number,
    later: number,
  ): number {
    const base = (router << (3 + this.vcBits)) + first;
    let passed = 0;
    for (let rest = vcs; rest !== 0; rest &= rest - 1) {
      const pointer = this.grantPointer[base + lowest(rest)];
      if (earlier < pointer && pointer <= later) passed |= rest & -rest;
    }
    return passed;
  }

  /** Each input VC accepts one grant. Returns the number of pairs. */
  allocate(router: number): number {
    const base = router << (3 + this.vcBits);
    let pairs = 0;
    for (let request = 0; request < this.requests; request++) {
      if (this.grants[request] === 0) continue;
      const input = this.inputs[request];
      const first = this.firstOfPort[request];
      // A pointer at another port reaches this port's VC 0 first.
      const offset = this.acceptPointer[base + input] - first;
      const output = first + roundRobin(this.grants[request], offset >> this.vcBits ? 0 : offset);
      this.acceptPointer[base + input] = output + 1;
      this.grantPointer[base + output] = input + 1;
      this.inputs[pairs] = input;
      this.outputs[pairs++] = output;
    }
    this.requests = 0;
    return pairs;
  }
}
