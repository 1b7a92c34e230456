import { LIMITS } from "../../limits.js";
import { hasOrderAwareBuffer, isFlexible, vcsOf } from "../../network/config.js";
import type { DepartEvent, StoreEvent } from "../../network/events.js";
import type { Step } from "./causal-order.js";
import { channelOf } from "./channels.js";
import type { Breach } from "./findings.js";
import { UNSEEN, type Trail } from "./journey.js";
import { Lanes, type Lane } from "./lane.js";
import type { Scene } from "./scene.js";
import { ShadowQueue } from "./shadow-queue.js";
import { flitName } from "./words.js";

/** A flexible buffer is the same buffer whichever port fills it. */
export function bufferOf({ config }: Scene, node: number, port: number, buffer: number): number {
  return isFlexible(config) ? channelOf(node, buffer, 0) : channelOf(node, port, buffer);
}

/** REORDER-1 to REORDER-7 over a mesh: what each buffer holds, and which flit may leave it. */
export class Queues {
  /** By `bufferOf`: the flits in the order in which they came. */
  private readonly lanes = new Lanes();
  private readonly sorters: Map<number, ShadowQueue> | undefined;

  constructor(private readonly scene: Scene) {
    this.sorters = hasOrderAwareBuffer(scene.config) ? new Map() : undefined;
  }

  at(node: number, port: number, buffer: number): Lane | undefined {
    return this.lanes.get(bufferOf(this.scene, node, port, buffer));
  }

  store(event: StoreEvent, trail: Trail): void {
    const { scene, sorters } = this;
    const buffer = bufferOf(scene, event.node, event.port, event.buffer);
    const { flits } = this.lanes.at(buffer);
    flits.push(trail);
    let sorter = sorters?.get(buffer);
    if (sorters && sorter === undefined) {
      sorters.set(buffer, (sorter = new ShadowQueue(true, scene.conditions?.seqBits)));
    }
    sorter?.store(trail.journey.packet);
    if (flits.length > LIMITS.depth && trail.flit === 0) this.limit(event, flits, sorter);
  }

  /** DESIGN-9: a flit that takes no slot still has its turn among those of its buffer. */
  bypass(trail: Trail): void {
    if (trail.buffer === UNSEEN) return;
    this.lanes.at(bufferOf(this.scene, trail.node, trail.port, trail.buffer)).flits.push(trail);
  }

  /** Forgets a flit that has left its buffer with no departure. */
  lose(trail: Trail): void {
    if (trail.isIn(trail.node)) this.at(trail.node, trail.port, trail.buffer)?.remove(trail);
  }

  depart(event: DepartEvent, trail: Trail, step: Step): void {
    if (step.buffer === UNSEEN) return;
    const { findings, journeys } = this.scene;
    const buffer = bufferOf(this.scene, event.node, step.port, step.buffer);
    const lane = this.lanes.at(buffer);
    const sorter = this.sorters?.get(buffer);
    if (sorter === undefined) {
      const passed = lane.take(trail, event.cycle);
      for (const other of passed) other.passed = true;
      if (passed.length > 0) findings.doubt(event, outOfTurn(trail, passed[0], step), passed[0]);
      return;
    }
    lane.takenIn = event.cycle;
    lane.remove(trail);
    const due = sorter.holds(event.packet) ? sorter.due() : undefined;
    const breach = due && sorter.depart(event.packet, event.flit);
    if (due === undefined || breach === undefined) return;
    const missed = journeys.find(due.packet, due.flit) ?? trail;
    missed.passed ||= missed.isIn(event.node);
    findings.doubt(event, breach, missed);
  }

  /** Past this, following the queue would cost quadratic time. */
  private limit(event: StoreEvent, flits: Trail[], sorter: ShadowQueue | undefined): void {
    const { config, design, findings } = this.scene;
    const vcs = design.sharedBuffers ? vcsOf(config) : 1;
    const most = Math.max(LIMITS.depth, vcs * Math.max(config.depth, design.localDepth));
    if (flits.length <= most || flits.filter(({ flit }) => flit === 0).length <= most) return;
    flits.shift();
    sorter?.forgetHead();
    const message = `more than ${most} packets have entered one buffer and not departed`;
    findings.at(event, { rule: "NET-9", message });
  }
}

function outOfTurn(trail: Trail, due: Trail, { wasStored }: Step): Breach {
  const order = { expected: flitName(due), actual: flitName(trail) };
  if (!wasStored) {
    const message = `${flitName(trail)} bypasses a buffer in which ${flitName(due)} waits`;
    return { rule: "DESIGN-9", message, ...order };
  }
  const message =
    due.journey === trail.journey
      ? `the flits of packet ${trail.packet} leave out of order`
      : `packet ${trail.packet} leaves before packet ${due.packet}, which came first`;
  return { rule: "REORDER-1", message, ...order };
}
