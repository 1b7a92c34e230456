import type { EndStatus, LogRecord } from "../../conformance/records.js";
import type { Judgement } from "../../conformance/verdict.js";
import { InputError } from "../../input-error.js";
import { isFlexible, type NetworkConfig } from "../../network/config.js";
import {
  EVENT_KINDS,
  type DepartEvent,
  type EventKind,
  type StoreEvent,
  type TraceEvent,
} from "../../network/events.js";
import { Mesh } from "../../rules/mesh.js";
import { L } from "../../rules/ports.js";
import { Bids } from "./bids.js";
import { coverage } from "./coverage.js";
import { judgeEnding } from "./ending.js";
import { Endpoints } from "./endpoints.js";
import { ExactComparison } from "./exact.js";
import { Findings } from "./findings.js";
import { LiveGolden, storedGolden } from "./golden.js";
import { Journeys } from "./journeys.js";
import { Queues } from "./queues.js";
import { Routes } from "./routes.js";
import type { Scene } from "./scene.js";
import { Slots } from "./slots.js";
import { portName } from "./words.js";

export interface CheckOptions {
  readonly parameters: NetworkConfig;
  /** The kinds of event that the log has. `deliver` is always among them. */
  readonly events: readonly EventKind[];
  readonly level: "rules" | "exact";
  /** For `exact`: the trace to equal. Without it the reference network runs beside the log. */
  readonly golden?: readonly TraceEvent[];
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
  private readonly bids: Bids;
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
    const scene = { config, mesh, logs, findings, journeys: new Journeys(mesh, findings) };
    this.scene = scene;
    this.endpoints = new Endpoints(scene);
    this.routes = new Routes(scene);
    this.slots = new Slots(scene);
    this.queues = logs.store && logs.depart ? new Queues(scene) : undefined;
    this.bids = new Bids(scene);
    this.exact =
      level === "exact"
        ? new ExactComparison(scene, golden ? storedGolden(golden) : new LiveGolden(config))
        : undefined;
  }

  /** Takes events in cycle order, and each packet at any time before its events. */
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
    const missing = this.missingPart(record);
    if (missing === undefined) return this.judge(record);
    const message = `a ${record.kind} event names ${missing}, which does not exist`;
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
    return {
      violations: findings.violations,
      violationCount: findings.violationCount,
      checked: this.exact ? [...checked, "NET-12"] : checked,
      notShown,
    };
  }

  private endCyclesBefore(end: number): void {
    this.bids.endCycle();
    this.exact?.compareBefore(end);
  }

  private judge(event: TraceEvent): void {
    const { logs } = this.scene;
    if (event.kind === "store") this.store(event);
    else if (event.kind === "depart") this.depart(event);
    else if (event.kind === "bid") this.bids.bid(event);
    else if (event.kind === "inject") this.endpoints.inject(event);
    else if (event.kind === "deliver") this.endpoints.deliver(event);
    else if (!logs.store || !logs.free) return;
    else if (event.kind === "free") this.slots.free(event);
    else this.slots.block(event);
  }

  private store(event: StoreEvent): void {
    const journey = this.scene.journeys.of(event);
    if (journey === undefined) return;
    this.routes.store(event, journey);
    this.slots.store(event, journey.packet);
    this.queues?.store(event, this.slots.bufferOf(event), journey.packet);
  }

  private depart(event: DepartEvent): void {
    const { journeys, logs } = this.scene;
    const packet = this.queues ? this.queues.depart(event) : journeys.of(event)?.packet;
    if (packet === undefined) return;
    this.routes.depart(event, packet);
    if (logs.bid) this.bids.depart(event);
  }

  /** The router, port or buffer that an event names and the network does not have. */
  private missingPart(event: TraceEvent): string | undefined {
    const { config, mesh } = this.scene;
    if (event.node >= mesh.nodes) return `router ${event.node}`;
    if (!("port" in event)) return undefined;
    const entering = event.kind === "store" || event.kind === "block";
    if (event.port > L || (entering && !mesh.hasLink(event.node, event.port))) {
      return `a link at port ${portName(event.port)}`;
    }
    if (event.kind === "bid") return event.output > L ? `output ${event.output}` : undefined;
    if (event.kind === "block") return undefined;
    const vcs = isFlexible(config) ? 1 : config.vcs;
    if (event.kind === "depart") return event.vc >= vcs ? `VC ${event.vc}` : undefined;
    return event.buffer >= (isFlexible(config) ? L + 1 : vcs)
      ? `buffer ${event.buffer}`
      : undefined;
  }
}
