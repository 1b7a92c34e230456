import { isFlexible, transferCyclesOf } from "../../network/config.js";
import type { DepartEvent, EventKind } from "../../network/events.js";
import { L, opposite, portIndex } from "../../rules/ports.js";
import { WON } from "./bids.js";
import type { Step } from "./causal-order.js";
import type { Trail } from "./journey.js";
import type { Queues } from "./queues.js";
import type { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import type { Slots } from "./slots.js";

/** A run with no refusal has hidden some if heads have waited so long for room, in all. */
const SURE_WAIT = 8;
/** A run with no lost bid has hidden some if flits waited on so many rivals, at so many outputs. */
const [SURE_RIVALS, SURE_OUTPUTS] = [16, 3];

/** NET-13: whether a log has a refusal and a lost bid, and whether its other events call for them. */
export class Contests {
  hasRefusal = false;
  hasLostBid = false;
  waited = 0;
  rivals = 0;
  readonly outputs = new Set<number>();

  /** The kinds that the log declares, and of which it must have left out the telling events. */
  hollowKinds(): EventKind[] {
    const isContested = this.rivals >= SURE_RIVALS && this.outputs.size >= SURE_OUTPUTS;
    return [
      ...(!this.hasRefusal && this.waited >= SURE_WAIT ? (["block"] as const) : []),
      ...(!this.hasLostBid && isContested ? (["bid"] as const) : []),
    ];
  }
}

interface Parts {
  readonly routes: Routes;
  readonly queues: Queues;
  readonly slots: Slots;
}

/** The last flit to take an output. */
interface Departure {
  readonly cycle: number;
  readonly input: number;
  readonly isTail: boolean;
}

/** Looks for flits that were ready and had to wait, until the log has a refusal and a lost bid. */
export class Contention {
  /** The fewest cycles that a head has spent in a buffer, and between two flits of one output. */
  private quickestHop = Infinity;
  private quickestLink = Infinity;
  private readonly storedIn = new WeakMap<Trail, number>();
  /** By node: the last cycle in which its slots changed. */
  private readonly changedIn = new Map<number, number>();
  /** By an output's `portIndex`: its last departure, and since when there has been no room beyond. */
  private readonly departures = new Map<number, Departure>();
  private readonly shutSince = new Map<number, number>();
  private readonly seeksRefusal: boolean;
  private readonly seeksLostBid: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly contests: Contests,
    private readonly parts: Parts,
  ) {
    const { config, logs, design } = scene;
    const isPlain = design.headerFlits === 0 && !design.bypass;
    this.seeksRefusal = isPlain && isFlexible(config) && logs.block && logs.free;
    const arbitrates = isFlexible(config) ? config.orderAware !== "none" : config.vcs > 1;
    this.seeksLostBid = isPlain && logs.bid && arbitrates;
  }

  /** Call before the event takes effect. */
  watch({ event, trail, inPlace, port: input }: Step): void {
    const { contests } = this;
    const forRefusal = this.seeksRefusal && !contests.hasRefusal && contests.waited < SURE_WAIT;
    const forLostBid = this.seeksLostBid && !contests.hasLostBid;
    if (event.kind === "block") contests.hasRefusal = true;
    else if (event.kind === "bid") contests.hasLostBid ||= event.won !== WON;
    else if (!forRefusal && !forLostBid) return;
    else if (event.kind === "depart" && trail && inPlace) {
      const output = portIndex(event.node, event.port);
      const last = this.departures.get(output);
      this.notePace(event, trail, last);
      if (forLostBid && last && this.hadRival(event, trail, input, last)) {
        contests.rivals++;
        contests.outputs.add(output);
      }
      const isTail = event.flit === trail.journey.packet.flits - 1;
      this.departures.set(output, { cycle: event.cycle, input, isTail });
    } else if (event.kind === "store" || event.kind === "free") {
      if (trail) this.storedIn.set(trail, event.cycle);
      if (forRefusal) this.countWaits(event.node, event.cycle);
    }
  }

  /** Ample time for a flit at the front of its buffer to ask, at this router's own pace. */
  private get allowance(): number {
    const { config, design } = this.scene;
    const declared = design.cyclesPerFlit ?? transferCyclesOf(config);
    const link = this.quickestLink === Infinity ? 0 : this.quickestLink;
    return 2 * Math.max(this.quickestHop, link, declared);
  }

  private notePace({ cycle, flit }: DepartEvent, trail: Trail, last: Departure | undefined): void {
    const stored = this.storedIn.get(trail);
    if (flit === 0 && stored !== undefined && stored < cycle) {
      this.quickestHop = Math.min(this.quickestHop, cycle - stored);
    }
    if (last) this.quickestLink = Math.min(this.quickestLink, cycle - last.cycle);
  }

  /** The slots of `node` are about to change. Which heads have had no room there meanwhile? */
  private countWaits(node: number, cycle: number): void {
    const { mesh } = this.scene;
    const { slots } = this.parts;
    const changed = this.changedIn.get(node) ?? cycle;
    this.changedIn.set(node, cycle);
    for (let port = 0; port < L && cycle > changed; port++) {
      if (!mesh.hasLink(node, port)) continue;
      const [from, output] = [mesh.neighbour(node, port), opposite(port)];
      const link = portIndex(from, output);
      const last = this.departures.get(link);
      const mayAsk = last?.isTail !== false && slots.isFull(node, port);
      const heads = mayAsk ? this.headsFor(from, output) : [];
      const hasRoom = heads.some(({ head }) => slots.judgeRefusal(node, port, head.journey.packet));
      if (heads.length === 0 || hasRoom) {
        this.shutSince.delete(link);
        continue;
      }
      const shut = this.shutSince.get(link) ?? changed;
      this.shutSince.set(link, shut);
      const ready = Math.max(shut, last?.cycle ?? 0, Math.min(...heads.map(({ since }) => since)));
      this.contests.waited += Math.max(0, cycle - Math.max(changed, ready + this.allowance));
    }
  }

  /** Whether this flit and another were both ready when the output was last given. */
  private hadRival(event: DepartEvent, trail: Trail, input: number, last: Departure): boolean {
    const readyBy = last.cycle - this.allowance;
    if (isFlexible(this.scene.config)) {
      const heads = event.flit === 0 ? this.headsFor(event.node, event.port) : [];
      return heads.filter(({ since }) => since <= readyBy).length > 1;
    }
    // Each of the two packets has a VC, and this flit a credit at once after the other's turn.
    const alternates = event.flit > 0 && !last.isTail && last.input !== input;
    const hasWaited = (this.storedIn.get(trail) ?? Infinity) <= readyBy;
    return alternates && hasWaited && last.cycle === event.cycle - 1;
  }

  /** In a flexible router: the heads that can take only `output`, each at the front since when. */
  private headsFor(node: number, output: number): { head: Trail; since: number }[] {
    const { queues, routes } = this.parts;
    const heads = [];
    for (let buffer = 0; buffer <= L; buffer++) {
      const lane = queues.at(node, buffer, buffer);
      const head = lane?.flits[0];
      if (!lane || head?.flit !== 0 || routes.ports(node, head.journey.packet) !== 1 << output)
        continue;
      heads.push({ head, since: Math.max(lane.takenIn, this.storedIn.get(head) ?? Infinity) });
    }
    return heads;
  }
}
