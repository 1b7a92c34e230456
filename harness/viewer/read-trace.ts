import { checkDeliveries } from "../../spec-model/conformance/checker/deliveries.js";
import { LogChecker } from "../../spec-model/conformance/checker/log-checker.js";
import type { Judgement } from "../../spec-model/conformance/verdict.js";
import { InputError } from "../../spec-model/input-error.js";
import { payload } from "../../spec-model/network/packet.js";
import type { Input } from "../io/input/source.js";
import { openLog, type OpenLog } from "../formats/logs/log-form.js";
import { configured, readDeliveryLog, readLog, type LogOptions } from "../formats/logs/read-log.js";
import { CycleWindow } from "./cycle-window.js";
import { DIFFERENCE_RULE, type Trace } from "./trace.js";

export interface ReadTraceOptions extends LogOptions {
  /** The first and the last cycle to show. The whole log is judged all the same. */
  readonly from?: number;
  readonly to?: number;
}

type Judged = Pick<Trace, "parameters" | "events" | "conditions" | "flowNames"> & {
  judgement: Judgement;
};

/**
 * Reads a log of any form for the viewer, with the rules that it breaks and its first difference
 * from the reference.
 * @example viewerPage(await readTrace("run.jsonl"))
 */
export async function readTrace(
  input: Input,
  { from, to = Infinity, ...options }: ReadTraceOptions = {},
): Promise<Trace> {
  if (from !== undefined && from > to) throw new InputError(`--from ${from} is after --to ${to}`);
  const log = await openLog(input);
  const window = new CycleWindow(from ?? 0, to);
  const read = log.form === "delivery-table" ? readDeliveries : readEvents;
  const { judgement, ...about } = await read(log, await configured(log, options), window);
  const records = window.records();
  if (!records.some(({ cycle }) => cycle >= (from ?? 0))) {
    throw new InputError("nothing happens in the cycles from --from to --to", { file: log.name });
  }
  const { violations } = judgement;
  const differences = violations.filter(({ rule }) => rule === DIFFERENCE_RULE).length;
  const violationCount = judgement.violationCount - differences;
  return { title: log.name, ...about, records, violations, violationCount, from };
}

async function readEvents(log: OpenLog, options: LogOptions, window: CycleWindow): Promise<Judged> {
  let checker!: LogChecker;
  let header!: Pick<Trace, "parameters" | "events" | "conditions">;
  const { status, flowNames, underWay } = await readLog(log, options, {
    onStart({ parameters, events, conditions }) {
      header = { parameters, events, ...(conditions && { conditions }) };
      checker = new LogChecker({
        parameters,
        events,
        level: "exact",
        design: options.design,
        conditions,
      });
    },
    onRecord(record) {
      checker.add(record);
      window.add(record);
    },
  });
  return { ...header, flowNames, judgement: checker.finish(status, underWay) };
}

/** A table's row becomes the delivery of a packet's tail. */
async function readDeliveries(
  log: OpenLog,
  options: LogOptions,
  window: CycleWindow,
): Promise<Judged> {
  const { parameters, packets, rows, flowNames } = await readDeliveryLog(log, options);
  for (const packet of packets) window.add({ kind: "packet", ...packet });
  for (const { packet, dst: node, flits, arrival: cycle } of rows) {
    if (cycle === null) continue;
    const flit = flits - 1;
    window.add({ kind: "deliver", cycle, node, packet, flit, data: payload(packet, flit) });
  }
  const judgement = checkDeliveries(parameters, rows, "exact", options);
  return { parameters, events: ["deliver"], flowNames, judgement };
}
