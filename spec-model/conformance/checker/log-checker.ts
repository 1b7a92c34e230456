import type { EndStatus, LogRecord } from "../records.js";
import type { Judgement } from "../verdict.js";
import { InputError } from "../../input-error.js";
import type { Declarations } from "../declarations.js";
import type { Conditions, FullPacket, Span } from "../../network/conditions.js";
import { isFlexible, type NetworkConfig } from "../../network/config.js";
import { EVENT_KINDS, type EventKind, type TraceEvent } from "../../network/events.js";
import { Adaptivity } from "./adaptivity.js";
import { stepOf, type Step } from "./causal-order.js";
import { Contests } from "./contention.js";
import { coverage } from "./coverage.js";
import { Ending, STILL_MOVING } from "./ending.js";
import { ExactComparison } from "./exact.js";
import { LiveGolden, storedGolden } from "./golden.js";
import { Interior } from "./interior.js";
import { missingPart } from "./missing-part.js";
import { Names, type NamedEvent } from "./names.js";
import { Progress } from "./progress.js";
import { sceneOf, type Scene } from "./scene.js";
import { blameReset, noteTrials } from "./trials.js";
import { flitName } from "./words.js";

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
  /** Every flit must be delivered before this cycle, in which a run that is not done stops. */
  readonly budget?: number;
  /** The run was stopped with packets in flight, and they are not held against it. */
  readonly undrained?: boolean;
}

/**
 * Judges a log as a stream. At `rules` it assumes nothing about timing and runs no network. Its
 * memory follows the packets under way, not the length of the log.
 */
export class LogChecker {
  private readonly scene: Scene;
  private readonly names: Names;
  private readonly progress: Progress;
  private readonly contests = new Contests();
  private readonly adaptivity: Adaptivity | undefined;
  private readonly exact: ExactComparison | undefined;
  private readonly undrained: boolean;
  private interior: Interior;
  /** The resets to come, last first, and the first cycle after the latest. */
  private readonly resets: Span[];
  private resetEnd = 0;
  /** A kind that is declared and never logged shows nothing; but a run may need no `block`. */
  private readonly seen = new Set<EventKind>(["deliver", "block"]);
  private cycle = 0;
  private steps: Step[] = [];

  constructor(options: CheckOptions) {
    const { parameters: config, level, golden, conditions } = options;
    const scene = (this.scene = sceneOf(options));
    this.names = new Names(scene);
    this.progress = new Progress(scene, options.budget);
    if (!isFlexible(config) && config.routing !== "xy") {
      this.adaptivity = new Adaptivity(scene, config);
    }
    if (level === "exact") {
      const trace = golden ? storedGolden(golden) : new LiveGolden(config, conditions);
      this.exact = new ExactComparison(scene, trace);
    }
    this.undrained = options.undrained ?? false;
    this.interior = new Interior(scene, this.contests, this.adaptivity);
    this.resets = conditions?.resets.toReversed() ?? [];
    // DESIGN-9: in a quiet run no flit need be stored, or bid.
    if (scene.design.bypass) this.seen.add("store").add("free").add("bid");
  }

  /** Takes events in cycle order, and each packet before its events and no later than its cycle. */
  add(record: LogRecord): void {
    if (record.kind === "packet") return this.offer(record);
    const { scene } = this;
    if (!scene.logs[record.kind]) {
      throw new InputError(`a ${record.kind} event, in a log that says it has none of that kind`);
    }
    if (record.cycle < this.cycle) {
      throw new InputError(
        `an event of cycle ${record.cycle} follows one of cycle ${this.cycle}; sort them by cycle`,
      );
    }
    if (record.cycle > this.cycle) this.endCycle();
    this.cycle = record.cycle;
    if (this.resets.length > 0) this.resetBefore(record.cycle + 1);
    this.seen.add(record.kind);
    this.exact?.add(record);
    const missing = missingPart(scene, record);
    if (missing !== undefined) {
      const message = `${missing}, which this ${record.kind} event names`;
      scene.findings.at(record, { rule: "NET-11", message });
    } else if (record.cycle < this.resetEnd) {
      scene.findings.at(record, {
        rule: "END-3",
        message: `this ${record.kind} event is logged during reset`,
      });
    } else if (record.kind !== "free") this.addNamed(record);
    else if (scene.logs.store || scene.logs.depart) this.steps.push(stepOf(record, undefined));
  }

  /** Whether a rule is known to be broken so far. */
  get isBroken(): boolean {
    return this.scene.findings.violationCount > 0;
  }

  /** Whether a packet with this id has been offered. */
  knows(packet: number): boolean {
    const { journeys } = this.scene;
    return journeys.open.has(packet) || journeys.fateOf(packet) !== undefined;
  }

  /**
   * Ends the log. One with no packet is an InputError.
   * @param underWay For a run that was stopped: the only packets that may rightly be in flight.
   */
  finish(status: EndStatus = "done", underWay?: ReadonlySet<number>): Judgement {
    const { config, logs, declared, design, chances, journeys, findings } = this.scene;
    const { adaptivity } = this;
    const undrained = underWay ? underWay.size > 0 : this.undrained;
    if (journeys.offered === 0) throw new InputError("the log has no packet to judge");
    this.endCycle();
    if (!undrained && status !== "unknown") this.resetBefore(Infinity);
    const isSlow = this.judgeEnding(status, underWay);
    if (!isSlow) blameReset(this.scene);
    const evidence = EVENT_KINDS.filter((kind) => logs[kind] && this.seen.has(kind));
    const run = { declared, design, chances, undrained, hollow: this.contests.hollowKinds() };
    const judgement = {
      ...findings.judgement(coverage(config, evidence, journeys.longestPacket, run)),
      ...(adaptivity && { choices: adaptivity.choices }),
    };
    return this.exact?.finish(judgement, undrained ? this.cycle + 1 : Infinity) ?? judgement;
  }

  private offer(packet: FullPacket): void {
    this.scene.journeys.offer(packet);
    noteTrials(this.scene, packet);
    this.adaptivity?.offer(packet);
    this.exact?.golden.offer(packet);
  }

  private addNamed(logged: NamedEvent): void {
    if (this.names.isBlind && logged.kind !== "inject" && logged.kind !== "deliver") return;
    const { journeys, findings } = this.scene;
    const named = journeys.find(logged.packet, logged.kind === "block" ? 0 : logged.flit);
    const trail = named ?? this.names.resolve(logged);
    if (trail === undefined) return;
    const event = named ? logged : { ...logged, packet: trail.packet, flit: trail.flit };
    const created = trail.journey.packet.cycle;
    if (event.cycle < created) {
      findings.at(event, {
        rule: "NET-5",
        message: `${flitName(trail)} is seen before it was created`,
        expected: `cycle ${created} or later`,
        actual: `cycle ${event.cycle}`,
      });
    }
    this.progress.note(event, trail);
    this.steps.push(stepOf(event, trail));
  }

  private endCycle(): void {
    if (this.names.isBlind) this.interior.judgeEndpoints(this.steps);
    else this.interior.judgeCycle(this.steps);
    this.steps = [];
  }

  /** END-3, END-4: each reset forgets the packets created before it, and leaves a new network. */
  private resetBefore(end: number): void {
    const { scene, resets } = this;
    while (resets.length > 0 && resets[resets.length - 1].cycle < end) {
      const { cycle, cycles } = resets.pop() as Span;
      const cut = [...scene.journeys.open.values()].filter(({ packet }) => packet.cycle < cycle);
      this.endingAt(cycle).loseSome(cut);
      for (const journey of cut) scene.journeys.close(journey, "forgotten");
      if (cut.length > 0) scene.chances.add("END-3");
      this.adaptivity?.reset();
      this.interior = new Interior(scene, this.contests, this.adaptivity);
      this.resetEnd = cycle + cycles;
    }
  }

  /** Returns whether all that is wrong is that the network is slow. */
  private judgeEnding(status: EndStatus, underWay?: ReadonlySet<number>): boolean {
    const { journeys, findings } = this.scene;
    const { late, budget } = this.progress;
    const left = [...journeys.open.values()];
    if (status === "unknown") {
      const message = "the design drove an unknown (x or z) value";
      findings.add({ rule: "NET-3", message, cycle: this.cycle });
    } else if (underWay) {
      const ending = this.endingAt(undefined);
      ending.loseAll(ending.loseSome(left).filter(({ packet }) => !underWay.has(packet.packet)));
    } else if (this.undrained) this.endingAt(undefined).loseSome(left);
    else if (status === "done") this.endingAt(undefined).loseAll(left);
    else if (left.length > 0) return this.endingAt(budget).judgeBudget(left);
    if (late === undefined || findings.violationCount > 0) return false;
    findings.at(late, {
      rule: "NET-10",
      message: STILL_MOVING,
      expected: `every flit arrives before cycle ${budget}`,
      actual: `one arrives in cycle ${late.cycle}`,
    });
    return true;
  }

  private endingAt(end: number | undefined): Ending {
    const queues = this.names.isBlind ? undefined : this.interior.queues;
    return new Ending(this.scene, queues, this.progress.stop(this.cycle, end));
  }
}
