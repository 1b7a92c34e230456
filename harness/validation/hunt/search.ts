import { Bins } from "../../../spec-model/conformance/bins/bins.js";
import { Character } from "../../../spec-model/conformance/hunt/character.js";
import { randomFor } from "../../../spec-model/traffic/named-random.js";
import { breathe } from "../../io/output/clean-up.js";
import type { Attempts } from "./attempts.js";
import type { Field } from "./grounds.js";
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
  readonly run: number;
  readonly field: Field;
  readonly ground: number;
  readonly character: Character;
  readonly bins: Bins;
  readonly caught?: Caught;
}

/** Draws runs until one fails. They are counted in their own order, however many run at once. */
export class Search {
  readonly bins = new Bins();
  runs = 0;
  excepted = 0;
  /** The runs that hit a bin for the first time. */
  private readonly fruitful: Ran[] = [];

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
        if (this.bins.merge(ran.bins) > 0) this.fruitful.push(ran);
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
    const { field, ground, character } = this.choose(run, name);
    await breathe();
    signal.throwIfAborted();
    const vector = field.grounds[ground](character, name);
    const bins = new Bins();
    const isEmpty = vector.stimulus.records.length === 0;
    const caught = isEmpty
      ? undefined
      : await this.attempts.attempt(vector, field.part, signal, { bins });
    return { run, field, ground, character, bins, caught };
  }

  private choose(run: number, name: string): Pick<Ran, "field" | "ground" | "character"> {
    const { fields, options } = this;
    const random = randomFor(`character of ${name}`);
    const field = fields[run % fields.length];
    const parents = this.fruitful.filter((each) => each.field === field && each.run <= run - LAG);
    if (options.guided && parents.length > 0 && random.below(3) === 0) {
      // The latest found the rarest bins.
      const parent = random.pick(parents.slice(-16));
      return { ...parent, character: parent.character.varied(random) };
    }
    const built = 1 + Math.floor(run / fields.length / RUNS_FOR_EACH_SIZE);
    const ground = random.below(3) === 0 ? 0 : random.below(Math.min(built, field.grounds.length));
    return { field, ground, character: new Character(random) };
  }
}
