/* Routers that can be offered less than everything. Declared truly, each is sound. */
import type { Parts } from "../../spec-model/conformance/parts.js";
import type { Surroundings } from "../../spec-model/network/endpoints.js";
import { VcNetwork } from "../../spec-model/network/vc-network.js";
import { L } from "../../spec-model/rules/ports.js";
import type { Plain } from "./plain/mesh.js";
import type { Flit } from "./plain/parts.js";
import { Router } from "./plain/router.js";

/** A mesh whose routers change each flit as it enters the network. */
function packing(change: (flit: Flit) => Partial<Flit> | false): Plain {
  return {
    Router: class extends Router {
      protected override pack(flit: Flit): Flit {
        return { ...flit, ...change(flit) };
      }
    },
  };
}

/** A mesh whose data path does this to each payload. */
export function carrying(change: (payload: bigint, flit: Flit) => bigint): Plain {
  return packing((flit) => ({ payload: change(BigInt(`0x${flit.payload}`), flit).toString(16) }));
}

export function payloadsOf(bits: number, headBits: number): Plain {
  return carrying((payload, { flit }) => BigInt.asUintN(flit === 0 ? headBits : bits, payload));
}

class Swallowing extends Router {
  /** Takes a flit from the source, and keeps nothing of it. */
  protected swallow({ packet, flit }: Flit): true {
    this.fabric.log({ kind: "inject", cycle: this.cycle, node: this.node, packet, flit });
    return true;
  }
}

/** The first flits of a packet have types of their own, so none of them can be a tail. */
export function packetsFrom(shortest: number): Plain {
  return packing(({ flits }) => flits < shortest && { isTail: false });
}

/** What is past the longest packet is thrown away at the source's port. */
export function packetsUpTo(longest: number): Plain {
  return {
    Router: class extends Swallowing {
      override inject(flit: Flit): boolean {
        if (flit.flit >= longest) return this.swallow(flit);
        return super.inject(flit.flit === longest - 1 ? { ...flit, isTail: true } : flit);
      }
    },
  };
}

/** A crossbar that lacks some paths from the source. A packet that needs one waits for ever. */
export function noPathFromSourceTo(...outputs: number[]): Plain {
  return {
    Router: class extends Router {
      protected override route(head: Flit, from: number): readonly number[] {
        return super.route(head, from).filter((port) => from !== L || !outputs.includes(port));
      }
    },
  };
}

/** For so many cycles after a reset, the source's port takes flits and keeps none. */
export function settlingFor(cycles: number): Plain {
  return {
    Router: class extends Swallowing {
      private awake = cycles;

      override reset(): void {
        super.reset();
        this.awake = this.cycle + 1 + cycles;
      }

      override inject(flit: Flit): boolean {
        return this.cycle < this.awake ? this.swallow(flit) : super.inject(flit);
      }
    },
  };
}

/** DancerFly with narrow fields. Its sequence numbers wrap at their own width. */
export function numbersOf(seqBits: number, flowBits: number): Partial<Parts> {
  return {
    VcNetwork: class extends VcNetwork {
      override surround(surroundings: Surroundings): void {
        super.surround(surroundings);
        this.flits.seqBits = Math.min(this.flits.seqBits, seqBits);
      }

      protected override takeFromSource(node: number): number {
        const flit = super.takeFromSource(node);
        this.flits.flow[flit] %= 2 ** flowBits;
        return flit;
      }
    },
  };
}

/** Its local output has no ready. */
export class NeverWaits extends Router {
  override answer(): void {
    super.answer(true);
  }
}

/** It takes a gap of so many cycles in its source's packet for the end of that packet. */
export function givingUpAfter(cycles: number): Plain {
  return {
    Router: class extends Router {
      override step(): void {
        const { filling } = this;
        const isDry = filling?.flits.length === 0 && this.cycle - filling.since > cycles;
        if (isDry) this.release(filling);
        super.step();
      }
    },
  };
}

/** Its registers have initial values, and no reset. */
export class NeverResets extends Router {
  override reset(): void {
    // Nothing is wired to it.
  }
}

/** It takes back a flit that has been refused so many times running, for one cycle. */
export function withdrawingAfter(refusals: number): Plain {
  return {
    Router: class extends Router {
      private refused = 0;

      override offer(): Flit | undefined {
        if (this.refused < refusals) return super.offer();
        this.refused = 0;
        return undefined;
      }

      override answer(isTaken: boolean): void {
        super.answer(isTaken);
        this.refused = isTaken ? 0 : this.refused + 1;
      }
    },
  };
}
