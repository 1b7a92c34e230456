import { InputError, type Place } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { MAX_MBPS } from "../../../spec-model/traffic/mapping/problem.js";
import type { TaskGraph } from "../../../spec-model/traffic/task-graph.js";
import { quoted } from "../../io/input/lines.js";
import type { Source } from "../../io/input/source.js";

export const MOST_EDGES = 1_000_000;

/** A spreadsheet may save task 7 as `7.0` and a script as `07`. */
export function taskName(cell: string): string {
  return /^0*([1-9]\d*|0)(?:[.,]00?)?$/.exec(cell)?.[1] ?? cell;
}

/** Where the part of an edge is written. It is asked only for an error. */
export type PlaceOf = (part: "src" | "dst" | "mbps") => Place;

/** Holds a graph in every form to the same demands. */
export class GraphBuilder {
  /** By a form that ignores case and width, as names that differ only so are likely a slip. */
  private readonly names = new Map<string, string>();
  private readonly edges: { src: string; dst: string; mbps: number }[] = [];

  constructor(private readonly source: Source) {}

  get taskCount(): number {
    return this.names.size;
  }

  addTask(written: string, place: () => Place): string {
    const name = taskName(written.normalize("NFC"));
    if (name === "") throw new InputError("a task has no name", place());
    const folded = name.normalize("NFKC").toLowerCase();
    const earlier = this.names.get(folded) ?? name;
    if (earlier !== name) {
      const question = `is ${quoted(name)} the task ${quoted(earlier)}?`;
      throw new InputError(`${question} Spell them alike, or further apart`, place());
    }
    if (this.names.set(folded, name).size <= LIMITS.routers) return name;
    throw new InputError(`the graph is past the limit of ${LIMITS.routers} tasks`, place());
  }

  addEdge(from: string, to: string, mbps: number, placeOf: PlaceOf): void {
    const src = this.addTask(from, () => placeOf("src"));
    const dst = this.addTask(to, () => placeOf("dst"));
    if (mbps < 0) throw new InputError(`mbps must not be negative, as ${mbps} is`, placeOf("mbps"));
    if (mbps > MAX_MBPS) {
      throw new InputError(`mbps ${mbps} is past the limit of ${MAX_MBPS}`, placeOf("mbps"));
    }
    if (this.edges.push({ src, dst, mbps }) <= MOST_EDGES) return;
    throw new InputError(`the graph is past the limit of ${MOST_EDGES} edges`, placeOf("src"));
  }

  notice(remark: string, line?: number): void {
    this.source.onNotice?.(remark, { file: this.source.name, line });
  }

  noticeEqualEdges(): void {
    this.notice("no edge has a bandwidth, so each counts as 1");
  }

  /** If every task is a number, the tasks are in rising order; otherwise as they were first named. */
  finish(): TaskGraph {
    if (!this.edges.some(({ mbps }) => mbps > 0)) {
      const place = { file: this.source.name };
      throw new InputError("the graph has no edge with a bandwidth above 0", place);
    }
    const tasks = [...this.names.values()];
    const named = tasks.filter((name) => !/^\d+$/.test(name));
    if (named.length > 0 && named.length < tasks.length) {
      this.notice(
        `task ${quoted(named[0])} is no number, so the others' numbers count only as names`,
      );
    } else if (named.length === 0) {
      tasks.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    }
    const indices = new Map(tasks.map((name, index) => [name, index]));
    const at = (name: string): number => indices.get(name) as number;
    const edges = this.edges.map(({ src, dst, mbps }) => ({ src: at(src), dst: at(dst), mbps }));
    return { tasks, edges };
  }
}
