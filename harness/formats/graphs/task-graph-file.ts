import { InputError } from "../../../spec-model/input-error.js";
import type { TaskGraph } from "../../../spec-model/traffic/task-graph.js";
import { filledCells } from "../../io/input/cells.js";
import { matchHeader, type Columns } from "../../io/input/header.js";
import { isBlankOrComment, TITLE_LINES } from "../../io/input/lines.js";
import { peek, type Input, type Source } from "../../io/input/source.js";
import { readTable } from "../../io/input/table.js";
import { GraphBuilder } from "./graph-builder.js";
import { readGrid } from "./grid.js";
import { addGrid } from "./grid-forms.js";
import { addTgff } from "./tgff.js";

const ENDS = { required: ["src", "dst"], names: ["src", "dst"], takesCoordinates: true } as const;
const EDGES = { ...ENDS, required: ["src", "dst", "mbps"] } as const;
const PACKETS = { ...ENDS, required: ["cycle", "src", "dst", "flits"] } as const;

const DOT = /^\s*(?:strict\s+)?(?:di)?graph\s*(?:"[^"]*"|[^\s{",;]*)\s*\{/i;
const TGFF = /^\s*@\w+[ \t]+(?:\d+\s*\{|[\d.e-]+[ \t]*$)/im;

export interface TrafficFile {
  readonly graph: TaskGraph;
  /** For a traffic table of Noxim: the packets a cycle on its heaviest edge. */
  readonly pir?: number;
}

export interface TrafficFileOptions {
  /** For the rows of a Noxim table that give no rate: its `packet_injection_rate`. */
  readonly defaultPir?: number;
}

/**
 * Reads a task graph, known by its content: an edge list with or without a header, a matrix, TGFF
 * or DOT. If every task is a number, the tasks are in rising order; otherwise in the order in which
 * the file first names them.
 */
export async function readTaskGraph(input: Input): Promise<TaskGraph> {
  return (await readTrafficFile(input)).graph;
}

/** `readTaskGraph`, with the rate that the file itself gives. */
export async function readTrafficFile(
  input: Input,
  { defaultPir }: TrafficFileOptions = {},
): Promise<TrafficFile> {
  const { start, source } = await peek(input);
  const builder = new GraphBuilder(source);
  const columns = headerOf(start.split("\n", TITLE_LINES), source.name);
  let pir: number | undefined;
  if (DOT.test(start.replace(/\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*(?:#|\/\/).*/gm, ""))) {
    await (await import("./dot.js")).addDot(source, builder);
  } else if (TGFF.test(start)) await addTgff(source, builder);
  else if (columns) await addTable(source, columns, builder);
  else pir = addGrid(await readGrid(source), builder, defaultPir);
  return { graph: builder.finish(), ...(pir !== undefined && { pir }) };
}

/** The kind of table whose header one of the lines is. */
function headerOf(lines: readonly string[], file: string): Columns<string> | undefined {
  let nearest: Columns<string> | undefined;
  for (const [at, text] of lines.entries()) {
    const place = { file, line: at + 1 };
    const { missing, headings, separator, index } = matchHeader(text, ENDS, place);
    if (missing.length > 0 || /^\s*%/.test(text)) continue;
    const row = lines.slice(at + 1).find((below) => !isBlankOrComment(below)) ?? "";
    const fits = separator !== " " || filledCells(row, separator).length === headings.length;
    const isRemark = isBlankOrComment(text);
    // Such a comment says nothing that the rows would not say without it.
    const isUsual = (index.get("src") ?? 0) < (index.get("dst") ?? 1);
    const full = [EDGES, PACKETS].find((kind) => !matchHeader(text, kind, place).missing.length);
    if (full && (fits || !isRemark || !isUsual)) return full;
    if (fits && !(isRemark && isUsual)) nearest ??= headings.length === 2 ? ENDS : EDGES;
  }
  return nearest;
}

async function addTable(
  source: Source,
  columns: Columns<string>,
  builder: GraphBuilder,
): Promise<void> {
  /** A packet table's flits, by pair. */
  const sums = new Map<string, { src: string; dst: string; flits: number }>();
  await readTable(source, columns, (row) => {
    const [src, dst] = ENDS.names.map((end) => {
      if (row.has(end)) return row.name(end);
      throw new InputError(`${end} is given by coordinates, but a task is on no node yet; name it`);
    });
    if (columns !== PACKETS) {
      const mbps = columns === ENDS ? 1 : row.decimal("mbps");
      return builder.addEdge(src, dst, mbps, (part) => row.place(part));
    }
    const [from, to] = [src, dst].map((end) => builder.addTask(end, () => row.place()));
    const flits = (sums.get(`${from}\n${to}`)?.flits ?? 0) + row.whole("flits");
    sums.set(`${from}\n${to}`, { src: from, dst: to, flits });
  });
  for (const { src, dst, flits } of sums.values()) {
    builder.addEdge(src, dst, flits, () => ({ file: source.name }));
  }
  if (columns === ENDS) builder.noticeEqualEdges();
  if (columns !== PACKETS) return;
  builder.notice(
    "of these packets, only the flits between each pair count; simulate --packets keeps their timing",
  );
}
