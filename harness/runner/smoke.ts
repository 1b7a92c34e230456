import type { Response, Stimulus } from "../../spec-model/conformance/records.js";
import type { VectorEntry } from "../vectors/formats.js";
import { NoResponse, type Adapter } from "./adapter.js";

/** Vectors of one group that go unanswered before the smoke check is believed. */
const PATIENCE = 3;

/** Groups whose adapter hangs before the rest of the run is given up. */
const HUNG_GROUPS = 2;

/** The vectors of one subject and one router. */
interface Group {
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

  constructor(private readonly adapter: Adapter) {}

  async answer(entry: VectorEntry, stimulus: Stimulus): Promise<Response> {
    const group = this.groupOf(entry);
    if (this.isHopeless(group)) throw new NoResponse("not run, since the adapter is broken");
    try {
      const response = await this.adapter.answer(entry, stimulus);
      group.answered = true;
      return response;
    } catch (error) {
      if (!(error instanceof NoResponse)) group.answered = true;
      else if (!error.trouble.inBuild && !group.answered) {
        group.unanswered++;
        group.failure = await (group.smoke ??= this.smoke(entry, stimulus));
      }
      throw error;
    }
  }

  /** After the run: whether the adapter is known to work for this vector's group, or to be broken. */
  diagnosis(entry: VectorEntry): "works" | "broken" | undefined {
    if (!this.adapter.smoke) return undefined;
    const group = this.groupOf(entry);
    if (group.answered) return "works";
    if (group.failure || this.isHopeless(group)) return "broken";
    return group.smoke && "works";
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
    const hung = all.filter(({ failure }) => failure?.trouble.timedOut).length;
    return hung >= HUNG_GROUPS && !all.some(({ answered }) => answered);
  }

  private groupOf({ subject, parameters }: VectorEntry): Group {
    const key = `${subject} ${parameters.router}`;
    const group = this.groups.get(key) ?? { answered: false, unanswered: 0 };
    this.groups.set(key, group);
    return group;
  }
}
