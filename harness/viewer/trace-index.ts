import type { LogRecord } from "../../spec-model/conformance/records.js";
import type { EventKind } from "../../spec-model/network/events.js";
import type { Packet } from "../../spec-model/network/packet.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { L, opposite, portIndex } from "../../spec-model/rules/ports.js";
import { countBefore } from "./by-cycle.js";
import { Hindrances } from "./hindrances.js";
import type { Trace } from "./trace.js";

/** What the reader follows through a trace. */
export interface Following {
  readonly by: "packet" | "flow";
  readonly id: number;
}

/** A trace sorted by cycle, and the questions that need no replay. */
export class TraceIndex {
  readonly mesh: Mesh;
  readonly records: readonly LogRecord[];
  readonly packets = new Map<number, Packet>();
  readonly hindrances: Hindrances;
  readonly firstCycle: number;
  readonly lastCycle: number;
  private readonly logged: ReadonlySet<EventKind>;

  constructor(readonly trace: Trace) {
    this.mesh = Mesh.parse(trace.parameters.mesh);
    this.logged = new Set(trace.events);
    const phase = (record: LogRecord): number => (record.kind === "packet" ? 0 : 1);
    this.records = trace.records.toSorted((a, b) => a.cycle - b.cycle || phase(a) - phase(b));
    for (const record of this.records) {
      if (record.kind === "packet") this.packets.set(record.packet, record);
    }
    this.hindrances = new Hindrances(trace, this.records, this.packets);
    this.firstCycle = trace.from ?? this.records[0]?.cycle ?? 0;
    this.lastCycle = Math.max(this.firstCycle, this.records.at(-1)?.cycle ?? 0);
  }

  logs(kind: EventKind): boolean {
    return this.logged.has(kind);
  }

  get showsLinks(): boolean {
    return this.logs("depart") || this.logs("store");
  }

  /** The nearest cycle that is shown. */
  within(cycle: number): number {
    return Math.min(this.lastCycle, Math.max(this.firstCycle, cycle));
  }

  /** How many records come before `cycle`. */
  countBefore(cycle: number): number {
    return countBefore(this.records, cycle);
  }

  between(first: number, last: number): LogRecord[] {
    return this.records.slice(this.countBefore(first), this.countBefore(last + 1));
  }

  /** The `portIndex` of the output whose link the record shows a flit crossing, if it shows one. */
  linkOf(record: LogRecord): number | undefined {
    if (record.kind !== "depart" && record.kind !== "store") return undefined;
    const { node, port } = record;
    if (port === L || !this.mesh.hasLink(node, port)) return undefined;
    if (record.kind === "depart") return portIndex(node, port);
    if (this.logs("depart")) return undefined;
    return portIndex(this.mesh.neighbour(node, port), opposite(port));
  }

  /** Flits a cycle on each link that was used, by `portIndex`. */
  linkLoads(first: number, last: number): Map<number, number> {
    const flits = new Map<number, number>();
    for (const record of this.between(first, last)) {
      const link = this.linkOf(record);
      if (link !== undefined) flits.set(link, (flits.get(link) ?? 0) + 1);
    }
    return new Map([...flits].map(([link, count]) => [link, count / (last - first + 1)]));
  }

  matches({ by, id }: Following, packet: number): boolean {
    return id === (by === "packet" ? packet : this.packets.get(packet)?.flow);
  }

  recordsOf(following: Following): LogRecord[] {
    return this.records.filter((each) => "packet" in each && this.matches(following, each.packet));
  }

  flowName(flow: number): string {
    return this.trace.flowNames?.[flow] ?? String(flow);
  }
}

/** The router at which a record belongs; a packet's is its source. */
export function nodeOf(record: LogRecord): number {
  return record.kind === "packet" ? record.src : record.node;
}
