import type { EndStatus, LogRecord } from "../records.js";
import type { Judgement } from "../verdict.js";
import { InputError } from "../../input-error.js";
import type { Declarations } from "../declarations.js";
import type { Conditions } from "../../network/conditions.js";
import type { NetworkConfig } from "../../network/config.js";
import {
  EVENT_KINDS,
  type DeliverEvent,
  type DepartEvent,
  type EventKind,
  type StoreEvent,
  type TraceEvent,
} from "../../network/events.js";
import { Mesh } from "../../rules/mesh.js";
import { L } from "../../rules/ports.js";
import { Bids } from "./bids.js";
import { CausalOrder } from "./causal-order.js";
import { coverage } from "./coverage.js";
import { Crossings } from "./crossings.js";
import { judgeEnding } from "./ending.js";
import { Endpoints } from "./endpoints.js";
import { ExactComparison } from "./exact.js";
import { Findings } from "./findings.js";
import { LiveGolden, storedGolden } from "./golden.js";
import { Journeys, type Journey } from "./journeys.js";
import { missingPart } from "./missing-part.js";
import { Queues } from "./queues.js";
import { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import { Slots } from "./slots.js";

export interface CheckOptions {
  readonly parameters: NetworkConfig;
  /** The kinds of event that the log has. `deliver` is always among them. */
  readonly events: readonly EventKind[];
  readonly level: "rules" | "exact";
  /** For `exact`: the trace to equal. Without it the reference network runs beside the log. */
  readonly golden?: readonly TraceEvent[];
  /** What the router declares of itself. */
  readonly design?: Declarations;
  /** Under protocol 2: when sinks stall and reset comes. */
  readonly conditions?: Conditions;
}

/**
 * Judges a log as a stream. At `rules` it assumes nothing about timing and runs no network. Its
 * memory follows the packets under way, not the length of the log.
 */
export class LogChecker {
  private readonly scene: Scene;
  private readonly endpoints: Endpoints;
  private readonly routes: Routes;
  private readonly slots: Slots;
  private readonly queues: Queues | undefined;
  private readonly crossings: Crossings | undefined;
  private readonly bids: Bids;
  private readonly order = new CausalOrder(
    (event) => this.awaited(event),
    (event) => this.judge(event),
  );
  private readonly exact: ExactComparison | undefined;
  /** A kind that is declared and never logged shows nothing; but a run may need no `block`. */
  private readonly seen = new Set<EventKind>(["deliver", "block"]);
  private cycle = 0;

  constructor({ parameters: config, events, level, golden }: CheckOptions) {
    const mesh = Mesh.parse(config.mesh);
    const findings = new Findings();
    const logs = Object.fromEntries(
      EVENT_KINDS.map((kind) => [kind, kind === "deliver" || events.includes(kind)]),
    ) as Scene["logs"];
    const journeys = new Journeys(mesh, findings, config.orderAware !== "none");
    const scene = { config, mesh, logs, findings, journeys };
    this.scene = scene;
    this.endpoints = new Endpoints(scene);
    this.routes = new Routes(scene);
    this.slots = new Slots(scene);
    this.queues = logs.store && logs.depart ? new Queues(scene) : undefined;
    this.crossings = logs.store && logs.depart ? new Crossings(scene) : undefined;
    this.bids = new Bids(scene);
    this.exact =
      level === "exact"
        ? new ExactComparison(scene, golden ? storedGolden(golden) : new LiveGolden(config))
        : undefined;
  }

  /** Takes events in cycle order, and each packet before its events and no later than its cycle. */
  add(record: LogRecord): void {
    if (record.kind === "packet") {
      this.scene.journeys.offer(record);
      this.exact?.golden.offer(record);
      return;
    }
    if (!this.scene.logs[record.kind]) {
      throw new InputError(`a ${record.kind} event, in a log that says it has none of that kind`);
    }
    if (record.cycle < this.cycle) {
      throw new InputError(
        `an event of cycle ${record.cycle} follows one of cycle ${this.cycle}; sort them by cycle`,
      );
    }
    if (record.cycle > this.cycle) {
      this.endCyclesBefore(record.cycle);
      this.cycle = record.cycle;
    }
    this.seen.add(record.kind);
    this.exact?.add(record);
    const missing = missingPart(this.scene, record);
    if (missing === undefined) return this.order.add(record);
    const message = `${missing}, which this ${record.kind} event names`;
    this.scene.findings.at(record, { rule: "NET-11", message });
  }

  /** Ends the log. One with no packet is an InputError. */
  finish(status: EndStatus = "done"): Judgement {
    const { config, logs, journeys, findings } = this.scene;
    if (journeys.offered === 0) throw new InputError("the log has no packet to judge");
    this.endCyclesBefore(Infinity);
    judgeEnding(this.scene, status, this.cycle, this.queues?.held() ?? new Map());
    if (this.exact?.difference) findings.add(this.exact.difference);
    const evidence = EVENT_KINDS.filter((kind) => logs[kind] && this.seen.has(kind));
    const { checked, notShown } = coverage(config, evidence, journeys.longestPacket);
    return findings.judgement({ checked: this.exact ? [...checked, "NET-12"] : checked, notShown });
  }

  private endCyclesBefore(end: number): void {
    this.order.endCycle();
    this.bids.endCycle();
    this.crossings?.endCycle();
    this.scene.journeys.endCycle();
    this.exact?.compareBefore(end);
  }

  /** The router that should have stored or injected an event's flit, and has not logged that. */
  private awaited(event: TraceEvent): number | undefined {
    if (event.kind !== "store" && event.kind !== "deliver") return undefined;
    const { journeys, logs, mesh } = this.scene;
    const journey = journeys.find(event.packet, event.flit);
    if (journey === undefined) return undefined;
    const { injected, storedAt } = journey.trail(event.flit);
    if (event.kind === "deliver") return logs.inject && !injected ? journey.packet.src : undefined;
    if (event.port === L) return undefined;
    const sender = mesh.neighbour(event.node, event.port);
    return storedAt === sender ? undefined : sender;
  }

  private judge(event: TraceEvent): void {
    const { journeys, logs } = this.scene;
    const knowsRoom = logs.store && logs.free;
    if (event.kind === "free") return knowsRoom ? this.slots.free(event) : undefined;
    const journey = journeys.of(event);
    if (journey === undefined) return;
    if (event.kind === "store") this.store(event, journey);
    else if (event.kind === "depart") this.depart(event, journey);
    else if (event.kind === "bid") this.bids.bid(event, journey);
    else if (event.kind === "inject") this.endpoints.inject(event, journey);
    else if (event.kind === "deliver") this.deliver(event, journey);
    else if (knowsRoom) this.slots.block(event, journey.packet);
  }

  private store(event: StoreEvent, journey: Journey): void {
    this.routes.store(event, journey);
    this.crossings?.store(event, journey);
    this.slots.store(event, journey.packet);
    this.queues?.store(event, this.slots.bufferOf(event), journey.packet);
  }

  private depart(event: DepartEvent, journey: Journey): void {
    if (this.queues?.depart(event) === false) return;
    this.routes.depart(event, journey.packet);
    this.crossings?.depart(event, journey);
    if (this.scene.logs.bid) this.bids.depart(event, journey);
  }

  private deliver(event: DeliverEvent, journey: Journey): void {
    if (!journey.trail(event.flit).delivered) this.crossings?.deliver(event, journey);
    this.endpoints.deliver(event, journey);
  }
}
