import { hasOrderAwareBuffer } from "../../network/config.js";
import type { DeliverEvent, InjectEvent } from "../../network/events.js";
import { StallSchedule } from "../../network/stalls.js";
import { keepsOrder } from "../declarations.js";
import { channelOf, Channels } from "./channels.js";
import { hasOneChannel } from "./coverage.js";
import { placed, type Breach } from "./findings.js";
import { FlowOrder } from "./flow-order.js";
import type { Journey, Trail } from "./journey.js";
import { corruption, deliveredBits, isIntact } from "./payloads.js";
import type { Scene } from "./scene.js";
import { flitName } from "./words.js";

/** NET-5: a flit shows inside the network, or at its sink, only once injected. */
export function notInjected({ logs }: Scene, trail: Trail): Breach | undefined {
  return logs.inject && !trail.injected
    ? { rule: "NET-5", message: `${flitName(trail)} is seen before it was injected` }
    : undefined;
}

/** NET-2 to NET-8, END-1, END-2, END-5: what sources and sinks show. */
export class Endpoints {
  /** For each class. */
  private readonly orders: FlowOrder[] | undefined;
  private readonly sinks: Channels | undefined;
  private readonly stalls: StallSchedule | undefined;

  constructor(private readonly scene: Scene) {
    const { config, design, conditions, findings } = scene;
    const rule = design.classes > 1 ? "END-5" : undefined;
    const newOrder = (): FlowOrder => new FlowOrder(rule, conditions?.seqBits);
    if (keepsOrder(config, design)) this.orders = Array.from({ length: design.classes }, newOrder);
    if (hasOneChannel(config, design)) this.sinks = new Channels(findings, "at the sink", rule);
    if (conditions?.stalls.length) this.stalls = new StallSchedule(conditions.stalls);
  }

  /** Returns false if the flit has been injected before. */
  inject(event: InjectEvent, trail: Trail): boolean {
    const { findings } = this.scene;
    const { journey } = trail;
    if (trail.injected) {
      findings.at(event, twice(event, "injected"));
      return false;
    }
    trail.injected = true;
    findings.at(event, wrongNode("NET-11", event, "injected", journey.packet.src));
    findings.at(event, outOfOrder(event, "injected", journey.lastInjected));
    findings.at(event, duringPause(event, journey));
    journey.lastInjected = Math.max(journey.lastInjected, event.flit);
    journey.injectedIn = event.cycle;
    return true;
  }

  /** Returns false if the flit has been delivered before. */
  deliver(event: DeliverEvent, trail: Trail): boolean {
    const { findings } = this.scene;
    const { journey } = trail;
    if (trail.delivered) {
      findings.at(event, twice(event, "delivered"));
      return false;
    }
    findings.at(event, wrongNode("NET-4", event, "delivered", journey.packet.dst));
    if (this.stalls?.isStalled(event.node, event.cycle)) {
      const message = `${flitName(event)} is delivered to a sink that is stalled`;
      findings.at(event, { rule: "END-1", message });
    }
    if (!isIntact(this.scene, event, trail)) this.reportCorruption(event, trail);
    findings.at(event, notInjected(this.scene, trail));
    findings.at(event, outOfOrder(event, "delivered", journey.lastDelivered));
    if (event.flit > journey.lastDelivered + 1) {
      const due = journey.trail(journey.lastDelivered + 1);
      const message = `${flitName(event)} is delivered before flit ${due.flit}`;
      due.passed = true;
      findings.doubt(event, { rule: "NET-6", message }, due);
    }
    const packetClass = journey.packet.class ?? 0;
    const sink = channelOf(event.node, 0, packetClass);
    this.sinks?.carry(sink, event, trail, journey.flitsDelivered === 0);
    journey.lastDelivered = Math.max(journey.lastDelivered, event.flit);
    if (++journey.flitsDelivered < journey.packet.flits) return true;
    const overtaken = this.orders?.[packetClass]?.arrive(
      journey.packet,
      journey.turn,
      journey.place,
    );
    if (overtaken && !this.maySortAstray()) findings.at(event, overtaken);
    return true;
  }

  /** Only a delivery has the bits, so it takes the place of what an earlier event could say. */
  private reportCorruption(event: DeliverEvent, trail: Trail): void {
    const breach = corruption(this.scene, trail, deliveredBits(event), "arrives");
    const { spoilt } = trail;
    if (spoilt === undefined) return void this.scene.findings.at(event, breach);
    if (spoilt.violation.actual !== undefined) return;
    const { node, cycle } = spoilt.violation;
    const message = `${breach.message}; router ${node} first had a wrong payload in cycle ${cycle}`;
    spoilt.violation = placed(event, { ...breach, message });
  }

  /** END-7: one order-aware buffer can hold numbers that are half the range apart. */
  private maySortAstray(): boolean {
    const { config, design, conditions, journeys } = this.scene;
    if (conditions === undefined || !hasOrderAwareBuffer(config)) return false;
    const span = (Math.max(config.depth, design.localDepth) - 1) * journeys.widestStep;
    return span >= 2 ** (conditions.seqBits - 1);
  }
}

type EndEvent = InjectEvent | DeliverEvent;

function twice(event: EndEvent, done: string): Breach {
  return { rule: "NET-2", message: `${flitName(event)} is ${done} twice` };
}

function wrongNode(rule: string, event: EndEvent, done: string, node: number): Breach | undefined {
  if (event.node === node) return undefined;
  const message = `${flitName(event)} is ${done} at the wrong node`;
  return { rule, message, expected: `node ${node}`, actual: `node ${event.node}` };
}

function outOfOrder(event: EndEvent, done: string, highest: number): Breach | undefined {
  if (event.flit > highest) return undefined;
  return { rule: "NET-6", message: `${flitName(event)} is ${done} after flit ${highest}` };
}

function duringPause(event: InjectEvent, { packet, injectedIn }: Journey): Breach | undefined {
  const pause = packet.pauses?.[event.flit] ?? 0;
  if (pause === 0 || event.cycle > injectedIn + pause) return undefined;
  return {
    rule: "END-2",
    message: `${flitName(event)} is injected while its source pauses`,
    expected: `cycle ${injectedIn + pause + 1} or later`,
    actual: `cycle ${event.cycle}`,
  };
}
