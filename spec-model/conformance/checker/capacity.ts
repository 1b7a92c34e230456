import { isFlexible, vcsOf } from "../../network/config.js";
import type { DepartEvent, FreeEvent, StoreEvent } from "../../network/events.js";
import { L } from "../../rules/ports.js";
import type { Step } from "./causal-order.js";
import { channelOf } from "./channels.js";
import type { Breach } from "./findings.js";
import { bufferOf, type Queues } from "./queues.js";
import type { Scene } from "./scene.js";
import { bufferName, flitCount, flitName, portName } from "./words.js";

/** The slots of one buffer. */
class Count {
  taken = 0;
  /** Flits that have departed, less the frees: below 0 only within a cycle, or for header flits. */
  left = 0;
  /** DESIGN-8: the heads stored, and the frees that found no logged flit to free. */
  heads = 0;
  spare = 0;
  /** NET-11: the frees that are put down to departures by L which the log leaves out. */
  ejected = 0;
}

/** NET-9, NET-15, DESIGN-6 to DESIGN-8: how many slots are taken, and when one may be freed. */
export class Capacity {
  private readonly counts = new Map<number, Count>();
  /** Frees of this cycle that came before any departure to match. */
  private readonly early: FreeEvent[] = [];
  /** The first such free that a departure by L would explain, if the log proves to leave those out. */
  private excused: FreeEvent | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly queues: Queues | undefined,
  ) {}

  /** The logged flits that have a slot in a buffer, at the least. */
  taken({ node, port, buffer }: StoreEvent | FreeEvent): number {
    return this.count(node, port, buffer).taken;
  }

  /** DESIGN-8: the most slots that may be taken, with those of the next packet's header. */
  mostTaken(node: number, port: number): number {
    const { taken, heads, spare } = this.count(node, port, port);
    return taken - spare + (heads + 1) * this.scene.design.headerFlits;
  }

  /** The slots that one buffer of the port may have. */
  slots(port: number): number {
    const { config, design } = this.scene;
    const vcs = design.sharedBuffers ? vcsOf(config) : 1;
    return vcs * (port === L ? design.localDepth : config.depth);
  }

  store(event: StoreEvent): void {
    const { config, design, declared, findings } = this.scene;
    const count = this.count(event.node, event.port, event.buffer);
    count.taken++;
    if (event.flit === 0) count.heads++;
    const port = isFlexible(config) ? event.buffer : event.port;
    const taken = design.sharedBuffers ? this.takenAtPort(event) : count.taken;
    if (taken <= this.slots(port)) return;
    const usual = design.sharedBuffers ? "DESIGN-7" : "NET-9";
    const name = design.sharedBuffers ? `the VCs of port ${portName(port)}` : this.nameOf(event);
    findings.at(event, {
      rule: port === L && declared.localDepth !== undefined ? "DESIGN-6" : usual,
      message: `${flitName(event)} overfills ${name}`,
      expected: `at most ${flitCount(this.slots(port))}`,
      actual: `${taken} flits`,
    });
  }

  depart({ node }: DepartEvent, { port, buffer, wasStored }: Step): void {
    if (wasStored || !this.scene.logs.store) this.count(node, port, buffer).left++;
  }

  /** Returns whether a logged flit had the slot. */
  free(event: FreeEvent): boolean {
    const { logs, design, findings } = this.scene;
    const count = this.count(event.node, event.port, event.buffer);
    if (logs.store && count.taken === 0) {
      if (++count.spare > (count.heads + 1) * design.headerFlits) {
        const message = `a slot is freed in ${this.nameOf(event)}, which is empty`;
        findings.at(event, this.blame({ rule: "NET-9", message }));
        count.spare--;
      }
      return false;
    }
    if (logs.store) count.taken--;
    if (logs.depart && --count.left < 0) this.early.push(event);
    return logs.store;
  }

  /** NET-15: a wrapper may log a free before its departure, but not in an earlier cycle. */
  endCycle(): void {
    const { logs, design, journeys, showsEjections } = this.scene;
    if (this.excused && showsEjections) {
      this.reportEarly(this.excused);
      this.excused = undefined;
    }
    if (this.early.length === 0) return;
    for (const event of this.early.splice(0)) {
      const count = this.count(event.node, event.port, event.buffer);
      if (count.left >= 0) continue;
      count.left++;
      if (design.headerFlits > 0) {
        // The slot was a header flit's, so the logged flit still has its own.
        if (!logs.store) continue;
        count.taken++;
        if (++count.spare <= (count.heads + 1) * design.headerFlits) continue;
        count.taken--;
        count.spare--;
      }
      const mayBeEjected = !showsEjections && count.ejected++ < journeys.flitsFor[event.node];
      if (mayBeEjected) this.excused ??= event;
      else this.reportEarly(event);
    }
  }

  private reportEarly(event: FreeEvent): void {
    const { findings } = this.scene;
    const front = this.queues?.at(event.node, event.port, event.buffer)?.flits.at(0);
    const breach = this.blame({
      rule: "NET-15",
      message: `a slot is freed in ${this.nameOf(event)} before ${front ? flitName(front) : "any flit"} has departed from it`,
    });
    if (front === undefined) findings.at(event, breach);
    else {
      front.passed = true;
      findings.doubt(event, breach, front);
    }
  }

  private blame(breach: Breach): Breach {
    const { headerFlits } = this.scene.design;
    if (headerFlits === 0) return breach;
    const message = `${breach.message}, and ${flitCount(headerFlits)} of header a packet cannot account for it`;
    return { rule: "DESIGN-8", message };
  }

  /** With no stores in the log, only a whole router's departures can be counted. */
  private count(node: number, port: number, buffer: number): Count {
    const { scene, counts } = this;
    const key = scene.logs.store ? bufferOf(scene, node, port, buffer) : node;
    let count = counts.get(key);
    if (count === undefined) counts.set(key, (count = new Count()));
    return count;
  }

  private takenAtPort({ node, port }: StoreEvent): number {
    const { config } = this.scene;
    let taken = 0;
    for (let vc = vcsOf(config); vc-- > 0;) {
      taken += this.counts.get(channelOf(node, port, vc))?.taken ?? 0;
    }
    return taken;
  }

  private nameOf({ port, buffer }: StoreEvent | FreeEvent): string {
    return bufferName(isFlexible(this.scene.config), port, buffer);
  }
}
