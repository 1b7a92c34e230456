import { InputError } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { MAX_MBPS } from "../../../spec-model/traffic/mapping/problem.js";
import type { TaskGraph } from "../../../spec-model/traffic/task-graph.js";
import { quoted } from "../../io/input/lines.js";
import { toSource, type Input } from "../../io/input/source.js";
import { readTable } from "../../io/input/table.js";

const MOST_EDGES = 1_000_000;

const COLUMNS = {
  required: ["src", "dst", "mbps"],
  aliases: {
    source: "src",
    from: "src",
    destination: "dst",
    dest: "dst",
    to: "dst",
    bandwidth: "mbps",
    "MB/s": "mbps",
  },
  names: ["src", "dst"],
} as const;

/** A spreadsheet may save task 7 as `7.0` and a script as `07`. */
export function taskName(cell: string): string {
  return /^0*([1-9]\d*|0)(?:[.,]00?)?$/.exec(cell)?.[1] ?? cell;
}

/**
 * Reads a table `src,dst,mbps`. If every task is a number, the tasks are in rising order;
 * otherwise in the order in which the file first names them.
 */
export async function readTaskGraph(input: Input): Promise<TaskGraph> {
  const source = toSource(input);
  /** By a form that ignores case and width, as names that differ only so are likely a slip. */
  const names = new Map<string, string>();
  const rows: { src: string; dst: string; mbps: number }[] = [];
  await readTable(source, COLUMNS, (row) => {
    const [src, dst] = COLUMNS.names.map((column) => {
      const name = taskName(row.name(column));
      const folded = name.normalize("NFKC").toLowerCase();
      const earlier = names.get(folded) ?? name;
      if (earlier !== name) {
        row.fail(
          column,
          `is ${quoted(name)} the task ${quoted(earlier)}? Spell them alike, or further apart`,
        );
      }
      names.set(folded, name);
      return name;
    });
    const mbps = row.decimal("mbps");
    if (mbps < 0) row.fail("mbps", `mbps must not be negative, as ${mbps} is`);
    if (mbps > MAX_MBPS) row.fail("mbps", `mbps ${mbps} is past the limit of ${MAX_MBPS}`);
    if (names.size > LIMITS.routers) {
      throw new InputError(`the graph is past the limit of ${LIMITS.routers} tasks`);
    }
    if (rows.push({ src, dst, mbps }) > MOST_EDGES) {
      throw new InputError(`the graph is past the limit of ${MOST_EDGES} edges`);
    }
  });
  if (!rows.some(({ mbps }) => mbps > 0)) {
    throw new InputError("the graph has no edge with a bandwidth above 0", { file: source.name });
  }
  const tasks = [...names.values()];
  if (tasks.every((name) => /^\d+$/.test(name))) {
    tasks.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  }
  const indices = new Map(tasks.map((name, index) => [name, index]));
  const indexOf = (name: string): number => indices.get(name) as number;
  const edges = rows.map(({ src, dst, mbps }) => ({ src: indexOf(src), dst: indexOf(dst), mbps }));
  return { tasks, edges };
}
