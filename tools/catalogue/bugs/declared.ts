/* Routers that are not what they declare, or that break a promise. */
import type { RoutesName } from "../../../spec-model/conformance/declarations.js";
import { D, E, L, N, S, W } from "../../../spec-model/rules/ports.js";
import type { Bug } from "../entry.js";
import {
  noPathFromSourceTo,
  numbersOf,
  packetsFrom,
  packetsUpTo,
  payloadsOf,
  settlingFor,
  withdrawingAfter,
} from "../limits.js";
import type { Plain } from "../plain/mesh.js";
import type { Flit, Lane, Queue } from "../plain/parts.js";
import { Router } from "../plain/router.js";
import { avoiding, banOf } from "../plain/routes.js";
import { bug, inDancerFly, inside, inWormhole } from "./bug.js";

/** It declares these routes, and makes one turn that they forbid. */
function turning(routes: RoutesName, heading: number, turn: number, words: string): Bug {
  const isBanned = banOf(routes);
  const lax = avoiding(
    (from, to, x) => !(from === heading && to === turn) && isBanned(from, to, x),
  );
  const mistake = `it declares ${routes}, and may turn from ${words}`;
  return inside(bug(`${routes}-turns`, "DESIGN-5", mistake, { routes: lax }, { routes }));
}

class Detours extends Router {
  protected override route(head: Flit, from: number): readonly number[] {
    const ports = super.route(head, L);
    const { mesh } = this.fabric;
    const isCrowded = from === L && ports[0] === E && this.lanes[E].every(({ isOwned }) => isOwned);
    return isCrowded && mesh.hasLink(this.node, N) ? [N] : ports;
  }
}

class OverfillsPool extends Router {
  protected override roomBeyond(lane: Lane): number {
    return super.roomBeyond(lane) + 1;
  }
}

class DeliversHeader extends Router {
  protected override send(lane: Lane, flit: Flit): void {
    super.send(lane, lane.port === L && flit.flit === -2 ? { ...flit, flit: 0 } : flit);
  }
}

/** A one-flit packet takes the bypass though a whole packet waits in its queue. */
class JumpsQueue extends Router {
  override receive(queue: Queue, flit: Flit): void {
    if (flit.flits > 1 || queue.lane || queue.flits.length === 0) return super.receive(queue, flit);
    queue.flits.unshift(flit);
    this.passing.set(queue, flit);
  }

  override storeThoseLeft(): void {
    for (const queue of this.passing.keys()) {
      if (queue.flits.length === 1) continue;
      this.release(queue);
      queue.flits.push(queue.flits.shift() as Flit);
    }
    super.storeThoseLeft();
  }
}

/** One output rests for a cycle after so many flits. */
function resting(port: number, flits: number): Plain {
  return {
    Router: class extends Router {
      private sent = 0;

      protected override send(lane: Lane, flit: Flit): void {
        super.send(lane, flit);
        if (lane.port === port && ++this.sent % flits === 0) this.freeFrom[port]++;
      }
    },
  };
}

/** Queues of one rank take turns, and a lower rank always goes first. */
function ranking(rank: (queue: Queue) => number): Plain {
  return {
    Router: class extends Router {
      protected override inTurn(queues: Queue[]): Queue[] {
        return super.inTurn(queues).sort((a, b) => rank(a) - rank(b));
      }
    },
  };
}

function sparing(slots: (lane: Lane, vcs: number, depth: number) => number): Plain {
  return {
    Router: class extends Router {
      protected override roomBeyond(lane: Lane): number {
        return super.roomBeyond(lane) - slots(lane, this.fabric.vcs, this.fabric.depth);
      }
    },
  };
}

/** Each VC of its local output has a register, and a stalled sink is offered them by turns. */
class SwapsOffers extends Router {
  private held: { lane: Lane; flit: Flit }[] = [];

  override reset(): void {
    super.reset();
    this.held = [];
  }

  override offer(): Flit | undefined {
    return this.held.at(0)?.flit;
  }

  override answer(isTaken: boolean): void {
    const offered = this.held.splice(0, 1);
    if (!isTaken) this.held.push(...offered);
  }

  protected override room(lane: Lane): number {
    return this.held.some((each) => each.lane === lane) ? 0 : super.room(lane);
  }

  protected override send(lane: Lane, flit: Flit): void {
    if (lane.port === L) this.held.push({ lane, flit });
    else super.send(lane, flit);
  }
}

// prettier-ignore
export const DECLARED_BUGS: readonly Bug[] = [
  bug("self-path-excuse", "NET-10", "it declares no path to itself, and lacks the one to D too", noPathFromSourceTo(L, D), { selfAddressed: false }),
  bug("shortest-untrue", "ROUTE-1", "it declares packets of 2 flits or more, and with fewer than 3 sends the next packet the same way", packetsFrom(3), { shortestPacket: 2 }),
  bug("longest-untrue", "NET-1", "it declares packets of up to 37 flits, and takes 36", packetsUpTo(36), { longestPacket: 37 }),
  inDancerFly("seq-bits-untrue", "REORDER-2", "it declares seqBits 7, and has 6", numbersOf(6, 32), { seqBits: 7 }),
  inDancerFly("flow-bits-untrue", "REORDER-3", "it declares flowBits 7, and has 6", numbersOf(32, 6), { flowBits: 7 }),
  bug("settle-untrue", "NET-1", "it declares 5 cycles to settle, and needs 6", settlingFor(6), { settleCycles: 5 }),
  bug("payload-bits-untrue", "END-6", "it declares 50 bits, and carries 49", payloadsOf(49, 50), { payloadBits: 50 }),
  bug("head-bits-untrue", "END-6", "it declares 7 bits in a head, and carries 6", payloadsOf(32, 6), { headPayloadBits: 7 }),
  turning("yx", E, S, "east to south"),
  turning("zyx", N, D, "north to down"),
  turning("west-first", S, W, "south to west"),
  turning("north-last", N, E, "north to east"),
  turning("negative-first", E, S, "east to south"),
  turning("odd-even", N, W, "north to west in an odd column"),
  inside(bug("minimal-detours", "DESIGN-5", "it declares minimal routes, and goes round a busy output", { Router: Detours }, { routes: "minimal" })),
  inside(bug("local-depth-untrue", "DESIGN-6", "it declares an injection buffer of 11, and stores 12", { localDepth: 12 }, { localDepth: 11 })),
  inside(bug("pool-overfilled", "DESIGN-7", "a shared buffer takes a flit more than its VCs have slots", { sharedBuffers: true, Router: OverfillsPool }, { sharedBuffers: true })),
  bug("header-delivered", "NET-11", "it strips one of its two header flits", { headerFlits: 2, Router: DeliversHeader }, { headerFlits: 2 }),
  bug("bypass-jumps-queue", "DESIGN-9", "a one-flit packet bypasses one that waits", { bypass: true, Router: JumpsQueue }, { bypass: true }),
  inside(bug("speedup-untrue", "DESIGN-10", "it declares a speedup of 2, and lets 3 flits leave an input", { speedup: 3 }, { speedup: 2 })),
  bug("rate-halved", "PROMISE-1", "it promises 2 cycles a flit, and takes 3", { cyclesPerFlit: 3 }, { cyclesPerFlit: 2 }),
  bug("rate-bubble", "PROMISE-1", "output W rests for a cycle after every 9 flits", resting(W, 9), { cyclesPerFlit: 1 }),
  bug("unfair-fixed-priority", "PROMISE-2", "inputs are served in the order of their ports", ranking(({ port }) => port), { fair: true }),
  inWormhole(bug("unfair-to-source", "PROMISE-2", "passing traffic always goes before the source", ranking(({ port }) => Number(port === L)), { fair: true })),
  inWormhole(bug("unfair-to-south", "PROMISE-2", "input S alone always goes last", ranking(({ port }) => Number(port === S)), { fair: true })),
  bug("slot-unused", "PROMISE-3", "output N leaves the last slot of each VC empty", sparing(({ port }, _, depth) => Number(port === N && depth > 1)), { usesAllBuffers: true }),
  bug("vc-unused", "PROMISE-3", "the last of several VCs is never granted", sparing(({ vc }, vcs, depth) => (vc > 0 && vc === vcs - 1 ? depth : 0)), { usesAllBuffers: true }),
  bug("offer-withdrawn", "PROMISE-4", "a flit that is refused 23 times is taken back for a cycle", withdrawingAfter(23), { steadyOffers: true }),
  bug("offer-swapped", "PROMISE-4", "a stalled sink is offered the flits of two VCs by turns", { Router: SwapsOffers }, { steadyOffers: true }),
];
