import { Bins } from "../../../spec-model/conformance/bins/bins.js";
import { Character } from "../../../spec-model/conformance/hunt/character.js";
import { randomFor } from "../../../spec-model/traffic/named-random.js";
import { breathe } from "../../io/output/clean-up.js";
import type { Attempts } from "./attempts.js";
import type { Field } from "./grounds.js";
import { Guide, type Choice } from "./guide.js";
import type { Caught } from "./result.js";
import { untilAborted } from "./until-aborted.js";

/** A run is steered only by runs at least this far before it, so their timing cannot matter. */
const LAG = 32;

/** One more size is built after each so many runs of a field. */
const RUNS_FOR_EACH_SIZE = 12;

export interface SearchOptions {
  readonly seed: number;
  readonly runs: number;
  readonly jobs: number;
  readonly guided: boolean;
  /** Failures of these kinds are counted and passed over. */
  readonly except: readonly string[];
  readonly onRun: () => void;
}

interface Ran {
  readonly field: Field;
  readonly choice: Choice;
  readonly bins: Bins;
  readonly caught?: Caught;
}

/** Draws runs until one fails. They are counted in their own order, however many run at once. */
export class Search {
  readonly bins = new Bins();
  runs = 0;
  excepted = 0;
  private readonly guides = new Map<Field, Guide>();
  /** The runs that have been counted, and that no guide has learnt from yet. */
  private readonly unlearnt: Ran[] = [];

  constructor(
    private readonly fields: readonly Field[],
    private readonly attempts: Attempts,
    private readonly options: SearchOptions,
  ) {}

  /** Nothing if the runs are spent, or the signal is aborted, first. */
  async find(stop: AbortSignal): Promise<Caught | undefined> {
    const { runs, jobs, except, onRun } = this.options;
    const done = new AbortController();
    const signal = AbortSignal.any([stop, done.signal]);
    const started = new Map<number, Promise<Ran>>();
    let [next, busy] = [0, 0];
    const fill = (): void => {
      while (busy < jobs && next < Math.min(runs, this.runs + LAG) && !signal.aborted) {
        busy++;
        const running = this.one(next, signal);
        started.set(next++, running);
        // Its error is met when its turn comes.
        void running.then(() => (busy--, fill())).catch(() => {});
      }
    };
    try {
      while (this.runs < runs) {
        fill();
        const ran = await untilAborted(started.get(this.runs), stop);
        if (ran === undefined) return undefined;
        started.delete(this.runs++);
        this.bins.merge(ran.bins);
        this.unlearnt.push(ran);
        onRun();
        if (ran.caught && !except.includes(ran.caught.rule)) return ran.caught;
        if (ran.caught) this.excepted++;
      }
      return undefined;
    } finally {
      done.abort();
      if (!stop.aborted) await untilAborted(Promise.allSettled(started.values()), stop);
    }
  }

  private async one(run: number, signal: AbortSignal): Promise<Ran> {
    const name = `seed-${this.options.seed}-run-${run + 1}`;
    const field = this.fields[run % this.fields.length];
    const choice = this.choose(field, run, name);
    await breathe();
    signal.throwIfAborted();
    const vector = field.grounds[choice.ground](choice, name);
    const bins = new Bins();
    const isEmpty = vector.stimulus.records.length === 0;
    const caught = isEmpty
      ? undefined
      : await this.attempts.attempt(vector, field.part, signal, { bins });
    return { field, choice, bins, caught };
  }

  private choose(field: Field, run: number, name: string): Choice {
    const lesson = run >= LAG ? this.unlearnt.shift() : undefined;
    if (lesson) this.guideOf(lesson.field).learn(lesson.choice, lesson.bins);
    const random = randomFor(`character of ${name}`);
    const built = 1 + Math.floor(run / this.fields.length / RUNS_FOR_EACH_SIZE);
    const ground = random.below(3) === 0 ? 0 : random.below(Math.min(built, field.grounds.length));
    const drawn = { ground, character: new Character(random) };
    return this.options.guided
      ? this.guideOf(field).steer(drawn, randomFor(`guide ${name}`))
      : drawn;
  }

  private guideOf(field: Field): Guide {
    if (!this.guides.has(field)) this.guides.set(field, new Guide());
    return this.guides.get(field) as Guide;
  }
}
