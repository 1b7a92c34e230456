import { isFlexible } from "../../network/config.js";
import type { DepartEvent, EventKind } from "../../network/events.js";
import { L, opposite, portIndex } from "../../rules/ports.js";
import { WON } from "./bids.js";
import type { Step } from "./causal-order.js";
import { channelOf } from "./channels.js";
import type { Trail } from "./journey.js";
import type { Links } from "./links.js";
import type { Paths } from "./paths.js";
import type { Queues } from "./queues.js";
import type { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import type { Slots } from "./slots.js";

/** A run with no refusal has hidden some if heads have waited so long for room, in all. */
const SURE_WAIT = 12;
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
  readonly links: Links;
  readonly paths: Paths;
}

/** Looks for flits that were ready and had to wait, until the log has a refusal and a lost bid. */
export class Contention {
  /** The fewest cycles that a head has spent in a buffer, and between two flits of one output. */
  private quickestHop = Infinity;
  private quickestLink = Infinity;
  private readonly storedIn = new WeakMap<Trail, number>();
  /** By node: the last cycle in which its slots changed. */
  private readonly changedIn = new Map<number, number>();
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
  watch({ event, trail, inPlace }: Step): void {
    const { contests } = this;
    const forRefusal = this.seeksRefusal && !contests.hasRefusal && contests.waited < SURE_WAIT;
    const forLostBid = this.seeksLostBid && !contests.hasLostBid;
    if (event.kind === "block") contests.hasRefusal = true;
    else if (event.kind === "bid") contests.hasLostBid ||= event.won !== WON;
    else if (!forRefusal && !forLostBid) return;
    else if (event.kind === "depart" && trail && inPlace) {
      this.notePace(event, trail);
      if (forLostBid) this.countRivals(event, trail);
    } else if (event.kind === "store" || event.kind === "free") {
      if (trail) this.storedIn.set(trail, event.cycle);
      if (forRefusal) this.countWaits(event.node, event.cycle);
    }
  }

  /** Ample time for a flit at the front of its buffer to ask, at this router's own pace. */
  private get allowance(): number {
    const { config, design } = this.scene;
    const declared = design.cyclesPerFlit ?? (isFlexible(config) ? config.transferCycles : 1);
    const link = this.quickestLink === Infinity ? 0 : this.quickestLink;
    return 2 * Math.max(this.quickestHop, link, declared);
  }

  private notePace({ cycle, node, port, flit }: DepartEvent, trail: Trail): void {
    const [stored, last] = [this.storedIn.get(trail), this.parts.links.lastDeparture(node, port)];
    if (flit === 0 && stored !== undefined && stored < cycle) {
      this.quickestHop = Math.min(this.quickestHop, cycle - stored);
    }
    if (last >= 0) this.quickestLink = Math.min(this.quickestLink, cycle - last);
  }

  /** The slots of `node` are about to change. Which heads have had no room there meanwhile? */
  private countWaits(node: number, cycle: number): void {
    const { mesh } = this.scene;
    const { links, paths, slots } = this.parts;
    const changed = this.changedIn.get(node) ?? cycle;
    this.changedIn.set(node, cycle);
    if (cycle - changed <= this.allowance) return;
    for (let port = 0; port < L; port++) {
      const [from, output] = [mesh.neighbour(node, port), opposite(port)];
      if (!mesh.hasLink(node, port) || paths.outputs.isHeld(channelOf(from, output, 0))) continue;
      const heads = this.headsFor(from, output);
      if (heads.some(({ head }) => slots.judgeRefusal(node, port, head.journey.packet))) continue;
      const ready = Math.min(...heads.map(({ since }) => since));
      const since = Math.max(changed, ready, links.lastDeparture(from, output));
      this.contests.waited += Math.max(0, cycle - since - this.allowance);
    }
  }

  /** A flit takes an output. Was another ready for it? */
  private countRivals({ cycle, node, port }: DepartEvent, trail: Trail): void {
    const { config } = this.scene;
    const { links, paths } = this.parts;
    let isContested = false;
    if (!isFlexible(config)) {
      for (let vc = 0; vc < config.vcs; vc++) {
        const due = paths.outputs.dueAt(channelOf(node, port, vc));
        if (due?.isIn(node) !== true || due.port === trail.port) continue;
        isContested ||= due.movedIn + this.allowance <= cycle;
      }
      isContested &&= links.lastDeparture(node, port) === cycle - 1;
    } else if (trail.flit === 0) {
      const opened = links.lastDeparture(node, port) - this.allowance;
      isContested = this.headsFor(node, port).filter(({ since }) => since <= opened).length > 1;
    }
    if (!isContested) return;
    this.contests.rivals++;
    this.contests.outputs.add(portIndex(node, port));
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
