import { transferCyclesOf } from "../../network/config.js";
import type { DeliverEvent, TraceEvent } from "../../network/events.js";
import type { Stop } from "./ending.js";
import { UNSEEN, type Trail } from "./journey.js";
import type { Scene } from "./scene.js";

/** No network is taken to have stopped until it has been still for so many cycles, and flits. */
const [LEAST_PATIENCE, PATIENCE_FLITS] = [400, 16];

/** NET-10: when flits last moved, and how long this network may be still and yet go on. */
export class Progress {
  /** The first delivery after the budget. */
  late: DeliverEvent | undefined;
  private lastMove = UNSEEN;
  private longestGap = 0;

  constructor(
    private readonly scene: Scene,
    readonly budget: number | undefined,
  ) {}

  note(event: TraceEvent, { journey }: Trail): void {
    const { kind, cycle } = event;
    if (kind === "bid" || kind === "block") return;
    if (kind === "deliver" && cycle >= (this.budget ?? Infinity)) this.late ??= event;
    if (cycle === this.lastMove) return;
    const gap = cycle - Math.max(this.lastMove, journey.packet.cycle);
    if (gap > this.longestGap && !this.wasHeldUp(cycle - gap, cycle)) this.longestGap = gap;
    this.lastMove = cycle;
  }

  /** @param end The first cycle that was not run, if that is known. */
  stop(cycle: number, end: number | undefined): Stop {
    const { config, design } = this.scene;
    const pace = design.cyclesPerFlit ?? transferCyclesOf(config);
    const patience = Math.max(LEAST_PATIENCE, PATIENCE_FLITS * pace, 4 * this.longestGap);
    return { cycle, end, patience, lastMove: this.lastMove };
  }

  /** A long stall says nothing of the network's own pace. */
  private wasHeldUp(from: number, to: number): boolean {
    if (4 * (to - from) <= LEAST_PATIENCE) return false;
    const stalls = this.scene.conditions?.stalls ?? [];
    return stalls.some(({ cycle, cycles }) => cycle < to && cycle + cycles > (from + to) / 2);
  }
}
