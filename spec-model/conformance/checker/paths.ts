import { isFlexible, vcsOf } from "../../network/config.js";
import type { DeliverEvent, DepartEvent, InjectEvent, StoreEvent } from "../../network/events.js";
import { L, opposite } from "../../rules/ports.js";
import type { Step } from "./causal-order.js";
import { channelOf, Channels } from "./channels.js";
import { notInjected } from "./endpoints.js";
import { placed, type Breach } from "./findings.js";
import { UNSEEN, type Trail } from "./journey.js";
import { Lanes } from "./lane.js";
import type { Queues } from "./queues.js";
import type { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import { flitName, portName } from "./words.js";

type Move = StoreEvent | DepartEvent | DeliverEvent;

/** As an output: the link from the source. */
const SOURCE = 7;

/** NET-11, NET-16: follows each flit from router to router, as far as the log shows them. */
export class Paths {
  /** The VCs of the outputs. */
  private readonly outputs: Channels;
  private readonly links = new Lanes();
  /** A router that the flit crosses may have no `store` for it. */
  private readonly mayPassUnstored: boolean;
  private readonly hasVcs: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly routes: Routes,
    private readonly queues: Queues | undefined,
  ) {
    const { findings, logs, design, config } = scene;
    this.outputs = new Channels(findings, "on its link");
    this.mayPassUnstored = !logs.store || design.bypass;
    this.hasVcs = vcsOf(config) > 1;
  }

  inject(event: InjectEvent, trail: Trail): void {
    const { logs, design } = this.scene;
    if (!logs.store || this.hasVcs || design.classes > 1 || trail.node !== UNSEEN) return;
    if (this.queues || !design.bypass) this.send(trail, channelOf(event.node, SOURCE, 0));
  }

  store(event: StoreEvent, trail: Trail): boolean {
    const { mesh, findings, logs, config, design } = this.scene;
    const { node, port } = event;
    const from = port === L ? UNSEEN : mesh.neighbour(node, port);
    const breach = this.judgeOrigin(event, trail, from);
    if (breach) this.misplace(event, trail, breach);
    else if (trail.node === UNSEEN) findings.at(event, notInjected(this.scene, trail));
    let inPlace = breach === undefined;
    if (inPlace && port !== L) {
      const hop = { ...event, node: from, port: opposite(port) };
      const vc = isFlexible(config) ? 0 : event.buffer;
      if (logs.depart) inPlace = this.cross(hop, trail, hop.port, vc);
      else findings.at(hop, this.routes.judge(from, hop.port, trail.journey.packet, vc));
      // The buffers of a VC router are its links' VCs, so there `Slots` has this covered.
      if (!logs.depart && !design.bypass && isFlexible(config)) {
        this.outputs.carry(channelOf(from, hop.port, 0), hop, trail);
      }
    }
    this.comeOff(event, trail, inPlace);
    this.enter(trail, node, port, event.buffer);
    return inPlace;
  }

  /** Brings a flit to the router that it departs from. Returns whether it can be there. */
  reach(event: DepartEvent, trail: Trail, step: Step): boolean {
    if (!trail.isIn(event.node)) {
      if (!this.mayPassUnstored || this.nextRouter(trail) !== event.node) {
        const message = `${flitName(event)} departs from a router that does not hold it`;
        this.misplace(event, trail, { rule: "NET-11", message });
        return false;
      }
      if (trail.node === UNSEEN) this.scene.findings.at(event, notInjected(this.scene, trail));
      this.comeOff(event, trail, true);
      this.enterUnstored(trail);
    }
    step.port = trail.port;
    step.buffer = trail.buffer;
    step.wasStored = trail.hasSlot;
    return true;
  }

  depart(event: DepartEvent, trail: Trail, inPlace: boolean): void {
    const { node, port, vc } = event;
    const channel = channelOf(node, port, vc);
    if (inPlace) {
      this.scene.findings.at(event, this.routes.judge(node, port, trail.journey.packet, vc));
    } else if (trail.node === node) return;
    this.comeOff(event, trail, false);
    this.outputs.carry(channel, event, trail);
    trail.node = node;
    trail.output = port;
    trail.vc = vc;
    this.scene.showsEjections ||= port === L;
    if (port === L || this.scene.logs.store) this.send(trail, channel);
  }

  deliver(event: DeliverEvent, trail: Trail): boolean {
    const { logs, showsEjections } = this.scene;
    if (!showsEjections && this.nextRouter(trail) === event.node) return true;
    let inPlace = trail.node === event.node || (this.mayPassUnstored && !logs.depart);
    if (!inPlace) {
      const message = `${flitName(event)} is delivered by a router that does not hold it`;
      this.misplace(event, trail, { rule: "NET-11", message });
    } else if (logs.depart) inPlace = this.cross(event, trail, L, trail.vc);
    this.comeOff(event, trail, inPlace);
    return inPlace;
  }

  /** Whether the flit is in that router, or may be without the log showing it. */
  mayBeIn(trail: Trail, node: number): boolean {
    if (trail.isIn(node)) return true;
    if (!this.mayPassUnstored || trail.delivered) return false;
    return this.scene.logs.depart ? this.nextRouter(trail) === node : this.isAhead(trail, node);
  }

  /** Whether the flit may yet enter that router. */
  isAhead(trail: Trail, node: number): boolean {
    if (trail.delivered || trail.node === node || trail.output === L) return false;
    const isHeld = trail.node !== UNSEEN && trail.output === UNSEEN;
    const from = isHeld ? trail.node : this.nextRouter(trail);
    return from !== UNSEEN && this.routes.leadsTo(from, node, trail.journey.packet);
  }

  /** The router at the end of the link that the flit is on. */
  private nextRouter({ node, output, journey }: Trail): number {
    if (node === UNSEEN) return journey.packet.src;
    const { mesh } = this.scene;
    const leads = output !== UNSEEN && output !== L && mesh.hasLink(node, output);
    return leads ? mesh.neighbour(node, output) : UNSEEN;
  }

  /** NET-11: a flit enters at its source, or from the router that it was last in. */
  private judgeOrigin(event: StoreEvent, trail: Trail, from: number): Breach | undefined {
    const { src } = trail.journey.packet;
    const last = trail.node;
    if (from === UNSEEN ? last === UNSEEN && event.node === src : last === from) {
      if (!trail.delivered) return undefined;
    } else if (from !== UNSEEN && !this.scene.logs.depart && this.mayBeIn(trail, from)) {
      return undefined;
    }
    return {
      rule: "NET-11",
      message: `${flitName(event)} enters from a place where it was not`,
      expected: `it comes from ${last === UNSEEN ? `source ${src}` : `router ${last}`}`,
      actual: `it comes from ${from === UNSEEN ? `source ${event.node}` : `router ${from}`}`,
    };
  }

  /** A flit comes off the link that it departed by, on the same VC. `event` is at the sender. */
  private cross(event: Move, trail: Trail, output: number, vc: number): boolean {
    if (trail.output !== output) {
      const message = `${flitName(event)} is seen beyond output ${portName(output)} without having departed by it`;
      this.misplace({ ...event, port: output } as Move, trail, { rule: "NET-11", message });
      return false;
    }
    if (trail.vc === vc) return true;
    this.scene.findings.at(event, {
      rule: "NET-16",
      message: `${flitName(event)} changes its VC on the link`,
      expected: `it is stored in VC ${trail.vc}, on which it departed`,
      actual: `it is stored in VC ${vc}`,
    });
    return true;
  }

  /** A flit that has moved unseen is the cause of whatever missed it meanwhile. */
  private misplace(event: Move, trail: Trail, breach: Breach): void {
    this.scene.findings.explain(trail.doubts ?? [], placed(event, breach));
    trail.doubts = undefined;
    this.queues?.lose(trail);
  }

  private send(trail: Trail, channel: number): void {
    (trail.link = this.links.at(channel)).flits.push(trail);
  }

  /** NET-16: flits come off a link in order. DESIGN-9: those ahead may be crossing unstored. */
  private comeOff(event: Move, trail: Trail, inPlace: boolean): void {
    const { link } = trail;
    trail.link = undefined;
    if (link === undefined || !inPlace) return link?.remove(trail);
    const passed = link.take(trail, event.cycle);
    if (passed.length === 0) return;
    const mayBypass = this.scene.design.bypass && event.kind !== "deliver";
    for (const other of passed) {
      other.link = undefined;
      if (mayBypass) this.enterUnstored(other);
      else other.passed = true;
    }
    if (mayBypass) return;
    const message = `${flitName(trail)} overtakes ${flitName(passed[0])} on a link`;
    const rule = passed[0].journey === trail.journey ? "NET-6" : "NET-16";
    this.scene.findings.doubt(event, { rule, message }, passed[0]);
  }

  private enterUnstored(trail: Trail): void {
    const port = trail.node === UNSEEN ? L : opposite(trail.output);
    const vc = port === L && this.hasVcs ? UNSEEN : trail.vc;
    this.enter(trail, this.nextRouter(trail), port, isFlexible(this.scene.config) ? port : vc);
    trail.hasSlot = false;
    this.queues?.bypass(trail);
  }

  private enter(trail: Trail, node: number, port: number, buffer: number): void {
    trail.node = node;
    trail.port = port;
    trail.buffer = buffer;
    trail.output = UNSEEN;
    trail.hasSlot = true;
  }
}
