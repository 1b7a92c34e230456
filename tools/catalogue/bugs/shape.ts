/* Mistakes that need a large size, one direction, or a choice of paths. */
import { VcNetwork } from "../../../spec-model/network/vc-network.js";
import { D, L, N, S, U, W } from "../../../spec-model/rules/ports.js";
import { adaptiveRouting, DYXY, FOOTPRINT } from "../../../spec-model/rules/routing.js";
import { withVcRules, type Bug } from "../entry.js";
import { numbersOf } from "../limits.js";
import type { Plain } from "../plain/mesh.js";
import type { Flit, Lane, Queue } from "../plain/parts.js";
import { Router } from "../plain/router.js";
import { bug, inDancerFly, inWormhole, Lossy } from "./bug.js";

/** A head has so many bits for one coordinate of its destination. */
function coordinateOf(axis: number, bits: number): Plain {
  return {
    Router: class extends Router {
      protected override pack(flit: Flit): Flit {
        const { mesh } = this.fabric;
        const place = [mesh.xOf, mesh.yOf, mesh.zOf].map((of) => of[flit.dst]);
        place[axis] %= 2 ** bits;
        return { ...flit, dst: mesh.nodeAt(place[0], place[1], place[2]) };
      }
    },
  };
}

/** Its buffers have 18 slots whatever the depth, but its credits follow the depth. */
class ShortOfSlots extends Lossy {
  protected loses(queue: Queue): boolean {
    return queue.flits.length >= 18;
  }
}

class NarrowVcNumber extends Router {
  override receive(queue: Queue, flit: Flit): void {
    super.receive(queue.port === L ? queue : this.queues[queue.port][queue.vc % 4], flit);
  }
}

class ComparesPlainly extends VcNetwork {
  override step(): void {
    this.flits.seqBits = 32;
    super.step();
  }
}

class LetsGoOfSouth extends Router {
  protected override forward(queue: Queue, lane: Lane): void {
    super.forward(queue, lane);
    if (lane.port === S) this.release(queue);
  }
}

class CreditTooManyDown extends Lossy {
  protected override roomBeyond(lane: Lane): number {
    return super.roomBeyond(lane) + Number(lane.port === D);
  }

  protected loses(queue: Queue): boolean {
    return queue.flits.length >= this.fabric.depth;
  }
}

class BadCrosspoint extends Router {
  protected override forward(queue: Queue, lane: Lane): void {
    const [flit] = queue.flits;
    const payload = (BigInt(`0x${flit.payload}`) | 0x80n).toString(16);
    if (queue.port === N && lane.port === U) queue.flits[0] = { ...flit, payload };
    super.forward(queue, lane);
  }
}

class LosesBehindTailFromWest extends Lossy {
  protected loses({ port, flits }: Queue, flit: Flit): boolean {
    const ahead = flits.at(-1);
    return port === W && flit.flits === 1 && ahead !== undefined && ahead.flits > 1;
  }
}

function choosing(id: string, routing: "dyxy" | "footprint", mistake: string, sign: number): Bug {
  const [rule, sound] = routing === "dyxy" ? ["ROUTE-3", DYXY] : ["ROUTE-4", FOOTPRINT];
  const route = adaptiveRouting({ ...sound, merit: (...port) => sign * sound.merit(...port) });
  const parts = withVcRules(() => ({ routing: route }));
  const parameters = { routing };
  return {
    id,
    mistake,
    router: "baseline",
    rule,
    design: {},
    parts,
    parameters,
    showsAtEndpoints: false,
  };
}

// prettier-ignore
export const SHAPE_BUGS: readonly Bug[] = [
  bug("size-x", "ROUTE-1", "a head has 5 bits for x", coordinateOf(0, 5)),
  bug("size-y", "ROUTE-1", "a head has 4 bits for y", coordinateOf(1, 4)),
  inWormhole(bug("size-z", "ROUTE-1", "a head has 3 bits for z", coordinateOf(2, 3))),
  bug("size-depth", "NET-1", "a buffer has 18 slots, whatever the depth", { Router: ShortOfSlots }),
  inWormhole(bug("size-depth-wormhole", "NET-1", "the same, with no VCs", { Router: ShortOfSlots })),
  bug("size-vcs", "NET-16", "a link has 2 bits for the VC", { Router: NarrowVcNumber }),
  inDancerFly("size-seq", "REORDER-2", "13 bits of a sequence number are compared", numbersOf(13, 32)),
  inDancerFly("size-flow", "REORDER-3", "14 bits of a flow's number are compared", numbersOf(32, 14)),
  inDancerFly("seq-does-not-wrap", "END-7", "after the highest sequence number, 0 counts as earlier", { VcNetwork: ComparesPlainly }),
  inWormhole(bug("symmetry-hold", "NET-7", "output S alone is not held until the tail", { Router: LetsGoOfSouth })),
  bug("symmetry-credit", "NET-1", "output D alone has a credit too many, and the flit is lost", { Router: CreditTooManyDown }),
  bug("symmetry-crosspoint", "NET-3", "one bit is stuck on the way from N to U", { Router: BadCrosspoint }),
  bug("symmetry-behind-tail", "NET-1", "input W alone loses a one-flit packet that queues behind a longer one", { Router: LosesBehindTailFromWest }),
  choosing("choice-never", "dyxy", "it takes the XY port, however busy", 0),
  choosing("choice-busier", "dyxy", "it prefers the port with fewer credits", -1),
  choosing("choice-never-footprint", "footprint", "it takes the XY port, however busy", 0),
  choosing("choice-busier-footprint", "footprint", "it prefers the port with fewer idle VCs", -1),
];
