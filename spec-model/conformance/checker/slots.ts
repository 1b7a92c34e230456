import { isFlexible } from "../../network/config.js";
import type { BlockEvent, FreeEvent, StoreEvent } from "../../network/events.js";
import type { Packet } from "../../network/packet.js";
import { lowest } from "../../rules/bits.js";
import { L, PORT_NAMES } from "../../rules/ports.js";
import { hasOwnRoutes } from "../declarations.js";
import type { Capacity } from "./capacity.js";
import { Channels } from "./channels.js";
import { Choices, type Head } from "./choices.js";
import type { Breach } from "./findings.js";
import type { Trail } from "./journey.js";
import { bufferOf } from "./queues.js";
import type { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import { bufferName, flitCount, portName } from "./words.js";

/** DESIGN-5: under other routes than XYZ, a port's own buffer holds any next hop. */
const UNRESTRICTED = Object.fromEntries(PORT_NAMES.map((buffer) => [buffer, PORT_NAMES]));

/** Who takes which slot: interleaving, admission and buffer selection. */
export class Slots {
  private readonly buffers: Channels;
  private readonly choices: Choices | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly routes: Routes,
    private readonly capacity: Capacity,
  ) {
    const { config, mesh, design, findings } = scene;
    this.buffers = new Channels(findings, "in its buffer");
    const restrictions = hasOwnRoutes(design) ? undefined : UNRESTRICTED;
    this.choices = isFlexible(config) ? new Choices(config, mesh.nodes, restrictions) : undefined;
  }

  store(event: StoreEvent, trail: Trail): void {
    const { findings, logs, design } = this.scene;
    const { packet } = trail.journey;
    const buffer = bufferOf(this.scene, event.node, event.port, event.buffer);
    const breach = event.flit === 0 ? this.judgeHead(event, packet) : undefined;
    const awaited = breach?.rule === "SELECT-12" ? this.buffers.dueAt(buffer) : undefined;
    if (breach && awaited) findings.doubt(event, breach, awaited);
    else findings.at(event, breach);
    // DESIGN-9: any of a packet's flits may miss the buffer, its tail too.
    if (!design.bypass) this.buffers.carry(buffer, event, trail);
    const opens = design.bypass || event.flit === packet.flits - 1;
    this.choices?.slots.admit(event.node, event.buffer, opens);
    // With no frees to follow, only whether a buffer is closed is known.
    if (logs.free) this.capacity.store(event);
    if (!this.followsRoom) this.choices?.slots.free(event.node, event.buffer);
  }

  free(event: FreeEvent): void {
    if (this.choices && event.port !== event.buffer) {
      const message = `a free in ${this.nameOf(event)} names port ${portName(event.port)}`;
      this.scene.findings.at(event, { rule: "NET-15", message });
    }
    const wasTaken = this.capacity.free(event);
    if (wasTaken && this.followsRoom) this.choices?.slots.free(event.node, event.buffer);
  }

  block(event: BlockEvent, packet: Packet): void {
    const { config, design, findings } = this.scene;
    const { node, port } = event;
    if (port === L || this.choices === undefined) return;
    if (design.headerFlits === 0)
      return void findings.at(event, this.judgeRefusal(node, port, packet));
    const most = this.capacity.mostTaken(node, port);
    if (most >= config.depth) return;
    findings.at(event, {
      rule: "DESIGN-8",
      message: `packet ${packet.packet} is refused at port ${portName(port)}, though there is room`,
      expected: `a refusal only with ${flitCount(config.depth)} in the buffer`,
      actual: `it has at most ${flitCount(most)}, headers included`,
    });
  }

  /** Of a flexible router's buffer. */
  isFull(node: number, buffer: number): boolean {
    return this.choices?.slots.freeSlots(node, buffer) === 0;
  }

  /** SELECT-11: a breach unless there is no room for the packet's head. */
  judgeRefusal(node: number, port: number, packet: Packet): Breach | undefined {
    return this.choices?.judgeRefusal(node, this.headOf(node, port, packet));
  }

  /** DESIGN-8: header flits hide how full a buffer is. */
  private get followsRoom(): boolean {
    return this.scene.logs.free && this.scene.design.headerFlits === 0;
  }

  private judgeHead(event: StoreEvent, packet: Packet): Breach | undefined {
    const { choices } = this;
    const { node, port, buffer } = event;
    if (choices === undefined) return this.judgeAdaptiveVc(event, packet);
    if (port === L || buffer === L) {
      const message = `a packet from port ${portName(port)} is stored in ${this.nameOf(event)}`;
      return port === buffer ? undefined : { rule: "FLEX-6", message };
    }
    const head = this.headOf(node, port, packet);
    return (
      choices.judgePlace(node, head, buffer) ??
      (this.followsRoom ? choices.judgePolicy(node, head, buffer) : undefined)
    );
  }

  /** ROUTE-7: the credits that a head saw upstream are free slots by the time that it arrives. */
  private judgeAdaptiveVc(event: StoreEvent, { flits }: Packet): Breach | undefined {
    if (this.scene.config.routing === "xy" || event.port === L || event.buffer === 0)
      return undefined;
    const [held, slots] = [this.capacity.taken(event), this.capacity.slots(event.port)];
    if (held === 0 || held + flits <= slots) return undefined;
    return {
      rule: "ROUTE-7",
      message: `packet ${event.packet} enters adaptive ${this.nameOf(event)} without room`,
      expected: `an empty VC, or room for ${flitCount(flits)}`,
      actual: `room for ${slots - held}`,
    };
  }

  private headOf(node: number, port: number, packet: Packet): Head {
    return { port, nextHop: lowest(this.routes.ports(node, packet)), flits: packet.flits };
  }

  private nameOf({ port, buffer }: StoreEvent | FreeEvent): string {
    return bufferName(this.choices !== undefined, port, buffer);
  }
}
