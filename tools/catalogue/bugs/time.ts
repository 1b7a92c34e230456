/* Mistakes that need time or load: wear, idleness, a blockage, a long packet, saturation. */
import { L } from "../../../spec-model/rules/ports.js";
import type { Bug } from "../entry.js";
import type { Flit, Lane, Queue } from "../plain/parts.js";
import { Router, type Bid } from "../plain/router.js";
import { bug, inWormhole, Lossy, Tally } from "./bug.js";

/** A free-running pointer, taken modulo the depth, skips a slot as it wraps. */
class PointerWraps extends Lossy {
  private readonly writes = new Tally();

  protected loses(queue: Queue): boolean {
    return this.writes.add(queue) % 8192 === 0 && 8192 % this.fabric.depth !== 0;
  }
}

class LosesRareCredit extends Router {
  private readonly credits = new Tally();

  override takeCredit(lane: Lane): void {
    if (this.credits.add(lane) % 1200 !== 0) super.takeCredit(lane);
  }
}

class Haunted extends Router {
  private last: Flit | undefined;
  private lastAt = 0;

  override answer(isTaken: boolean): void {
    [this.last, this.lastAt] = [this.ejected, this.cycle];
    super.answer(isTaken);
  }

  override offer(): Flit | undefined {
    return super.offer() ?? (this.cycle === this.lastAt + 1500 ? this.last : undefined);
  }
}

class SleepsDeeply extends Lossy {
  private lastAt = 0;

  protected loses(): boolean {
    const isAsleep = this.cycle - this.lastAt > 1300;
    this.lastAt = this.cycle;
    return isAsleep;
  }
}

/** After so long at the front of its queue, a flit is dealt with. */
abstract class Impatient extends Router {
  protected abstract timeOut(queue: Queue, waited: number): void;

  override step(): void {
    for (const queue of [...this.occupied]) {
      if (queue.flits[0].flit === 0) this.timeOut(queue, this.cycle - queue.since);
    }
    super.step();
  }
}

class DropsOnTimeOut extends Impatient {
  protected timeOut(queue: Queue, waited: number): void {
    if (waited < 700) return;
    this.release(queue);
    this.remove(queue);
  }
}

class TurnsBackOnTimeOut extends Impatient {
  protected timeOut(queue: Queue, waited: number): void {
    const back = this.lanes[queue.port][queue.vc];
    if (waited < 900 || back.isOwned) return;
    this.release(queue);
    queue.lane = Object.assign(back, { isOwned: true });
  }
}

class CountsFlitsInAByte extends Router {
  protected override send(lane: Lane, flit: Flit): void {
    super.send(lane, lane.port === L ? { ...flit, flit: flit.flit % 256 } : flit);
  }
}

class HoldsFor200Flits extends Router {
  protected override forward(queue: Queue, lane: Lane): void {
    const isLast = queue.flits[0].flit === 199;
    super.forward(queue, lane);
    if (isLast) this.release(queue);
  }
}

/** Its arbiter hangs for good if two tails leave in a cycle while three other queues are full. */
class HangsUnderLoad extends Router {
  private isHung = false;

  override reset(): void {
    super.reset();
    this.isHung = false;
  }

  protected override grant(bids: readonly Bid[]): Bid[] {
    const grants = super.grant(bids);
    const tails = grants.filter(({ queue }) => queue.flits[0].isTail).map(({ queue }) => queue);
    const full = this.occupied.filter(
      (queue) => queue.flits.length === this.fabric.depth && !tails.includes(queue),
    );
    this.isHung ||= tails.length === 2 && full.length >= 3;
    return grants;
  }

  override step(): void {
    if (!this.isHung) super.step();
  }
}

/** With four bids for one output it grants two, and the second flit overwrites the first. */
class GrantsTwoOfFour extends Router {
  private sentAt: number[] = [];

  protected override grant(bids: readonly Bid[]): Bid[] {
    const grants = super.grant(bids);
    const extra = bids.find(
      (bid) =>
        bids.filter(({ output }) => output === bid.output).length >= 4 &&
        !grants.some(({ queue }) => queue.port === bid.queue.port),
    );
    return extra ? [...grants, extra] : grants;
  }

  protected override send(lane: Lane, flit: Flit): void {
    if (this.sentAt[lane.port] !== this.cycle) super.send(lane, flit);
    this.sentAt[lane.port] = this.cycle;
  }
}

/** When four heads want one output in one cycle, it is given to two of them. */
class HeldByTwoOfFour extends Router {
  override step(): void {
    const heads = this.occupied.filter(({ lane }) => !lane);
    const wants = heads.map(({ flits, port }) => this.route(flits[0], port)[0]);
    const output = wants.find((port) => wants.filter((other) => other === port).length >= 4);
    if (output !== undefined && !this.lanes[output][0].isOwned) {
      const [lane] = this.lanes[output];
      for (const queue of heads.filter((_, at) => wants[at] === output).slice(0, 2)) {
        queue.lane = Object.assign(lane, { isOwned: true });
      }
    }
    super.step();
  }
}

// prettier-ignore
export const TIME_BUGS: readonly Bug[] = [
  bug("wear-pointer-wraps", "NET-1", "a 13-bit pointer skips a slot as it wraps, unless the depth is a power of two", { Router: PointerWraps }),
  bug("wear-credit-lost", "NET-10", "one credit in 1,200 is lost", { Router: LosesRareCredit }),
  bug("idle-ghost", "NET-2", "1,500 cycles after its last flit, a local output offers it again", { Router: Haunted }),
  bug("idle-loss-on-waking", "NET-1", "after 1,300 quiet cycles a router loses the flit that wakes it", { Router: SleepsDeeply }),
  bug("blockage-drops", "NET-1", "a head that has waited 700 cycles is dropped", { Router: DropsOnTimeOut }),
  bug("blockage-misroutes", "ROUTE-1", "a head that has waited 900 cycles is sent back", { Router: TurnsBackOnTimeOut }),
  bug("length-counter", "NET-2", "the sink's port counts a packet's flits in 8 bits", { Router: CountsFlitsInAByte }),
  inWormhole(bug("length-hold", "NET-7", "an output is held for at most 200 flits", { Router: HoldsFor200Flits })),
  bug("saturation-hang", "NET-10", "an arbiter hangs if two tails leave at once while three other queues are full", { Router: HangsUnderLoad }),
  bug("four-want-one", "ALLOC-3", "when four inputs want one output in one cycle, two are granted", { Router: GrantsTwoOfFour }),
  inWormhole(bug("four-want-one-wormhole", "NET-7", "when four heads want a free output in one cycle, two hold it", { Router: HeldByTwoOfFour })),
];
