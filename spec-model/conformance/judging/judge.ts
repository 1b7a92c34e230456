import { ExactComparison } from "../checker/exact.js";
import { Findings } from "../checker/findings.js";
import { storedGolden } from "../checker/golden.js";
import { LogChecker } from "../checker/log-checker.js";
import { logsOf } from "../checker/scene.js";
import { InputError } from "../../input-error.js";
import type { EventKind, OfferEvent, TraceEvent } from "../../network/events.js";
import { BENCHES } from "../blocks/index.js";
import { Promises } from "../promises/promises.js";
import {
  RESPONSE_KINDS,
  type Block,
  type EndStatus,
  type Response,
  type ResponseRecord,
  type StimulusRecord,
} from "../records.js";
import type { Judgement, Level, Vector, Violation } from "../verdict.js";

/** The rules that bind only at `exact`: pointers, ties and timing. */
// prettier-ignore
export const EXACT_RULES: ReadonlySet<string> = new Set([
  "MESH-3", "ALLOC-5", "ALLOC-6", "ALLOC-8", "ALLOC-9", "ROUTE-9", "ROUTE-12", "ROUTE-13",
  "VC-1", "VC-2", "VC-3", "VC-4", "VC-5", "VC-6", "SELECT-5", "SELECT-9", "SORT-5", "SORT-7",
  "FLEX-1", "FLEX-2", "FLEX-3", "FLEX-4", "FLEX-5", "FLEX-11", "NET-12",
]);

/**
 * Judges a response to a vector. `exact` includes the level below it. An answer that is legal but
 * not the golden one is charged to the first of the vector's rules that binds at `exact`.
 */
export function judge(vector: Vector, response: Response, level: Level): Judgement {
  const { subject } = vector.stimulus;
  const kinds: readonly string[] = RESPONSE_KINDS[subject];
  if (response.subject !== subject || response.records.some(({ kind }) => !kinds.includes(kind))) {
    throw new InputError(`the response to ${vector.id} is not that of a ${subject}`);
  }
  if (subject === "mesh") {
    const mesh = new MeshJudge(vector, response.events, [level], response.offers !== undefined);
    const offers = (response.offers ?? []).toReversed();
    for (const event of response.records as TraceEvent[]) {
      while ((offers.at(-1)?.cycle ?? Infinity) < event.cycle)
        mesh.offer(offers.pop() as OfferEvent);
      mesh.add(event);
    }
    for (const offer of offers.toReversed()) mesh.offer(offer);
    return mesh.finish(response.status)[0];
  }
  const rules = level === "exact" ? vector.rules.filter((rule) => EXACT_RULES.has(rule)) : [];
  const aim = level === "exact" ? (rules[0] ?? "NET-12") : undefined;
  const judgement = judgeBlock(subject, vector, response, aim);
  return { ...judgement, checked: [...new Set([...judgement.checked, ...rules])] };
}

/** Judges a mesh's log as it comes, at several levels in one pass. It retains no event. */
export class MeshJudge {
  private readonly checker: LogChecker;
  private readonly exact: ExactComparison | undefined;
  private readonly promises: Promises;
  private readonly packets: readonly StimulusRecord<"mesh">[];
  /** Packets are handed to the checker as their cycles come. */
  private offered = 0;

  /** @param events The kinds that the log has. */
  constructor(
    private readonly vector: Vector,
    private readonly events: readonly EventKind[],
    private readonly levels: readonly Level[],
    logsOffers = false,
  ) {
    this.promises = new Promises(vector, logsOffers ? [...events, "offer"] : events);
    const { parameters, conditions, budget, records } = vector.stimulus;
    const { design, golden } = vector;
    this.checker = new LogChecker({
      parameters,
      events,
      level: "rules",
      design,
      conditions,
      budget,
    });
    const packets = records as readonly StimulusRecord<"mesh">[];
    const isSorted = packets.every(({ cycle }, at) => at === 0 || packets[at - 1].cycle <= cycle);
    this.packets = isSorted ? packets : packets.toSorted((a, b) => a.cycle - b.cycle);
    if (!levels.includes("exact")) return;
    const scene = { config: parameters, logs: logsOf(events) };
    this.exact = new ExactComparison(scene, storedGolden(golden as TraceEvent[]));
  }

  /** Takes events in cycle order. */
  add(event: TraceEvent): void {
    const isEarly = (): boolean => event.kind !== "free" && !this.checker.knows(event.packet);
    if (this.offered < this.packets.length) {
      this.offerUntil(event.cycle);
      if (isEarly()) this.offerUntil(Infinity);
    }
    this.checker.add(event);
    this.exact?.add(event);
    this.promises.add(event);
  }

  /** Takes an offer to a stalled sink, in cycle order among the events. */
  offer(offer: OfferEvent): void {
    this.promises.add(offer);
  }

  /** Whether a rule or a promise is known to be broken so far. */
  get isBroken(): boolean {
    return this.checker.isBroken || this.promises.isBroken;
  }

  /** A judgement for each of the levels, in their order. */
  finish(status: EndStatus): Judgement[] {
    this.offerUntil(Infinity);
    const judgement = this.promises.join(this.checker.finish(status));
    const exact = this.exact && this.aimed(this.exact.finish(judgement));
    return this.levels.map((level) => (level === "exact" && exact ? exact : judgement));
  }

  private offerUntil(cycle: number): void {
    const { packets } = this;
    while (this.offered < packets.length && packets[this.offered].cycle <= cycle) {
      this.checker.add(packets[this.offered++]);
    }
  }

  private aimed(judgement: Judgement): Judgement {
    const { violations, violationCount, checked, notShown } = judgement;
    // Blockings change nothing else in a log, so only their own events show them.
    const hidden = this.vector.rules.includes("FLEX-5") && !this.events.includes("block");
    const rules = this.vector.rules.filter(
      (rule) => EXACT_RULES.has(rule) && !(hidden && rule === "FLEX-5"),
    );
    const onlyDiffers = violationCount === 1 && violations[0].rule === "NET-12";
    return {
      ...judgement,
      violations: onlyDiffers ? [{ ...violations[0], rule: rules[0] ?? "NET-12" }] : violations,
      checked: [...new Set([...checked, ...rules])],
      notShown: [...notShown, ...(hidden ? [{ rule: "FLEX-5", needs: ["block"] }] : [])],
    };
  }
}

function judgeBlock(block: Block, vector: Vector, response: Response, aim?: string): Judgement {
  const { parameters, records } = vector.stimulus;
  const answers = response.records as ResponseRecord<Block>[];
  const checked = vector.rules.filter((rule) => !EXACT_RULES.has(rule));
  const findings = new Findings();
  if (response.status !== "done" || answers.length !== vector.golden.length) {
    findings.add({ rule: checked[0], ...incomplete(vector, response) });
  } else {
    const asked = records as StimulusRecord<Block>[];
    for (const breach of BENCHES[block].judge(parameters, asked, answers)) findings.add(breach);
  }
  const difference =
    aim !== undefined && findings.violationCount === 0 && firstDifference(block, vector, answers);
  if (difference) findings.add({ rule: aim, ...difference });
  const { violations, violationCount } = findings;
  return { violations, violationCount, checked, notShown: [] };
}

function incomplete({ golden }: Vector, { status, records }: Response): Omit<Violation, "rule"> {
  const message = {
    done: "the block gives the wrong number of answers",
    budget: "the block stops answering",
    unknown: "the block drives an unknown (x or z) value",
  }[status];
  return { message, expected: `${golden.length} answers`, actual: `${records.length} answers` };
}

function firstDifference(
  block: Block,
  { stimulus, golden }: Vector,
  answers: readonly ResponseRecord<Block>[],
): Omit<Violation, "rule"> | undefined {
  const { describe, asks, answersEach } = BENCHES[block];
  const expected = (golden as ResponseRecord<Block>[]).map(describe);
  const at = answers.findIndex((answer, turn) => describe(answer) !== expected[turn]);
  if (at < 0) return undefined;
  const questions = stimulus.records.flatMap(({ kind }, index) => (kind === asks ? [index] : []));
  return {
    message: "the answer is legal, but is not the golden one",
    expected: expected[at],
    actual: describe(answers[at]),
    record: questions[Math.floor(at / answersEach)],
  };
}
