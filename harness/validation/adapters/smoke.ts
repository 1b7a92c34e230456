import type { Stimulus, Subject } from "../../../spec-model/conformance/records.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";
import { NoResponse, type Adapter, type Reply, type ResponseSink } from "../programs/adapter.js";

export const NOT_RUN = "not run, since the smoke check failed";

/** Vectors of one group that go unanswered before the smoke check is believed. */
const PATIENCE = 3;

/** Subjects whose smoke check hangs before the rest of the run is given up. */
const HUNG_SUBJECTS = 2;

/** The vectors of one subject and one router. */
interface Group {
  readonly subject: Subject;
  answered: boolean;
  unanswered: number;
  smoke?: Promise<NoResponse | undefined>;
  /** How the smoke check failed, once that is known. */
  failure?: NoResponse;
}

/**
 * Tells a broken adapter from a broken router. When a group's vector gets no response, the adapter
 * is given an empty stimulus. Only if that fails too, and nothing in the group has been answered,
 * are vectors left unrun.
 */
export class SmokeCheck {
  private readonly groups = new Map<string, Group>();
  /** Vectors that were built and run, to no response. */
  private readonly unanswered = new Set<VectorEntry>();

  constructor(private readonly adapter: Adapter) {}

  async answer(
    entry: VectorEntry,
    stimulus: Stimulus,
    sink?: ResponseSink,
    signal?: AbortSignal,
  ): Promise<Reply> {
    const group = this.groupOf(entry);
    if (this.isHopeless(group)) throw new NoResponse(NOT_RUN);
    try {
      const response = await this.adapter.answer(entry, stimulus, sink, signal);
      group.answered = true;
      return response;
    } catch (error) {
      if (!(error instanceof NoResponse)) group.answered = true;
      else if (!error.trouble.inBuild) {
        this.unanswered.add(entry);
        group.unanswered++;
        if (!group.answered) group.failure = await (group.smoke ??= this.smoke(entry, stimulus));
      }
      throw error;
    }
  }

  /** After the run, for a vector that gave no response: the state of its group's adapter. */
  diagnosis(entry: VectorEntry): "works" | "broken" | undefined {
    if (!this.adapter.smoke || !this.unanswered.has(entry)) return undefined;
    const { answered, failure } = this.groupOf(entry);
    return failure && !answered ? "broken" : "works";
  }

  private async smoke(entry: VectorEntry, stimulus: Stimulus): Promise<NoResponse | undefined> {
    try {
      await this.adapter.smoke?.(entry, { ...stimulus, records: [] });
      return undefined;
    } catch (error) {
      return error instanceof NoResponse ? error : undefined;
    }
  }

  private isHopeless(group: Group): boolean {
    if (group.answered) return false;
    if (group.failure && group.unanswered >= PATIENCE) return true;
    const all = [...this.groups.values()];
    const hung = all.filter(({ failure }) => failure?.trouble.timedOut);
    return (
      new Set(hung.map(({ subject }) => subject)).size >= HUNG_SUBJECTS &&
      !all.some(({ answered }) => answered)
    );
  }

  private groupOf({ subject, parameters }: VectorEntry): Group {
    const key = `${subject} ${parameters.router}`;
    const group = this.groups.get(key) ?? { subject, answered: false, unanswered: 0 };
    this.groups.set(key, group);
    return group;
  }
}
