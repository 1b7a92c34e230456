import { InputError, type Place } from "../../../spec-model/input-error.js";
import { placed, quoted, readText } from "../../io/input/lines.js";
import { parseDecimal } from "../../io/input/numbers.js";
import type { Source } from "../../io/input/source.js";
import type { GraphBuilder } from "./graph-builder.js";

interface Statement {
  readonly words: readonly string[];
  readonly place: Place;
}

/** `@LABEL 0 { … }`: a task graph or a table. The user chooses the labels. */
interface Block {
  readonly label: string;
  readonly id: string;
  readonly place: Place;
  readonly statements: Statement[];
  /** The comment that names a table's columns, and the statements that come before it. */
  columns?: { readonly names: readonly string[]; readonly from: number };
}

const IN_GRAPH = /^(?:TASK|ARC|A?PERIOD(?:IC)?|(?:HARD|SOFT)_DEADLINE)$/i;

/**
 * Adds every graph of a file from Task Graphs For Free. An arc's weight is the quantity that its
 * type has, for each of the longest period.
 */
export async function addTgff(source: Source, builder: GraphBuilder): Promise<void> {
  const blocks = blocksOf(await readText(source), source.name);
  const graphs = blocks.filter((block) => all(block, "TASK").length > 0);
  const quantities = quantitiesOf(blocks, builder);
  const periods = graphs.map(periodOf);
  const longest = periods.reduce((most: number, period) => Math.max(most, period ?? 0), 0);
  if (periods.some((period) => period !== undefined && period !== longest)) {
    builder.notice(
      `the graphs' periods differ, so each quantity is scaled to the longest, ${longest}`,
    );
  }
  const names = graphs.flatMap((graph) => all(graph, "TASK").map(({ words }) => words[1]));
  const sharesNames = graphs.length > 1 && new Set(names).size < names.length;
  graphs.forEach((graph, at) => {
    const odd = graph.statements.find(({ words }) => !IN_GRAPH.test(words[0]));
    if (odd) builder.notice(`${quoted(odd.words.join(" "))} is passed over`, odd.place.line);
    const tasks = new Map<string, string>();
    for (const { words, place } of all(graph, "TASK")) {
      const [, name = ""] = words;
      tasks.set(
        name,
        builder.addTask(sharesNames ? `${graph.id}.${name}` : name, () => place),
      );
    }
    for (const { words, place } of all(graph, "ARC")) {
      const fail = (reason: string): never => {
        throw new InputError(reason, place);
      };
      const [, from, to, type] =
        /^ARC \S+ FROM (\S+) TO (\S+) TYPE (\d+)(?: |$)/i.exec(words.join(" ")) ??
        fail("an arc is written ARC name FROM task TO task TYPE number");
      const [src, dst] = [from, to].map(
        (name) => tasks.get(name) ?? fail(`this graph has no task ${quoted(name)}`),
      );
      const quantity = quantities ? quantities.get(Number(type)) : 1;
      const period = periods[at];
      const weight =
        (quantity ?? fail(`no quantity has type ${type}`)) * (period ? longest / period : 1);
      builder.addEdge(src, dst, Number(weight.toPrecision(12)), () => place);
    }
  });
}

function blocksOf(text: string, file: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const [at, whole] of text.split("\n").entries()) {
    const place = { file, line: at + 1 };
    const line = whole.replace(/#.*/, "").trim();
    const start = /^@(\w+)\s+(\d+)\s*\{$/.exec(line);
    if (start && open) break;
    if (start) blocks.push((open = { label: start[1], id: start[2], place, statements: [] }));
    else if (line === "}") open = undefined;
    else if (open && line !== "") open.statements.push({ words: line.split(/\s+/), place });
    else if (open && /^\s*#\s*type\b/i.test(whole)) {
      const names = whole.replace("#", "").trim().split(/\s+/);
      open.columns = { names, from: open.statements.length };
    } else if (/^(?:TASK|ARC)\s/i.test(line)) {
      throw new InputError("this is outside any graph, such as @TASK_GRAPH 0 { … }", place);
    }
  }
  if (open) throw new InputError(`@${open.label} ${open.id} is never closed`, open.place);
  return blocks;
}

function all(block: Block, keyword: string): Statement[] {
  return block.statements.filter(({ words }) => words[0].toUpperCase() === keyword);
}

function numberIn({ words, place }: Statement, what: string, index: number): number {
  try {
    return parseDecimal(what, words[index] ?? "");
  } catch (error) {
    throw placed(error, place);
  }
}

function periodOf(graph: Block): number | undefined {
  const [statement] = all(graph, "PERIOD");
  const period = statement && numberIn(statement, "PERIOD", 1);
  return period > 0 ? period : undefined;
}

/** By type, from `@COMMUN_QUANT`, or failing that from the first table whose label starts so. */
function quantitiesOf(blocks: Block[], builder: GraphBuilder): Map<number, number> | undefined {
  const tables = blocks.filter(({ label }) => /^COMM/i.test(label));
  const table = tables.find(({ label }) => /^COMMUN_QUANT$/i.test(label)) ?? tables.at(0);
  if (!table)
    return void builder.notice("no @COMMUN_QUANT table gives quantities, so each arc counts as 1");
  const { names = [], from = 0 } = table.columns ?? {};
  const rows = table.statements.slice(from);
  const column = names[1]?.toLowerCase() === "version" ? 2 : 1;
  if (tables.length > 1 || !/QUANT/i.test(table.label) || rows[0]?.words.length > column + 1) {
    const which = names[column] ? quoted(names[column]) : column + 1;
    const remark = `an arc's weight is taken from column ${which} of @${table.label} ${table.id}`;
    builder.notice(remark, table.place.line);
  }
  const quantities = new Map<number, number>();
  for (const row of rows) {
    const type = numberIn(row, "a type", 0);
    if (quantities.has(type))
      throw new InputError(`type ${type} has a quantity already`, row.place);
    quantities.set(type, numberIn(row, "a quantity", column));
  }
  return quantities;
}
