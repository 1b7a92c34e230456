import { z } from "zod";
import { InputError } from "../../../spec-model/input-error.js";
import { PORT_NAMES, type PortName } from "../../../spec-model/rules/ports.js";
import type { Restrictions } from "../../../spec-model/rules/restrictions.js";
import { readJson } from "../../io/input/json.js";
import { isBlankOrComment } from "../../io/input/lines.js";
import { notAPort, portCalled } from "../../io/input/ports.js";
import { peek, type Input, type Source } from "../../io/input/source.js";
import { readTable } from "../../io/input/table.js";

/** Reads JSON such as `{"E": ["N", "W", "L"], …}`, or a table `buffer,allowed`. */
export async function readRestrictions(input: Input): Promise<Restrictions> {
  const { start, source } = await peek(input);
  const firstLine = start.split("\n").find((line) => !isBlankOrComment(line)) ?? "";
  const rows = new Rows();
  await (/^\s*[{[]/.test(firstLine) ? readAsJson(source, rows) : readAsTable(source, rows));
  const { L: local, ...table } = rows.table;
  const hops = PORT_NAMES.slice(0, table.U || table.D ? 6 : 4);
  const missing = hops.find((buffer) => !rows.table[buffer]);
  const place = { file: source.name };
  if (missing) throw new InputError(`the table has no row for buffer ${missing}`, place);
  if (local && !hops.every((hop) => local.includes(hop))) {
    throw new InputError("the local buffer takes all its node's packets; leave out row L", place);
  }
  return table;
}

class Rows {
  readonly table: Partial<Record<PortName, PortName[]>> = {};

  /** Returns what is wrong with the row's buffer, if anything is. */
  add(name: string, hops: readonly PortName[]): string | undefined {
    const buffer = portCalled(name);
    if (!buffer) return notAPort(name);
    if (this.table[buffer]) return `buffer ${buffer} has a row already`;
    this.table[buffer] = [...new Set(hops)];
    return undefined;
  }
}

async function readAsJson(source: Source, rows: Rows): Promise<void> {
  const hop = z.string().transform((text, context) => {
    const name = portCalled(text);
    if (!name) context.addIssue(notAPort(text));
    return name ?? z.NEVER;
  });
  const table = z.record(z.string(), z.array(hop)).transform((entries, context) => {
    for (const [buffer, hops] of Object.entries(entries)) {
      const message = rows.add(buffer, hops);
      if (message) context.addIssue({ code: "custom", message, path: [buffer] });
    }
  });
  await readJson(source, table);
}

async function readAsTable(source: Source, rows: Rows): Promise<void> {
  await readTable(source, { required: ["buffer", "allowed"] }, (row) => {
    const words = row.isEmpty("allowed") ? [] : (row.cell("allowed").match(/[^\s,;]+/g) ?? []);
    const hops = words.map((word) => portCalled(word) ?? row.fail("allowed", notAPort(word)));
    const fault = rows.add(row.cell("buffer"), hops);
    if (fault) row.fail("buffer", fault);
  });
}
