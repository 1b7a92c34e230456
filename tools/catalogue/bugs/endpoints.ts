/* Mistakes that need protocol 2: stalls, pauses, reset, classes and payloads. */
import { L, N } from "../../../spec-model/rules/ports.js";
import type { Bug } from "../entry.js";
import { carrying, givingUpAfter, NeverWaits } from "../limits.js";
import type { Plain } from "../plain/mesh.js";
import type { Flit, Lane, Queue } from "../plain/parts.js";
import { Router } from "../plain/router.js";
import { bug, inWormhole, Lossy } from "./bug.js";

class DropsInLongStall extends Router {
  private refused = 0;

  override answer(isTaken: boolean): void {
    this.refused = isTaken ? 0 : this.refused + 1;
    super.answer(isTaken || this.refused === 45);
  }
}

class RepeatsRefusedTail extends Router {
  private wasRefused = false;

  override answer(isTaken: boolean): void {
    super.answer(isTaken && !(this.wasRefused && this.ejected?.isTail));
    this.wasRefused = !isTaken;
  }
}

/** It sees the sink's ready a cycle late, and so overwrites the first flit that is refused. */
class LateReady extends Router {
  private refused = 0;

  override answer(isTaken: boolean): void {
    this.refused = isTaken ? 0 : this.refused + 1;
    super.answer(isTaken);
  }

  protected override room(lane: Lane): number {
    return lane.port === L && this.refused === 1 ? 1 : super.room(lane);
  }
}

class RepeatsInPause extends Router {
  private last: Flit | undefined;

  protected override pack(flit: Flit): Flit {
    return (this.last = flit);
  }

  override step(): void {
    const { filling, last } = this;
    if (last && filling?.flits.length === 0 && this.cycle - filling.since === 7) {
      this.receive(filling, last);
    }
    super.step();
  }
}

/** One register of each lane is not reset: at one output, or at all. */
function lanesKeep(field: "used" | "isOwned", port?: number): Plain {
  return {
    Router: class extends Router {
      override reset(): void {
        const lanes = port === undefined ? this.lanes.flat() : this.lanes[port];
        const kept = lanes.map((lane) => ({ [field]: lane[field] }));
        super.reset();
        lanes.forEach((lane, at) => Object.assign(lane, kept[at]));
      }
    },
  };
}

class KeepsEjected extends Router {
  override reset(): void {
    const { ejected } = this;
    super.reset();
    this.ejected = ejected;
  }
}

class ForgetsClass extends Router {
  protected override mayTake(head: Flit, vc: Lane | Queue): boolean {
    return ("isOwned" in vc && head.class > 0) || super.mayTake(head, vc);
  }
}

/** A link has no valid wire: this word means that it is idle. */
function idleWord(word: string): Plain {
  return {
    Router: class extends Lossy {
      protected loses({ port }: Queue, { payload }: Flit): boolean {
        return port !== L && payload === word;
      }
    },
  };
}

const clearing = (bit: bigint, inHead: boolean): Plain =>
  carrying((payload, { flit }) => ((flit === 0) === inHead ? payload & ~(1n << bit) : payload));

/** The higher of two bits is driven by the lower one's wire. */
const bridging = (high: bigint, low: bigint): Plain =>
  carrying((payload) => (payload & ~(1n << high)) | (((payload >> low) & 1n) << high));

const WIDE = { payloadBits: 128 };

// prettier-ignore
export const ENDPOINT_BUGS: readonly Bug[] = [
  bug("stall-ignored", "NET-1", "the local output does not wait for ready", { Router: NeverWaits }),
  bug("stall-time-out", "NET-1", "a flit that is refused 45 times is dropped", { Router: DropsInLongStall }),
  bug("stall-repeats-tail", "NET-2", "a tail that was refused is delivered twice", { Router: RepeatsRefusedTail }),
  bug("stall-seen-late", "NET-1", "ready is seen a cycle late, so a refused flit is overwritten", { Router: LateReady }),
  inWormhole(bug("pause-frees-output", "NET-7", "an output arbitrates again when its source has paused for 11 cycles", givingUpAfter(11))),
  inWormhole(bug("pause-time-out", "NET-7", "the same, after 600 cycles", givingUpAfter(600))),
  bug("pause-repeats-flit", "NET-11", "7 cycles into a pause, the last flit is taken again", { Router: RepeatsInPause }),
  bug("reset-keeps-flit", "END-3", "the register of the local output is not reset", { Router: KeepsEjected }),
  bug("reset-keeps-credits", "END-4", "the credit counters are not reset", lanesKeep("used")),
  bug("reset-keeps-owner", "END-4", "output N stays with its packet through a reset", lanesKeep("isOwned", N)),
  bug("class-forgotten", "END-5", "past its source, a packet of class 1 takes any VC", { Router: ForgetsClass }, { classes: 2 }),
  bug("payload-head-bit", "NET-3", "bit 3 of a head is stuck at 0", clearing(3n, true)),
  bug("payload-high-bit", "END-6", "bit 101 of 128 is stuck at 0, but in a head", clearing(101n, false), WIDE),
  bug("payload-bridge", "END-6", "bit 77 of 128 repeats bit 45", bridging(77n, 45n), WIDE),
  bug("payload-all-zero", "NET-1", "a word of zeros is taken for an idle link", idleWord("0")),
  bug("payload-all-one", "NET-1", "a word of ones is taken for an idle link", idleWord("ffffffff")),
];
