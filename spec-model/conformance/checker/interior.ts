import { isFlexible } from "../../network/config.js";
import type { DeliverEvent, DepartEvent, StoreEvent } from "../../network/events.js";
import { L, opposite } from "../../rules/ports.js";
import type { Adaptivity } from "./adaptivity.js";
import { Bids } from "./bids.js";
import { Capacity } from "./capacity.js";
import { inCausalOrder, type Step } from "./causal-order.js";
import { Contention, type Contests } from "./contention.js";
import { Endpoints } from "./endpoints.js";
import { UNSEEN, type Trail } from "./journey.js";
import { Links } from "./links.js";
import { Paths } from "./paths.js";
import { Queues } from "./queues.js";
import { Requests } from "./requests.js";
import { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import { Slots } from "./slots.js";

/** All that the checker knows of the network since its last reset. It judges a cycle at a time. */
export class Interior {
  readonly queues: Queues | undefined;
  private readonly endpoints: Endpoints;
  private readonly paths: Paths;
  private readonly requests: Requests;
  private readonly links: Links;
  private readonly capacity: Capacity;
  private readonly slots: Slots;
  private readonly bids: Bids;
  private readonly contention: Contention | undefined;

  constructor(
    private readonly scene: Scene,
    contests: Contests,
    private readonly adaptivity: Adaptivity | undefined,
  ) {
    const routes = new Routes(scene);
    const queues = scene.logs.store && scene.logs.depart ? new Queues(scene) : undefined;
    this.queues = queues;
    this.endpoints = new Endpoints(scene);
    this.paths = new Paths(scene, routes, queues);
    this.requests = new Requests(scene, routes, this.paths);
    this.links = new Links(scene);
    this.capacity = new Capacity(scene, queues);
    this.slots = new Slots(scene, routes, this.capacity);
    this.bids = new Bids(scene);
    const { slots } = this;
    this.contention = queues && new Contention(scene, contests, { routes, queues, slots });
  }

  /** Causes come first: the grants, then each flit along its way, then each router in log order. */
  judgeCycle(steps: readonly Step[]): void {
    for (const { event, trail } of steps) {
      if (event.kind === "bid" && trail) this.bids.bid(event, trail.journey.packet);
    }
    this.bids.endCycle();
    inCausalOrder(this.scene.mesh, steps, this.followFlit);
    for (const step of steps) this.followRouter(step);
    this.capacity.endCycle();
  }

  /** In place of `judgeCycle`, once flits can no longer be followed through the routers. */
  judgeEndpoints(steps: readonly Step[]): void {
    inCausalOrder(this.scene.mesh, steps, ({ event }, trail) => {
      if (event.kind === "inject") this.endpoints.inject(event, trail);
      else if (event.kind === "deliver" && this.endpoints.deliver(event, trail)) this.arrive(trail);
    });
  }

  private readonly followFlit = (step: Step, trail: Trail): void => {
    const { event } = step;
    switch (event.kind) {
      case "bid":
        return this.requests.bid(event, trail);
      case "block":
        step.inPlace = this.requests.block(event, trail);
        return;
      case "inject":
        step.inPlace = this.endpoints.inject(event, trail);
        if (step.inPlace) this.paths.inject(event, trail);
        if (step.inPlace) this.adaptivity?.inject(event, trail);
        break;
      case "store":
        step.inPlace = this.store(event, trail);
        break;
      case "depart":
        step.inPlace = this.depart(event, trail, step);
        break;
      case "deliver":
        step.inPlace = this.deliver(event, trail);
    }
    trail.move(event.cycle);
  };

  private store(event: StoreEvent, trail: Trail): boolean {
    const from = trail.node;
    const inPlace = this.paths.store(event, trail);
    if (inPlace) this.adaptivity?.store(event, trail);
    if (trail.bids === undefined) return inPlace;
    const isBeyond = inPlace && !this.scene.design.bypass;
    this.requests.leave(trail, from, isBeyond ? opposite(event.port) : UNSEEN);
    this.requests.arrive(trail);
    return inPlace;
  }

  private depart(event: DepartEvent, trail: Trail, step: Step): boolean {
    const inPlace = this.paths.reach(event, trail, step);
    if (inPlace) this.adaptivity?.depart(event, trail);
    if (!inPlace) trail.bids = undefined;
    else if (this.scene.logs.bid) {
      if (!step.wasStored) this.requests.arrive(trail);
      this.requests.depart(event, trail);
    }
    this.paths.depart(event, trail, inPlace);
    return inPlace;
  }

  private deliver(event: DeliverEvent, trail: Trail): boolean {
    if (!this.endpoints.deliver(event, trail)) return false;
    const inPlace = this.paths.deliver(event, trail);
    if (inPlace && trail.bids !== undefined) {
      this.requests.leave(trail, event.node, L);
      this.requests.finish(trail);
    }
    this.adaptivity?.deliver(event, trail);
    this.arrive(trail);
    return inPlace;
  }

  private arrive(trail: Trail): void {
    trail.delivered = true;
    const { journey } = trail;
    if (journey.flitsDelivered === journey.packet.flits)
      this.scene.journeys.close(journey, "arrived");
  }

  private followRouter(step: Step): void {
    const { event, trail, inPlace } = step;
    const { logs, config } = this.scene;
    this.contention?.watch(step);
    if (event.kind === "free") return this.slots.free(event);
    if (trail === undefined || event.kind === "bid") return;
    if (inPlace && (event.kind !== "block" || isFlexible(config))) this.links.use(event);
    if (event.kind === "store") {
      this.slots.store(event, trail);
      this.queues?.store(event, trail);
    } else if (event.kind === "depart" && inPlace) {
      this.queues?.depart(event, trail, step);
      if (logs.store) this.links.cross(event, step);
      if (logs.free) this.capacity.depart(event, step);
    } else if (event.kind === "block" && inPlace && logs.store && logs.free) {
      this.slots.block(event, trail.journey.packet);
    }
  }
}
