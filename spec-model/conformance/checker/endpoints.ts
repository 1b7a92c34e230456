import { isFlexible, promisesOrder } from "../../network/config.js";
import type { DeliverEvent, InjectEvent, StoreEvent } from "../../network/events.js";
import { payload } from "../../network/packet.js";
import type { Breach } from "./findings.js";
import { FlowOrder } from "./flow-order.js";
import type { Journey } from "./journeys.js";
import { Channels } from "./channels.js";
import type { Scene } from "./scene.js";
import { flitName } from "./words.js";

/** NET-5: a flit shows inside the network, or at its sink, only once injected. */
export function notInjected(
  { logs }: Scene,
  event: StoreEvent | DeliverEvent,
  journey: Journey,
): Breach | undefined {
  return logs.inject && !journey.trail(event.flit).injected
    ? { rule: "NET-5", message: `${flitName(event)} is seen before it was injected` }
    : undefined;
}

/** NET-2 to NET-8: what sources and sinks show. */
export class Endpoints {
  private readonly order: FlowOrder | undefined;
  /** With several VCs a sink may see packets interleaved. */
  private readonly sinks: Channels | undefined;

  constructor(private readonly scene: Scene) {
    const { config } = scene;
    this.order = promisesOrder(config) ? new FlowOrder() : undefined;
    this.sinks = isFlexible(config) || config.vcs === 1 ? new Channels("at the sink") : undefined;
  }

  inject(event: InjectEvent, journey: Journey): void {
    const { findings } = this.scene;
    const trail = journey.trail(event.flit);
    if (trail.injected) return findings.at(event, twice(event, "injected"));
    trail.injected = true;
    findings.at(event, wrongNode("NET-11", event, "injected", journey.packet.src));
    findings.at(event, outOfOrder(event, "injected", journey.lastInjected));
    journey.lastInjected = Math.max(journey.lastInjected, event.flit);
  }

  deliver(event: DeliverEvent, journey: Journey): void {
    const { findings, journeys, logs } = this.scene;
    const trail = journey.trail(event.flit);
    if (trail.delivered) return findings.at(event, twice(event, "delivered"));
    trail.delivered = true;
    findings.at(event, wrongNode("NET-4", event, "delivered", journey.packet.dst));
    findings.at(event, corrupted(event));
    findings.at(event, notInjected(this.scene, event, journey));
    findings.at(event, outOfOrder(event, "delivered", journey.lastDelivered));
    const interleaved = this.sinks?.carry(event.node, event);
    if (journey.flitsDelivered > 0) findings.at(event, interleaved);
    if (logs.store && trail.storedAt !== event.node) {
      const message = `${flitName(event)} is delivered by a router that does not hold it`;
      findings.at(event, { rule: "NET-11", message });
    }
    journey.lastDelivered = Math.max(journey.lastDelivered, event.flit);
    if (++journey.flitsDelivered < journey.packet.flits) return;
    findings.at(event, this.order?.arrive(journey.packet, journey.turn));
    journeys.close(event.packet);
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

function corrupted(event: DeliverEvent): Breach | undefined {
  const sent = payload(event.packet, event.flit);
  if (event.data === sent) return undefined;
  const hex = (word: number): string => word.toString(16).padStart(8, "0");
  const message = `${flitName(event)} arrives with other data than the payload that NET-3 gives it`;
  return { rule: "NET-3", message, expected: hex(sent), actual: hex(event.data) };
}
