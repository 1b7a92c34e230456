import type { EndStatus, Stimulus } from "../../../spec-model/conformance/records.js";
import {
  CALM,
  carriedPayload,
  splitPayload,
  type Conditions,
  type FullPacket,
} from "../../../spec-model/network/conditions.js";
import type { OfferEvent, TraceEvent } from "../../../spec-model/network/events.js";
import { StallSchedule } from "../../../spec-model/network/stalls.js";
import { PlainMesh, type Plain } from "./mesh.js";
import type { Flit } from "./parts.js";
import type { Router } from "./router.js";

interface Source {
  readonly packets: FullPacket[];
  /** The flit on offer, and the cycle from which it is. */
  next: Flit | undefined;
  from: number;
}

/** The sources, sinks and reset of a plain mesh. Like a bench for RTL, it sees only their wires. */
export class Bench {
  private readonly fabric: PlainMesh;
  private readonly conditions: Conditions;
  private readonly stalls: StallSchedule;
  private sources: (Source | undefined)[] = [];
  /** For each packet since the last reset that is not wholly delivered: the flits still to come. */
  private readonly awaited = new Map<number, number>();

  constructor(
    plain: Plain,
    private readonly stimulus: Stimulus,
    private readonly log: (event: TraceEvent | OfferEvent) => void,
  ) {
    this.conditions = stimulus.conditions ?? CALM;
    this.stalls = new StallSchedule(this.conditions.stalls);
    this.fabric = new PlainMesh(stimulus.parameters, this.conditions.classes, plain, log);
  }

  run(): EndStatus {
    const { fabric, awaited } = this;
    const packets = (this.stimulus.records as readonly FullPacket[]).toReversed();
    const resets = this.conditions.resets.toReversed();
    const isDone = (): boolean => packets.length + resets.length + awaited.size === 0;
    for (; !isDone(); fabric.cycle++) {
      if (fabric.cycle >= this.stimulus.budget) return "budget";
      const reset = resets.at(-1);
      if (reset && reset.cycle <= fabric.cycle) {
        fabric.cycle += reset.cycles - 1;
        resets.pop();
        this.reset();
        continue;
      }
      while (packets.at(-1)?.cycle === fabric.cycle) this.create(packets.pop() as FullPacket);
      fabric.step(this.atEndpoints);
    }
    const end = fabric.cycle + this.conditions.linger;
    for (; fabric.cycle < end; fabric.cycle++) fabric.step(this.atEndpoints);
    return "done";
  }

  private reset(): void {
    this.fabric.reset();
    this.sources = [];
    this.awaited.clear();
  }

  private create(packet: FullPacket): void {
    const source = (this.sources[packet.src] ??= { packets: [], next: undefined, from: 0 });
    source.packets.push(packet);
    source.next ??= this.flitOf(packet, 0);
    this.awaited.set(packet.packet, packet.flits);
  }

  private readonly atEndpoints = (router: Router): void => {
    const offered = router.offer();
    if (offered) this.sink(router, offered);
    const source = this.sources[router.node];
    if (source?.next && source.from <= this.fabric.cycle && router.inject(source.next)) {
      this.advance(source, source.next);
    }
  };

  private sink(router: Router, { packet, flit, payload }: Flit): void {
    const [{ cycle }, { node }] = [this.fabric, router];
    const isStalled = this.stalls.isStalled(node, cycle);
    router.answer(!isStalled);
    if (isStalled) return this.log({ kind: "offer", cycle, node, packet, flit });
    this.log({ kind: "deliver", cycle, node, packet, flit, ...splitPayload(payload) });
    const left = (this.awaited.get(packet) ?? 0) - 1;
    if (left > 0) this.awaited.set(packet, left);
    else this.awaited.delete(packet);
  }

  private advance(source: Source, sent: Flit): void {
    if (sent.isTail) source.packets.shift();
    const [packet, flit] = [source.packets.at(0), sent.isTail ? 0 : sent.flit + 1];
    source.next = packet && this.flitOf(packet, flit);
    source.from = this.fabric.cycle + 1 + (packet?.pauses?.[flit] ?? 0);
  }

  private flitOf(whole: FullPacket, flit: number): Flit {
    const { packet, flits, dst } = whole;
    const payload = carriedPayload(whole, flit, this.conditions);
    const isTail = flit === flits - 1;
    return { packet, flit, flits, isTail, dst, class: whole.class ?? 0, payload };
  }
}
