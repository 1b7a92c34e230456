import { isFlexible } from "../../network/config.js";
import type { BlockEvent, FreeEvent, StoreEvent } from "../../network/events.js";
import type { Packet } from "../../network/packet.js";
import { dimensionOrder } from "../../rules/paths.js";
import { L } from "../../rules/ports.js";
import { channelOf, Channels } from "./channels.js";
import { Choices, type Head } from "./choices.js";
import type { Breach } from "./findings.js";
import type { Scene } from "./scene.js";
import { bufferName, flitCount, flitName, portName } from "./words.js";

/** Who takes which slot: capacity, interleaving, admission and buffer selection. */
export class Slots {
  private readonly occupancy = new Map<number, number>();
  private readonly buffers = new Channels("into its buffer");
  private readonly choices: Choices | undefined;

  constructor(private readonly scene: Scene) {
    const { config, mesh } = scene;
    this.choices = isFlexible(config) ? new Choices(config, mesh.nodes) : undefined;
  }

  /** A flexible buffer is the same buffer whichever port fills it. */
  bufferOf({ node, port, buffer }: StoreEvent | FreeEvent): number {
    return this.choices ? channelOf(node, buffer, 0) : channelOf(node, port, buffer);
  }

  store(event: StoreEvent, packet: Packet): void {
    const { findings, logs, config } = this.scene;
    const buffer = this.bufferOf(event);
    const held = this.occupancy.get(buffer) ?? 0;
    if (event.flit === 0) findings.at(event, this.judgeHead(event, packet, held));
    findings.at(event, this.buffers.carry(buffer, event));
    this.choices?.slots.admit(event.node, event.buffer, event.flit === packet.flits - 1);
    // With no frees to follow, only whether a buffer is closed is known.
    if (!logs.free) return this.choices?.slots.free(event.node, event.buffer);
    this.occupancy.set(buffer, held + 1);
    if (held < config.depth) return;
    findings.at(event, {
      rule: "NET-9",
      message: `${flitName(event)} overfills ${this.nameOf(event)}`,
      expected: `at most ${flitCount(config.depth)}`,
      actual: `${held + 1} flits`,
    });
  }

  free(event: FreeEvent): void {
    const buffer = this.bufferOf(event);
    const held = this.occupancy.get(buffer) ?? 0;
    if (held === 0) {
      const message = `a slot is freed in ${this.nameOf(event)}, which is empty`;
      return this.scene.findings.at(event, { rule: "NET-9", message });
    }
    this.occupancy.set(buffer, held - 1);
    this.choices?.slots.free(event.node, event.buffer);
  }

  block(event: BlockEvent, packet: Packet): void {
    if (event.port === L) return;
    const breach = this.choices?.judgeRefusal(event.node, this.headOf(event, packet));
    this.scene.findings.at(event, breach);
  }

  private judgeHead(event: StoreEvent, packet: Packet, held: number): Breach | undefined {
    const { choices } = this;
    const { node, port, buffer } = event;
    if (choices === undefined) return this.judgeAdaptiveVc(event, packet, held);
    if (port === L || buffer === L) {
      const message = `a packet from port ${portName(port)} is stored in ${this.nameOf(event)}`;
      return port === buffer ? undefined : { rule: "FLEX-6", message };
    }
    const head = this.headOf(event, packet);
    return (
      choices.judgePlace(node, head, buffer) ??
      (this.scene.logs.free ? choices.judgePolicy(node, head, buffer) : undefined)
    );
  }

  /** ROUTE-7: the credits that a head saw upstream are free slots by the time that it arrives. */
  private judgeAdaptiveVc(event: StoreEvent, { flits }: Packet, held: number): Breach | undefined {
    const { routing, depth } = this.scene.config;
    if (routing === "xy" || event.port === L || event.buffer === 0) return undefined;
    if (held === 0 || held + flits <= depth) return undefined;
    return {
      rule: "ROUTE-7",
      message: `packet ${event.packet} enters adaptive ${this.nameOf(event)} without room`,
      expected: `an empty VC, or room for ${flitCount(flits)}`,
      actual: `room for ${depth - held}`,
    };
  }

  private headOf({ node, port }: StoreEvent | BlockEvent, { dst, flits }: Packet): Head {
    return { port, nextHop: dimensionOrder(this.scene.mesh, node, dst), flits };
  }

  private nameOf({ port, buffer }: StoreEvent | FreeEvent): string {
    return bufferName(this.choices !== undefined, port, buffer);
  }
}
