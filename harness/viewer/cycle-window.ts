import type { LogRecord } from "../../spec-model/conformance/records.js";
import { InputError } from "../../spec-model/input-error.js";
import { grouped } from "../io/output/print.js";

/** Past this a page is too large for a browser to open in a few seconds. */
export const MOST_RECORDS = 2_000_000;

/**
 * Keeps the records of the cycles `from` to `to`, and before them those of the packets still under
 * way, so that the buffers start as they were.
 */
export class CycleWindow {
  private readonly within: LogRecord[] = [];
  private readonly earlier = new Map<number, { flits: number; records: [number, LogRecord][] }>();
  private added = 0;

  constructor(
    private readonly from: number,
    private readonly to: number,
    private readonly most: number = MOST_RECORDS,
  ) {}

  add(record: LogRecord): void {
    if (record.cycle > this.to) return;
    if (record.cycle < this.from) return this.addEarlier(record);
    if (this.within.push(record) <= this.most) return;
    throw new InputError(
      `the viewer's limit of ${grouped(this.most)} records is passed in cycle ${record.cycle}; ` +
        "choose fewer cycles with --from and --to",
    );
  }

  private addEarlier(record: LogRecord): void {
    if (record.kind === "free" || record.kind === "bid" || record.kind === "block") return;
    if (record.kind === "packet") {
      this.earlier.set(record.packet, { flits: record.flits, records: [] });
    }
    const packet = this.earlier.get(record.packet);
    packet?.records.push([this.added++, record]);
    if (packet && record.kind === "deliver" && record.flit === packet.flits - 1) {
      this.earlier.delete(record.packet);
    }
  }

  records(): LogRecord[] {
    const earlier = [...this.earlier.values()].flatMap(({ records }) => records);
    return [...earlier.sort(([a], [b]) => a - b).map(([, record]) => record), ...this.within];
  }
}
